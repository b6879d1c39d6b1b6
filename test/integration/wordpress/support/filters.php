<?php
// Runs WordPress's own filters, with the plugin, and without a database.
// Arguments: WordPress's folder, and the plugins folder. Reads a JSON list of posts, and writes what became of each.

define( 'ABSPATH', "$argv[1]/" );
define( 'WPINC', 'wp-includes' );
define( 'WP_CONTENT_DIR', dirname( $argv[2] ) );
define( 'WP_CONTENT_URL', '/wp-content' );
define( 'WP_PLUGIN_DIR', $argv[2] );
define( 'WP_PLUGIN_URL', '/wp-content/plugins' );
define( 'WPMU_PLUGIN_DIR', WP_CONTENT_DIR . '/mu-plugins' );
define( 'WP_LANG_DIR', WP_CONTENT_DIR . '/languages' );
define( 'KB_IN_BYTES', 1024 );
define( 'WP_DEBUG', false );
define( 'SCRIPT_DEBUG', false );

// WordPress 6.1 uses what PHP 8 deprecates. Any other complaint fails the test.
set_error_handler( fn( $level, $message, $file, $line ) => throw new ErrorException( $message, 0, $level, $file, $line ), E_ALL & ~E_DEPRECATED );
error_reporting( E_ALL & ~E_DEPRECATED );

$includes = 'version load compat plugin formatting functions option kses shortcodes pomo/mo l10n link-template theme blocks
	class-wp-block-parser class-wp-dependency class-wp-dependencies class-wp-scripts functions.wp-scripts
	class-wp-styles functions.wp-styles';
foreach ( preg_split( '/\s+/', $includes ) as $include ) {
	require_once ABSPATH . WPINC . "/$include.php";
}
add_filter( 'pre_option_blog_charset', fn() => 'UTF-8' );
$l10n['default'] = new NOOP_Translations();
$wp_plugin_paths = array();
do_action( 'init' );

// As default-filters.php has them.
add_filter( 'pre_kses', 'wp_pre_kses_less_than' );
add_filter( 'the_content', 'wptexturize' );
add_filter( 'the_content', 'wpautop' );

$posts = json_decode( stream_get_contents( STDIN ) );
$save  = fn( $post ) => wp_unslash( wp_filter_post_kses( wp_slash( $post ) ) );

$without_plugin = array_map( $save, $posts );
require WP_PLUGIN_DIR . '/fieldkeeper/fieldkeeper.php';

$results = array();
foreach ( $posts as $at => $post ) {
	$wp_scripts = new WP_Scripts();
	$result     = array(
		'savedWithoutPlugin' => $without_plugin[ $at ],
		'saved'              => $save( $post ),
		'comment'            => wp_kses_data( $post ),
		'shown'              => apply_filters( 'the_content', $post ),
	);
	$result['savedAndShown'] = apply_filters( 'the_content', $result['saved'] );
	ob_start();
	$wp_scripts->do_items();
	$result['scripts'] = ob_get_clean();

	add_filter( 'fieldkeeper_allow_tags', '__return_false' );
	$result['savedWhenSwitchedOff'] = $save( $post );
	remove_filter( 'fieldkeeper_allow_tags', '__return_false' );
	$results[] = $result;
}

echo json_encode(
	array(
		'posts'   => $results,
		'plugin'  => get_file_data( WP_PLUGIN_DIR . '/fieldkeeper/fieldkeeper.php', array( 'name' => 'Plugin Name', 'version' => 'Version' ) ),
		'tinymce' => apply_filters( 'tiny_mce_before_init', array( 'extended_valid_elements' => 'span[*]' ) ),
	)
);
