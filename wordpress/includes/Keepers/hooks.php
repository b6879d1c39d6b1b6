<?php
namespace Fieldkeeper\Keepers;

defined( 'ABSPATH' ) || exit;
