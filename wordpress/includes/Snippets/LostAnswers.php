<?php
namespace Fieldkeeper\Snippets;

use Fieldkeeper\Files;
use Fieldkeeper\Forms\EditorNote;
use const Fieldkeeper\VERSION;

/** Handles a pasted form that has nowhere to send: editors get a note on the page, and visitors are not told that it was sent. */
final class LostAnswers {
	/** The blocks that hold HTML as it was written. Content from the classic editor is a block with no name. */
	private const BLOCKS = array( 'core/html', 'core/freeform', 'core/shortcode', null );

	/**
	 * @param mixed $html Another plugin's filter may have left anything.
	 * @return mixed
	 */
	public static function watch_block( $html, array $block ) {
		return in_array( $block['blockName'] ?? null, self::BLOCKS, true ) ? self::watch( $html ) : $html;
	}

	/**
	 * @param mixed $html Another plugin's filter may have left anything.
	 * @return mixed The same, but for the notes.
	 */
	public static function watch( $html ) {
		if ( ! is_string( $html ) || false === stripos( $html, '<val-form' ) ) {
			return $html;
		}
		wp_enqueue_script( 'fieldkeeper-stray-posts', Files::url( 'scripts/client/stray-posts.js' ), array(), VERSION, true );
		if ( ! current_user_can( 'edit_posts' ) || doing_filter( 'get_the_excerpt' ) ) {
			return $html;
		}
		$advice = __( 'Make it a Fieldkeeper form in the block editor, and its entries are kept in this site.', 'fieldkeeper' );
		foreach ( array_reverse( Destination::warnings_in( $html ), true ) as $start => $warning ) {
			$html = substr_replace( $html, EditorNote::render( "$warning $advice" ), $start, 0 );
		}
		return $html;
	}

	/**
	 * WordPress answers a post that nothing has taken with an ordinary page, and a form takes any page but its own for a
	 * thank-you. This header tells client/stray-posts.ts why such a page has come. Code that takes a post and then
	 * redirects, or prints its own reply, never gets here.
	 */
	public static function mark_stray_post(): void {
		if ( 'POST' !== ( $_SERVER['REQUEST_METHOD'] ?? '' ) || headers_sent() || Destination::is_left_to_site() ) {
			return;
		}
		$path = untrailingslashit( (string) wp_parse_url( wp_unslash( $_SERVER['REQUEST_URI'] ?? '' ), PHP_URL_PATH ) );
		if ( self::has_chosen_the_page() ) {
			header( 'Fieldkeeper-Stray: fields' );
		} elseif ( Destination::is_sample( $path ) || self::is_unknown( $path ) ) {
			header( 'Fieldkeeper-Stray: address' );
		}
	}

	/** WordPress reads its query from a post too, so a field called `s` or `year` brings a search or an archive. */
	private static function has_chosen_the_page(): bool {
		$still_has_form = is_singular() && false !== stripos( get_post_field( 'post_content', get_queried_object_id(), 'raw' ), '<val-form' );
		return ! $still_has_form && array_intersect_key( $_POST, $GLOBALS['wp']->query_vars );
	}

	/** With plain permalinks, any address that reaches WordPress gets the home page, and not a 404. */
	private static function is_unknown( string $path ): bool {
		$home = untrailingslashit( (string) wp_parse_url( home_url(), PHP_URL_PATH ) );
		return ! get_option( 'permalink_structure' ) && ! in_array( $path, array( $home, "$home/index.php" ), true );
	}
}
