<?php
namespace Fieldkeeper\Editor;

defined( 'ABSPATH' ) || exit;
