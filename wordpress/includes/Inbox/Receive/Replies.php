<?php
namespace Fieldkeeper\Inbox\Receive;

use Fieldkeeper\Files;
use Fieldkeeper\Forms\Embed;
use Fieldkeeper\Inbox\RawResponse;
use Fieldkeeper\Inbox\Words;
use WP_REST_Response;
use const Fieldkeeper\VERSION;

/** Answers a visitor, as JSON for a script and as a page for a browser. */
final class Replies {
	/** After these statuses a retry can succeed, so the reply shows the form with the answers filled in. */
	private const TEMPORARY     = array( 429, 503 );
	private const RIGHT_TO_LEFT = '/^(?:ar|he|fa|ur|ps|yi|dv|ckb)(?![a-z])/i';

	public static function accepted( Visit $visit, string $id, int $status ): WP_REST_Response {
		if ( $visit->wants_json() ) {
			return new WP_REST_Response( compact( 'id' ), $status );
		}
		// A relative address is resolved against the page that the form was on.
		$page     = $visit->request->get_header( 'referer' ) ?: home_url( '/' );
		$redirect = $visit->content->design->redirect();
		$own_page = $redirect ? esc_url_raw( \WP_Http::make_absolute_url( $redirect, $page ), array( 'http', 'https' ) ) : '';
		return new WP_REST_Response( null, 303, array( 'Location' => wp_sanitize_redirect( $own_page ?: $visit->form->address( '/thanks' ) ) ) );
	}

	public static function invalid( Visit $visit, array $errors ): WP_REST_Response {
		return $visit->wants_json() ? new WP_REST_Response( compact( 'errors' ), 422 ) : self::refilled( $visit, 422, $errors );
	}

	public static function refused( Visit $visit, Refusal $refusal ): WP_REST_Response {
		$message  = $refusal->in_words( $visit->locale() );
		$status   = $refusal->getCode();
		$response = $visit->wants_json() ? new WP_REST_Response( compact( 'message' ), $status ) : self::refusal_page( $visit, $status, $message );
		if ( $refusal->retry_after > 0 ) {
			$response->header( 'Retry-After', (string) $refusal->retry_after );
		}
		return $response;
	}

	public static function form( Visit $visit ): RawResponse {
		return self::form_page( $visit, 200, $visit->content->design->html( Embed::action_of( $visit->form, $visit->content ) ) );
	}

	public static function thanks( Visit $visit ): RawResponse {
		$words = Words::say( 'thanks', $visit->locale() );
		return self::page( $visit, 200, $words, $visit->content->design->thanks() ?: self::heading( $words ) );
	}

	private static function refusal_page( Visit $visit, int $status, string $message ): RawResponse {
		$is_post = 'POST' === $visit->request->get_method();
		if ( $is_post && in_array( $status, self::TEMPORARY, true ) && $visit->has_readable_post() ) {
			return self::refilled( $visit, $status, array( compact( 'message' ) ) );
		}
		$advice = $is_post ? '<p>' . esc_html( Words::say( 'goBack', $visit->locale() ) ) . '</p>' : '';
		return self::page( $visit, $status, $message, self::heading( $message ) . $advice );
	}

	private static function refilled( Visit $visit, int $status, array $errors ): RawResponse {
		$action = Embed::action_of( $visit->form, $visit->content );
		return self::form_page( $visit, $status, $visit->content->design->refilled( $action, $visit->read_post(), $errors ) );
	}

	private static function form_page( Visit $visit, int $status, string $form ): RawResponse {
		$title  = $visit->form->title();
		$script = wp_get_script_tag( array( 'src' => Files::url( 'scripts/fieldkeeper.classic.js?ver=' . VERSION ) ) );
		return self::page( $visit, $status, $title, self::heading( $title ) . $form . $script );
	}

	private static function heading( string $text ): string {
		return '<h1>' . esc_html( $text ) . '</h1>';
	}

	/** A REST route has no theme around it, so this is a plain page with a way back to the site. `$body` is HTML. */
	private static function page( Visit $visit, int $status, string $title, string $body ): RawResponse {
		$html = sprintf(
			'<!doctype html><html lang="%s" dir="%s"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">' .
			'<title>%s</title><link rel="stylesheet" href="%s"><header><a href="%s">%s</a></header><main>%s</main></html>',
			esc_attr( str_replace( '_', '-', $visit->locale() ) ),
			preg_match( self::RIGHT_TO_LEFT, $visit->locale() ) ? 'rtl' : 'ltr',
			esc_html( $title ),
			esc_url( Files::url( 'styles/page.css?ver=' . VERSION ) ),
			esc_url( home_url( '/' ) ),
			esc_html( get_bloginfo( 'name' ) ?: home_url() ),
			$body
		);
		return new RawResponse( array( $html ), $status, array( 'Content-Type' => 'text/html; charset=utf-8' ) );
	}
}
