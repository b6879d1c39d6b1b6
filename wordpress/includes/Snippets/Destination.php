<?php
namespace Fieldkeeper\Snippets;

use Fieldkeeper\Files;

/** Tells from a pasted form's markup whether its answers have anywhere to go. */
final class Destination {
	/** What follows a tag's name, up to its `>`. */
	private const ATTRIBUTES = '(?=[\s>])((?:"[^"]*+"|\'[^\']*+\'|[^\'">]++)*+)>';
	/** A comment is matched too, so that a form inside one is passed over. */
	private const SNIPPET = '/<!--.*?-->|<val-form' . self::ATTRIBUTES . '.*?(?:<\/val-form>|$)/is';

	/** A site whose own code takes the answers, on the server or in `val-submit`, says so with this filter. */
	public static function is_left_to_site(): bool {
		return (bool) apply_filters( 'fieldkeeper_site_handles_snippets', false );
	}

	public static function is_sample( string $address ): bool {
		return in_array( $address, Files::data( 'sample-destinations' ), true );
	}

	public static function first_warning_in( string $html ): ?string {
		return current( self::warnings_in( $html ) ) ?: null;
	}

	/** @return string[] For each form that has nowhere to send, by the place where it starts. */
	public static function warnings_in( string $html ): array {
		preg_match_all( self::SNIPPET, self::is_left_to_site() ? '' : $html, $matches, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
		$warnings = array();
		foreach ( array_filter( $matches, fn( array $match ) => isset( $match[1] ) ) as [ [ $snippet, $start ] ] ) {
			$warnings[ $start ] = self::warning_for( self::form_open_after( substr( $html, 0, $start ) ) . $snippet );
		}
		return array_filter( $warnings );
	}

	/** A `<val-form>` may stand inside its `<form>`. */
	private static function form_open_after( string $html ): string {
		return preg_match( '/<form' . self::ATTRIBUTES . '(?!.*<\/form>)/is', $html, $tag ) ? $tag[0] : '';
	}

	private static function warning_for( string $snippet ): ?string {
		$host    = self::tags( 'val-form', $snippet )[0];
		$form    = ( self::tags( 'form', $snippet )[0] ?? array() ) + $host;
		$buttons = self::submit_buttons( $snippet );
		// Such as a calculator, which is not meant to be sent.
		if ( ! $buttons || 'dialog' === strtolower( $form['method'] ?? '' ) ) {
			return null;
		}
		$send   = strtolower( $host['send'] ?? 'fetch' );
		$action = current( array_filter( array_column( $buttons, 'formaction' ) ) ) ?: $form['action'] ?? '';
		if ( 'local' === $send ) {
			return empty( $host['collection'] ) ? __( 'This form has nowhere to send its answers: it names no collection to keep them in.', 'fieldkeeper' ) : null;
		}
		if ( ! in_array( $send, array( 'fetch', 'json', 'inbox', 'mailto' ), true ) ) {
			/* translators: %s: the value of an attribute. */
			return sprintf( __( 'This form has nowhere to send its answers: “%s” is not a way of sending.', 'fieldkeeper' ), $send );
		}
		return 'mailto' === $send ? self::warning_for_mail( $action ) : self::warning_for_address( $action );
	}

	private static function warning_for_mail( string $action ): ?string {
		if ( preg_match( '/.@/', urldecode( $action ) ) && ! self::is_sample( preg_replace( '/^mailto:|\?.*/i', '', $action ) ) ) {
			return null;
		}
		return __( 'This form has nowhere to send its answers: it does not have your email address.', 'fieldkeeper' );
	}

	private static function warning_for_address( string $action ): ?string {
		if ( '' === $action || '#' === $action[0] ) {
			return __( 'This form has no address to send its answers to. They are lost, unless this site’s own code takes them.', 'fieldkeeper' );
		}
		if ( self::is_sample( $action ) ) {
			/* translators: %s: an address, such as /order. */
			return sprintf( __( 'This form still sends to the builder’s example address, %s. Its answers are lost, unless this site’s own code takes them there.', 'fieldkeeper' ), $action );
		}
		return null;
	}

	private static function submit_buttons( string $snippet ): array {
		$buttons = array_filter( self::tags( 'button', $snippet ), fn( array $tag ) => ! preg_match( '/^(button|reset)$/i', $tag['type'] ?? '' ) );
		$inputs  = array_filter( self::tags( 'input', $snippet ), fn( array $tag ) => preg_match( '/^(submit|image)$/i', $tag['type'] ?? '' ) );
		return array_merge( $buttons, $inputs );
	}

	/** @return array[] The attributes of each tag of this name. */
	private static function tags( string $name, string $html ): array {
		preg_match_all( "/<$name" . self::ATTRIBUTES . '/i', $html, $tags );
		return array_map( array( self::class, 'read_attributes' ), $tags[1] );
	}

	private static function read_attributes( string $text ): array {
		preg_match_all( '/([^\s=]+)(?:\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|(\S*)))?/', $text, $pairs, PREG_SET_ORDER );
		$attributes = array();
		foreach ( $pairs as $pair ) {
			$attributes[ strtolower( $pair[1] ) ] ??= trim( html_entity_decode( $pair[2] ?? '', ENT_QUOTES ) );
		}
		return $attributes;
	}
}
