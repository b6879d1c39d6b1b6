<?php
namespace Fieldkeeper\Editor;

/** An empty page of the site, from which a block's preview takes the theme's styles. */
final class PreviewPage {
	private const PARAMETER = 'fieldkeeper-preview';

	public static function address(): string {
		return add_query_arg( self::PARAMETER, '1', home_url( '/' ) );
	}

	/** It runs before the toolbar is set up, whose styles would push the page down. */
	public static function serve(): void {
		if ( ! isset( $_GET[ self::PARAMETER ] ) || ! is_user_logged_in() ) {
			return;
		}
		add_filter( 'show_admin_bar', '__return_false', PHP_INT_MAX );
		nocache_headers();
		$classes = array_merge( array_diff( get_body_class(), array( 'home', 'blog' ) ), array( 'page' ) );
		printf( '<!doctype html><html %s><head>', get_language_attributes() );
		wp_head();
		printf( '</head><body class="%s">', esc_attr( implode( ' ', $classes ) ) );
		wp_footer();
		echo '</body></html>';
		exit;
	}
}
