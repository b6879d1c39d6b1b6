<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Forms\Form;
use RuntimeException;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * The keeper's `store-url`. The address names the member, because the browser keeps waiting actions by address, and
 * because a tab that one member left open must not write into the account of the next.
 *
 * The keeper shows a refusal's message inside a sentence of its own, so each is a clause.
 */
final class SaveRoutes {
	/** WordPress loads all of a user's meta at once, and an object cache may take only 1 MB. */
	private const MAX_BYTES = 500 * KB_IN_BYTES;

	public static function register(): void {
		$own_save = array(
			'methods'             => 'GET, PUT',
			'callback'            => array( self::class, 'answer' ),
			'permission_callback' => array( self::class, 'is_own' ),
		);
		register_rest_route( Form::REST_NAMESPACE, '/saves/(?P<game>\d+-[\da-f]+)/(?P<member>\d+)', $own_save );
	}

	public static function address( string $game, int $member ): string {
		return rest_url( Form::REST_NAMESPACE . "/saves/$game/$member" );
	}

	/** This reads the address itself, because `$request['member']` would prefer a key of the body. */
	public static function is_own( WP_REST_Request $request ): bool {
		return is_user_logged_in() && (int) $request->get_url_params()['member'] === get_current_user_id();
	}

	/** @return WP_REST_Response|WP_Error */
	public static function answer( WP_REST_Request $request ) {
		$game   = $request->get_url_params()['game'];
		$keeper = Keeper::published_with_id( (int) $game );
		if ( ! $keeper || $keeper->game() !== $game ) {
			return self::refusal( 410, 'game_over', __( 'the site has closed this game or started it afresh, so reload the page', 'fieldkeeper' ) );
		}
		$saves = new Saves( get_current_user_id() );
		try {
			return 'PUT' === $request->get_method() ? self::write( $saves, $game, $request ) : self::read( $saves, $game );
		} catch ( RuntimeException $error ) {
			return self::refusal( 500, 'save_unreachable', __( 'the site could not reach the save', 'fieldkeeper' ) );
		}
	}

	/** @return WP_REST_Response|WP_Error */
	private static function read( Saves $saves, string $game ) {
		$stored = $saves->read( $game );
		if ( ! $stored ) {
			return self::refusal( 404, 'no_save', __( 'there is no save yet', 'fieldkeeper' ) );
		}
		return new WP_REST_Response( $stored->save, 200, array( 'ETag' => "\"$stored->revision\"" ) );
	}

	/** @return WP_REST_Response|WP_Error */
	private static function write( Saves $saves, string $game, WP_REST_Request $request ) {
		$json = self::checked_save( $request->get_body() );
		if ( is_wp_error( $json ) ) {
			return $json;
		}
		$etag = $request->get_header( 'If-Match' );
		if ( $etag ) {
			$revision = $saves->replace( $game, trim( $etag, '"' ), $json );
		} elseif ( '*' === $request->get_header( 'If-None-Match' ) ) {
			$revision = $saves->create( $game, $json );
		} else {
			return self::refusal( 428, 'no_condition', __( 'the request came without If-Match or If-None-Match', 'fieldkeeper' ) );
		}
		if ( ! $revision ) {
			return self::refusal( 412, 'stale_save', __( 'the save has changed meanwhile', 'fieldkeeper' ) );
		}
		return new WP_REST_Response( null, 204, array( 'ETag' => "\"$revision\"" ) );
	}

	/** @return string|WP_Error The save in ASCII, as an older database cannot hold an emoji in a pet's name. */
	private static function checked_save( string $body ) {
		if ( strlen( $body ) > self::MAX_BYTES ) {
			/* translators: %s: a size, such as 500 KB. */
			$message = sprintf( __( 'it is larger than the %s that this site keeps', 'fieldkeeper' ), size_format( self::MAX_BYTES ) );
			return self::refusal( 413, 'save_too_large', $message );
		}
		$save = json_decode( $body );
		$json = SaveShape::fits( $save ) ? wp_json_encode( $save, JSON_UNESCAPED_SLASHES ) : false;
		return $json ?: self::refusal( 400, 'not_a_save', __( 'what was sent is not a save', 'fieldkeeper' ) );
	}

	private static function refusal( int $status, string $code, string $message ): WP_Error {
		return new WP_Error( "fieldkeeper_$code", $message, array( 'status' => $status ) );
	}
}
