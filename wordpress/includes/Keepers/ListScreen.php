<?php
namespace Fieldkeeper\Keepers;

use WP_Post;

/** The list of keepers in wp-admin. */
final class ListScreen {
	/** The default keeper is listed even before a page has shown it. */
	public static function prepare(): void {
		if ( PostType::NAME === get_current_screen()->post_type ) {
			Keeper::by_default();
		}
	}

	public static function columns( array $columns ): array {
		$own = array(
			'fieldkeeper_shortcode' => __( 'Shortcode', 'fieldkeeper' ),
			'fieldkeeper_players'   => __( 'Members playing', 'fieldkeeper' ),
		);
		return array_diff_key( $columns, array( 'date' => true ) ) + $own + $columns;
	}

	public static function print_cell( string $column, int $post_id ): void {
		$keeper = Keeper::with_id( $post_id );
		if ( 'fieldkeeper_shortcode' === $column && $keeper->is_published() ) {
			printf( '<code>%s</code>', esc_html( $keeper->shortcode( Embed::GAME_SHORTCODE ) ) );
		}
		if ( 'fieldkeeper_players' === $column ) {
			echo esc_html( number_format_i18n( $keeper->game() ? Saves::count_players( $keeper->game() ) : 0 ) );
		}
	}

	/** @param WP_Post|null $post The menus' screen may pass none. */
	public static function mark_default( array $states, $post ): array {
		if ( $post instanceof WP_Post && PostType::NAME === $post->post_type && ( new Keeper( $post ) )->is_default() ) {
			$states['fieldkeeper_default'] = __( 'Default', 'fieldkeeper' );
		}
		return $states;
	}
}
