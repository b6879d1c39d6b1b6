<?php
namespace Fieldkeeper\Inbox;

defined( 'ABSPATH' ) || exit;
