<?php
/**
 * Plugin Name: Fieldkeeper
 * Description: Forms that check, add up and keep their answers in your own site, and a pet game for its members.
 * Version: 0.0.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: fieldkeeper
 * Update URI: false
 *
 * The build sets the version, and adds the folders data/ and scripts/.
 */

namespace Fieldkeeper;

defined( 'ABSPATH' ) || exit;

const VERSION     = '0.0.0';
const PLUGIN_FILE = __FILE__;

require __DIR__ . '/includes/autoload.php';

require __DIR__ . '/includes/Snippets/hooks.php';
require __DIR__ . '/includes/Forms/hooks.php';
require __DIR__ . '/includes/Inbox/hooks.php';
require __DIR__ . '/includes/Editor/hooks.php';
require __DIR__ . '/includes/Keepers/hooks.php';
require __DIR__ . '/includes/Setup/hooks.php';
