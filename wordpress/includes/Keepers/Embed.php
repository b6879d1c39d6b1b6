<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Editor\Assets;
use Fieldkeeper\Files;
use Fieldkeeper\Forms\EditorNote;
use Fieldkeeper\Snippets\Scripts;
use const Fieldkeeper\VERSION;

/** Marks a keeper's place on a page. The page holds no game, no nonce and nothing about the visitor, so it may be cached. */
final class Embed {
	public const GAME_SHORTCODE = 'fieldkeeper_keeper';
	public const PETS_SHORTCODE = 'fieldkeeper_pets';

	private const HANDLE = 'fieldkeeper-keeper-page';

	public static function add_shortcodes(): void {
		add_shortcode( self::GAME_SHORTCODE, fn( $attributes ) => self::game( (string) ( $attributes['keeper'] ?? '' ) ) );
		add_shortcode(
			self::PETS_SHORTCODE,
			fn( $attributes ) => self::pets( (string) ( $attributes['keeper'] ?? '' ), (string) ( $attributes['member'] ?? '' ) )
		);
	}

	public static function game( string $slug ): string {
		$keeper = Keeper::named_or_default( $slug );
		if ( ! $keeper || ! $keeper->is_published() ) {
			return self::explain_absence( $slug, $keeper );
		}
		return self::place( 'game', array( 'keeper' => $keeper->id() ) );
	}

	/** `$member` is an ID, or empty for the author. It takes no login or email, so it cannot tell which of those exist. */
	public static function pets( string $slug, string $member, bool $is_in_query_loop = false ): string {
		$keeper = Keeper::named_or_default( $slug );
		if ( ! $keeper || ! $keeper->is_published() ) {
			return self::explain_absence( $slug, $keeper );
		}
		if ( ! preg_match( '/^\d*$/', $member ) ) {
			return self::note( __( 'To choose whose pets show here, give the member’s ID, as in member="12".', 'fieldkeeper' ) );
		}
		$id = (int) $member ?: self::author_shown( $is_in_query_loop );
		if ( ! $id ) {
			return self::note( __( 'This page has no author, so choose a member whose pets show here.', 'fieldkeeper' ) );
		}
		$query = array(
			'keeper'    => $keeper->id(),
			'member'    => $id,
			'signature' => PageRequests::signature( $keeper, $id ),
		);
		return self::place( 'pets', $query );
	}

	private static function author_shown( bool $is_in_query_loop ): int {
		$is_in_post = $is_in_query_loop || in_the_loop() || doing_filter( 'the_content' );
		if ( is_author() && ! $is_in_post ) {
			return get_queried_object_id();
		}
		// Elsewhere on a list of posts, the global post is merely the first of them.
		return $is_in_post || is_singular() ? (int) get_post_field( 'post_author' ) : 0;
	}

	/** The placeholder holds a query, never a URL: any author can write such a tag, and the reply is shown as HTML. */
	private static function place( string $kind, array $query ): string {
		self::enqueue();
		return sprintf(
			'<div class="fieldkeeper-%1$s" data-fieldkeeper-%1$s="%2$s"><noscript>%3$s</noscript></div>',
			$kind,
			esc_attr( build_query( $query ) ),
			esc_html__( 'The pets need JavaScript.', 'fieldkeeper' )
		);
	}

	/** The script's two texts are translated here, which spares visitors wp-i18n and its polyfills. */
	private static function enqueue(): void {
		if ( wp_script_is( self::HANDLE ) ) {
			return;
		}
		$settings = array(
			// A relative address stays on the page's own origin, where its cookies are.
			'address'  => admin_url( 'admin-ajax.php', 'relative' ),
			'unloaded' => __( 'The pets could not be loaded.', 'fieldkeeper' ),
			'retry'    => __( 'Try again', 'fieldkeeper' ),
		);
		Scripts::enqueue( 'pet-keeper' );
		wp_enqueue_script( self::HANDLE, Files::url( 'scripts/client/keeper-page.js' ), array( 'pet-keeper' ), VERSION, true );
		Assets::provide( self::HANDLE, 'fieldkeeperKeeperPage', $settings );
		Assets::enqueue_style( 'keeper-page' );
	}

	private static function explain_absence( string $slug, ?Keeper $keeper ): string {
		if ( $keeper ) {
			/* translators: %s: a keeper's title. */
			return self::note( sprintf( __( 'The keeper “%s” is not published.', 'fieldkeeper' ), $keeper->title() ) );
		}
		/* translators: %s: a keeper's name, as in a shortcode. */
		return self::note( sprintf( __( 'There is no keeper “%s”. It may be in the Trash.', 'fieldkeeper' ), $slug ) );
	}

	/** A note for editors. Visitors see nothing. */
	private static function note( string $text ): string {
		return current_user_can( 'edit_posts' ) ? EditorNote::render( $text ) : '';
	}
}
