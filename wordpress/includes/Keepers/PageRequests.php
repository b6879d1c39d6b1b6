<?php
namespace Fieldkeeper\Keepers;

use RuntimeException;

/**
 * What a page asks for once it has loaded, because it may have come from a cache.
 *
 * These go through admin-ajax.php, which is never cached and knows the visitor without a nonce. A REST route must not
 * hand out a nonce, because WordPress lets any other site read its answers.
 */
final class PageRequests {
	/** A page carries this signature for the member that it shows, so that nobody can see other members' pets by trying IDs. */
	public static function signature( Keeper $keeper, int $member ): string {
		return wp_hash( 'fieldkeeper_pets ' . get_current_blog_id() . " {$keeper->id()} $member" );
	}

	/** The keeper's markup, and where this visitor's game is kept. */
	public static function send_game(): void {
		$keeper = self::keeper_asked_for();
		$game   = $keeper->game();
		$reply  = array( 'markup' => $keeper->design()->markup );
		if ( ! $game ) {
			$reply['saveKey'] = 'none';
		} elseif ( is_user_logged_in() ) {
			$reply['storeUrl'] = SaveRoutes::address( $game, get_current_user_id() );
			$reply['nonce']    = wp_create_nonce( 'wp_rest' );
		} else {
			// The sites of a network may share an origin, and with it the browser's storage.
			$reply['saveKey'] = 'wordpress-' . get_current_blog_id() . "-$game";
		}
		wp_send_json( $reply );
	}

	/** The keeper's markup, and the public part of a member's save. */
	public static function send_pets(): void {
		$keeper    = self::keeper_asked_for();
		$member    = absint( $_GET['member'] ?? 0 );
		$signature = sanitize_key( $_GET['signature'] ?? '' );
		if ( ! hash_equals( self::signature( $keeper, $member ), $signature ) ) {
			wp_send_json_error( null, 403 );
		}
		try {
			$reply = array(
				'markup' => $keeper->design()->markup,
				'save'   => PublicField::of( $keeper, $member ),
			);
			wp_send_json( $reply );
		} catch ( RuntimeException $error ) {
			wp_send_json_error( null, 500 );
		}
	}

	/** Ends the request if there is none. */
	private static function keeper_asked_for(): Keeper {
		$keeper = Keeper::published_with_id( absint( $_GET['keeper'] ?? 0 ) );
		if ( ! $keeper ) {
			wp_send_json_error( null, 410 );
		}
		return $keeper;
	}
}
