<?php
/** Sets a site up, and takes the plugin off it again. */

namespace Fieldkeeper\Setup;

defined( 'ABSPATH' ) || exit;

register_activation_hook( \Fieldkeeper\PLUGIN_FILE, array( Install::class, 'update' ) );
