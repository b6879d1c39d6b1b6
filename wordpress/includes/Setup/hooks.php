<?php
/** Sets a site up, and takes the plugin off it again. */

namespace Fieldkeeper\Setup;

use const Fieldkeeper\PLUGIN_FILE;

defined( 'ABSPATH' ) || exit;

register_activation_hook( PLUGIN_FILE, array( Install::class, 'activate' ) );
register_deactivation_hook( PLUGIN_FILE, array( Install::class, 'deactivate' ) );
add_action( 'init', fn() => load_plugin_textdomain( 'fieldkeeper' ), 1 );
add_action( 'init', array( Install::class, 'update' ), 20 );
add_action( 'admin_notices', array( Install::class, 'show_failure' ) );
add_action( 'admin_menu', array( DeactivationScreen::class, 'add' ) );
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), array( DeactivationScreen::class, 'ask_first' ) );
