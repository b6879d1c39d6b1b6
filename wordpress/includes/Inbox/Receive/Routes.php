<?php
namespace Fieldkeeper\Inbox\Receive;

use Fieldkeeper\Forms\Form;
use WP_REST_Request;
use WP_REST_Response;

/** `forms/<slug>`: where a form's posts go. Anyone may post, so it needs no nonce, and works from a cached page. */
final class Routes {
	private const OUTAGE_RETRY_SECONDS = 30;

	public static function register(): void {
		$routes = array(
			array( 'POST', '', fn( Visit $visit ) => ( new Receiver( $visit ) )->receive() ),
			array( 'GET', '', array( self::class, 'show_form' ) ),
			array( 'GET', '/thanks', array( self::class, 'show_thanks' ) ),
		);
		foreach ( $routes as [ $method, $path, $handler ] ) {
			$route = array(
				'methods'             => $method,
				'callback'            => fn( WP_REST_Request $request ) => self::answer( new Visit( $request ), $handler ),
				'permission_callback' => '__return_true',
			);
			register_rest_route( Form::REST_NAMESPACE, "/forms/(?P<slug>[^/]+)$path", $route );
		}
	}

	private static function answer( Visit $visit, callable $handler ): WP_REST_Response {
		try {
			$response = $handler( $visit );
		} catch ( Refusal $refusal ) {
			$response = Replies::refused( $visit, $refusal );
		} catch ( \Throwable $error ) {
			// Anything unforeseen is an outage to the visitor, such as a table that is full.
			error_log( "Fieldkeeper could not take a post to {$visit->request->get_route()}: {$error->getMessage()}" );
			$response = Replies::refused( $visit, ( new Refusal( 503, 'unavailable' ) )->retry_after( self::OUTAGE_RETRY_SECONDS ) );
		}
		$response->header( 'Cache-Control', 'private, no-cache' );
		return $response;
	}

	/** Shows the form's page. The form's script asks for JSON here before it uploads, to learn the limits and any refusal. */
	private static function show_form( Visit $visit ): WP_REST_Response {
		$visit->find_form();
		$visit->open_version();
		return $visit->wants_json() ? new WP_REST_Response( array( 'limits' => Limits::for_script() ) ) : Replies::form( $visit );
	}

	private static function show_thanks( Visit $visit ): WP_REST_Response {
		if ( ! $visit->find_form()->is_published() ) {
			throw new Refusal( 410, 'closed' );
		}
		return Replies::thanks( $visit );
	}
}
