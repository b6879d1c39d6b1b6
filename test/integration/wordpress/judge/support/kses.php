<?php
// Takes designs through WordPress's own filters, without a database. Its argument is WordPress's folder.

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\Post;
use Fieldkeeper\Snippets\AllowedTags;

define( 'ABSPATH', "$argv[1]/" );
define( 'WPINC', 'wp-includes' );
foreach ( explode( ' ', 'version load compat plugin formatting functions option kses shortcodes pomo/mo l10n' ) as $include ) {
	require_once ABSPATH . "wp-includes/$include.php";
}
require __DIR__ . '/load.php';

$l10n['default'] = new NOOP_Translations();
add_filter( 'pre_option_blog_charset', fn() => 'UTF-8' );
add_filter( 'pre_kses', 'wp_pre_kses_less_than' );
add_filter( 'wp_kses_uri_attributes', array( AllowedTags::class, 'check_addresses' ) );
add_shortcode( 'gallery', fn() => 'A GALLERY' );

/** It stands in for the cache of options, in which escaping looks for the site's character set. */
function wp_cache_get(): array {
	return array( 'blog_charset' => 'UTF-8' );
}

function results_of( array $stored ): array {
	$filter   = array( AllowedTags::class, 'filter' );
	$design   = Design::from_array( $stored );
	$filtered = $design->with_filtered_html( $filter );
	$post     = Post::from_urlencoded( '_rows={"lines":2}' );
	$html     = $design->html( '/send' );
	return array(
		'design'        => $filtered->to_array(),
		'isIdempotent'  => $filtered->with_filtered_html( $filter )->to_array() === $filtered->to_array(),
		'inTemplate'    => do_shortcode( wptexturize( $html ) ),
		'pages'         => array( $html, $design->refilled( '/send', $post, array() ) ),
		'filteredPages' => array( $filtered->html( '/send' ), $filtered->refilled( '/send', $post, array() ), $filtered->thanks() ?? '' ),
	);
}

echo json_encode( array_map( 'results_of', json_decode( stream_get_contents( STDIN ), true ) ) );
