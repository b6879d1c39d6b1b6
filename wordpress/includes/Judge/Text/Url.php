<?php
namespace Fieldkeeper\Judge\Text;

/** Checks addresses by the URL Standard. Of a non-ASCII host only the shape is checked, so that a valid one is never refused. */
final class Url {
	private const WITH_A_HOST = array( 'http', 'https', 'ws', 'wss', 'ftp' );
	private const MAX_PORT    = 65535;
	private const MAX_HOST    = 2000;

	/** As when an address is pasted after the `https://` that was already there. */
	private const SECOND_SCHEME = '~^https?://(?:https?[:/]/|[^/?#]*://)~i';

	public static function is_for_the_web( string $text ): bool {
		return preg_match( '~^https?://[^/\\\\]~i', $text ) && ! preg_match( '/[' . Unicode::SPACES . ']/u', $text );
	}

	/** Whether it is an absolute URL. */
	public static function is_valid( string $text ): bool {
		$address = str_replace( array( "\t", "\n", "\r" ), '', trim( $text, "\x00..\x20" ) );
		if ( ! preg_match( '~^([a-z][a-z\d+.-]*+):[/\\\\]*+([^/\\\\?#]*+)~i', $address, $parts ) ) {
			return false;
		}
		$scheme = strtolower( $parts[1] );
		if ( ! in_array( $scheme, self::WITH_A_HOST, true ) ) {
			return true;
		}
		if ( Unicode::is_longer( $parts[2], self::MAX_HOST ) || preg_match( self::SECOND_SCHEME, $text ) ) {
			return false;
		}
		return preg_match( '/^(?:.*@)?+(\[.+\]|[^:]+)(?::(\d*))?$/sD', $parts[2], $place )
			&& (float) ( $place[2] ?? 0 ) <= self::MAX_PORT
			&& self::is_host( $place[1], 'http' === $scheme || 'https' === $scheme );
	}

	private static function is_host( string $written, bool $is_for_the_web ): bool {
		if ( '[' === $written[0] ) {
			return (bool) preg_match( '/^\[(?=.*:.*:)[\da-f:.]{2,45}\]$/iD', $written );
		}
		$decoded = Unicode::narrow( Unicode::without_invisible( Unicode::scrub( rawurldecode( $written ) ) ) );
		$host    = preg_replace( array( '/[。｡]/u', '/[' . Unicode::SPACES . '\x{fffd}]/u', '/[^\x00-\x7f]/u' ), array( '.', ' ', 'z' ), $decoded );
		if ( ! preg_match( $is_for_the_web ? '/^[\w-]+(?:\.[\w-]+)*\.?$/D' : '~^[^\x00-\x20#%/:<>?@[\\\\\]^|]+$~D', $host ) ) {
			return false;
		}
		// A host that ends in a number must be an IP address.
		$labels = explode( '.', preg_replace( '/\.$/D', '', $host ) );
		return ! preg_match( '/^(?:\d+|0x[\da-f]*)$/iD', end( $labels ) ) || self::is_ipv4( $labels );
	}

	/** Its last number fills as many bytes as are left. */
	private static function is_ipv4( array $labels ): bool {
		foreach ( $labels as $at => $label ) {
			$bytes = array_key_last( $labels ) === $at ? 4 - $at : 1;
			if ( $bytes < 1 || ! preg_match( '/^(?:[1-9]\d*|0[0-7]*|0x[\da-f]*)$/iD', $label ) || intval( $label, 0 ) >= 256 ** $bytes ) {
				return false;
			}
		}
		return true;
	}
}
