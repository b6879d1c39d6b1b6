<?php
/** WordPress runs this file when the plugin is deleted. */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

require_once __DIR__ . '/includes/autoload.php';

Fieldkeeper\Setup\Uninstall::run();
