<?php
namespace Fieldkeeper\Judge\Text;

use Fieldkeeper\Files;

/** Handles UTF-8 as JavaScript does, without mbstring or intl. With the flag `u`, PHP's `\d` and `\s` mean more than JavaScript's. */
final class Unicode {
	/** These two go inside a character class. */
	public const SPACES     = '\t-\r \xa0\x{1680}\x{2000}-\x{200a}\x{2028}\x{2029}\x{202f}\x{205f}\x{3000}\x{feff}';
	private const INVISIBLE = '\xad\x{34f}\x{61c}\x{115f}\x{1160}\x{17b4}\x{17b5}\x{180b}-\x{180f}\x{200b}-\x{200f}\x{202a}-\x{202e}\x{2060}-\x{206f}\x{3164}'
		. '\x{fe00}-\x{fe0f}\x{feff}\x{ffa0}\x{fff0}-\x{fff8}\x{1bca0}-\x{1bca3}\x{1d173}-\x{1d17a}\x{e0000}-\x{e0fff}';

	/** What joins the character before it. PCRE's `\X` is not used, as many versions take a row of emoji for one. */
	private const CONTINUATION = '/
		[\x{1f1e6}-\x{1f1ff}] \K [\x{1f1e6}-\x{1f1ff}]
		| (?<=[\x{94d}\x{9cd}\x{acd}\x{b4d}\x{c4d}\x{d4d}\x{1039}\x{17d2}]) \x{200d}? \p{Lo}
		| (?<=[^\p{Cc}]) (?:
			(?<=[^\p{L}\p{N}\p{Z}]) \x{200d} [\p{So}\x{2194}\x{1f000}-\x{1faff}]
			| [\p{M}\x{200c}\x{200d}\x{e33}\x{eb3}\x{ff9e}\x{ff9f}\x{1160}-\x{11ff}\x{1f3fb}-\x{1f3ff}\x{e0020}-\x{e007f}]
		)/xu';

	/** Replaces the bytes that are not UTF-8. */
	public static function scrub( string $text ): string {
		if ( preg_match( '//u', $text ) ) {
			return $text;
		}
		return htmlspecialchars_decode( htmlspecialchars( $text, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8' ), ENT_NOQUOTES );
	}

	private static function is_ascii( string $text ): bool {
		return ! preg_match( '/[\x80-\xff]/', $text );
	}

	public static function trim( string $text ): string {
		$space = '[' . self::SPACES . ']';
		return self::is_ascii( $text ) ? trim( $text, " \t\n\v\f\r" ) : preg_replace( "/^$space++|(?<!$space)$space++$/uD", '', $text );
	}

	/** Whether a reader would see nothing. */
	public static function is_blank( string $text ): bool {
		return ! preg_match( '/[^' . self::SPACES . self::INVISIBLE . '\x{2800}]/u', $text );
	}

	/** For an address or a phone number. Some scripts are spelt with joiners, so one between their letters is kept. */
	public static function without_invisible( string $text ): string {
		$joiner = '(?<=[^\x00-\x7f\p{C}])[\x{200c}\x{200d}][^\x00-\x7f\p{C}]';
		return self::trim( preg_replace( "/(?!$joiner)[" . self::INVISIBLE . ']/u', '', $text ) );
	}

	/** A post has CRLF where the page has LF. */
	public static function with_plain_line_breaks( string $text ): string {
		return str_replace( array( "\r\n", "\r" ), "\n", $text );
	}

	public static function characters( string $text ): array {
		return preg_split( '//u', $text, -1, PREG_SPLIT_NO_EMPTY );
	}

	/** At most so many characters from the start. */
	public static function first( string $text, int $count ): string {
		return implode( '', array_slice( self::characters( self::scrub( substr( $text, 0, 4 * $count ) ) ), 0, $count ) );
	}

	/** In UTF-16 units, as HTML counts. */
	public static function length( string $text ): int {
		return strlen( $text ) - preg_match_all( '/[\x80-\xbf]/', $text ) + preg_match_all( '/[\xf0-\xf7]/', $text );
	}

	public static function is_longer( string $text, int $length ): bool {
		return strlen( $text ) > $length && self::length( $text ) > $length;
	}

	/** Counts what people see as characters. */
	public static function grapheme_count( string $text ): int {
		$starts = preg_replace( self::CONTINUATION, '', $text );
		return strlen( $starts ) - preg_match_all( '/[\x80-\xbf]/', $starts );
	}

	/** Writes the digits of any script as 0–9, and drops the invisible marks that copying brings along. */
	public static function plain_digits( string $text ): string {
		if ( self::is_ascii( $text ) ) {
			return $text;
		}
		return strtr( preg_replace( '/[\p{Cf}' . self::INVISIBLE . ']/u', '', $text ), self::table( 'digits' ) );
	}

	/** Gives full-width letters and signs their usual form. */
	public static function narrow( string $text ): string {
		return self::is_ascii( $text ) ? $text : strtr( $text, self::table( 'narrow' ) );
	}

	/** Removes the differences that keyboards and copying make to a number, a date or a code. */
	public static function normalize_typed( string $text ): string {
		// Japanese keyboards give the long vowel mark for a dash.
		$dashed = preg_replace( '/[\x{2010}-\x{2015}\x{2212}]|(?<!\p{L})\x{30fc}/u', '-', self::narrow( self::plain_digits( $text ) ) );
		return trim( preg_replace( '/[' . self::SPACES . ']+/u', ' ', $dashed ), ' ' );
	}

	public static function lower( string $text ): string {
		// Before PHP 8, `strtolower` follows the server's locale.
		$text = strtr( $text, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz' );
		return self::is_ascii( $text ) ? $text : strtr( preg_replace( '/(?<=\p{L})Σ(?!\p{L})/u', 'ς', $text ), self::table( 'lower' ) );
	}

	/** Makes “é” one character, however it was written. A letter has at most three marks that join it. */
	public static function composed( string $text ): string {
		for ( $marks = 0; $marks < 3 && preg_match( '/\p{M}/u', $text ); $marks++ ) {
			$text = strtr( $text, self::table( 'composed' ) );
		}
		return $text;
	}

	/** Separates each letter from its combining marks. */
	public static function decomposed( string $text ): string {
		$parts = self::is_ascii( $text ) ? array() : array_flip( self::table( 'composed' ) );
		return strtr( strtr( strtr( $text, $parts ), $parts ), $parts );
	}

	private static function table( string $name ): array {
		static $tables = array();
		if ( ! isset( $tables[ $name ] ) ) {
			$tables[ $name ] = array_combine( ...array_map( fn( string $list ) => explode( ' ', $list ), Files::data( 'unicode' )[ $name ] ) );
		}
		return $tables[ $name ];
	}
}
