<?php
namespace Fieldkeeper\Judge\Text;

/** Reads numbers as people write them. “Figures” are a number in a plain form, such as `-1234.5`. */
final class Numbers {
	private const MAX_SAFE_INTEGER = 9007199254740991;

	/** The values of these controls are written the same way in every language. */
	private const CANONICAL_TYPES = array( 'number', 'range', 'select', 'radio', 'hidden' );

	/** No groups, groups of three, or India's groups of two before a last group of three. */
	private const WELL_GROUPED = '/^(?:\d*+|[1-9]\d{0,2}(?: \d{3})++|[1-9]\d?(?: \d\d)+ \d{3})$/D';

	/**
	 * As JavaScript's `String` writes it, whatever PHP's settings are.
	 *
	 * @param string|int|float|bool|null $value A simple value from JSON. Null is empty.
	 */
	public static function text_of( $value ): string {
		if ( is_bool( $value ) ) {
			return $value ? 'true' : 'false';
		}
		if ( ! is_float( $value ) || ! is_finite( $value ) ) {
			return (string) $value;
		}
		$places = 0;
		while ( (float) sprintf( "%.{$places}e", $value ) !== $value ) {
			++$places;
		}
		$shortest = sprintf( "%.{$places}e", $value );
		return 0.0 === $value || ( abs( $value ) >= 1e-6 && abs( $value ) < 1e21 ) ? self::in_figures( $shortest ) : $shortest;
	}

	/** Writes `1e-7` as `0.0000001`, and drops needless zeros. */
	public static function in_figures( string $number ): string {
		if ( ! preg_match( '/^(-?)(\d*)\.?(\d*)(?:e([-+]?\d{1,3}))?$/iD', $number, $parts ) ) {
			return $number;
		}
		$point   = strlen( $parts[2] ) + (int) ( $parts[4] ?? 0 );
		$digits  = str_repeat( '0', max( 0, -$point ) ) . str_pad( $parts[2] . $parts[3], $point, '0' );
		$point   = max( 0, $point );
		$whole   = ltrim( substr( $digits, 0, $point ), '0' ) ?: '0';
		$figures = rtrim( "$whole." . rtrim( (string) substr( $digits, $point ), '0' ), '.' );
		return '0' === $figures ? '0' : $parts[1] . $figures;
	}

	/** Reads a number with these separators, however many digits it has. */
	public static function read_figures( string $text, array $separators ): ?string {
		[ 'group' => $group, 'decimal' => $decimal ] = $separators;

		$signed   = Unicode::trim( Unicode::plain_digits( $text ) );
		$unsigned = Unicode::trim( preg_replace( '/^[-+\x{2212}]/u', '', $signed ) );

		[ $grouped, $fraction ] = explode( $decimal, $unsigned, 2 ) + array( '', '' );
		// Any space may divide groups. Where the language has an apostrophe, so may both kinds of apostrophe.
		$apostrophes = in_array( $group, array( "'", '’' ), true ) ? "'’" : '';
		$spaced      = preg_replace( "/[$apostrophes" . Unicode::SPACES . ']/u', ' ', str_replace( $group, ' ', $grouped ) );
		if ( preg_match( '/\D/', $fraction ) || ! preg_match( self::WELL_GROUPED, $spaced ) || '' === $spaced . $fraction ) {
			return null;
		}
		$whole     = ltrim( str_replace( ' ', '', $spaced ), '0' ) ?: '0';
		$magnitude = '' === $fraction ? $whole : "$whole.$fraction";
		return preg_match( '/^[-\x{2212}]/u', $signed ) && 0.0 !== (float) $magnitude ? "-$magnitude" : $magnitude;
	}

	/** Like `read_figures`, but refuses a number that a double cannot hold exactly. */
	public static function read( string $text, array $separators ): ?string {
		$figures = self::read_figures( $text, $separators );
		return null !== $figures && self::is_exact( $figures ) ? $figures : null;
	}

	/** The number in the text of a control of that type, written so that `(float)` can read it. */
	public static function in_control( string $text, string $type, Language $language ): ?string {
		if ( in_array( $type, self::CANONICAL_TYPES, true ) ) {
			return preg_match( '/^-?(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?$/iD', $text ) && is_finite( (float) $text ) ? $text : null;
		}
		// These stay as they were typed, so that a rule such as `length` sees the zeros of `007`.
		$is_english = in_array( $language->locale, array( 'en', 'en-US', 'en-GB' ), true );
		if ( preg_match( '/^-?\d{1,15}$/D', $text ) || ( $is_english && preg_match( '/^-?\d{1,9}\.\d{0,6}$/D', $text ) ) ) {
			return $text;
		}
		if ( '' === $text || preg_match( '/[a-z]/i', $text ) ) {
			return null;
		}
		$latin = $language->latin_separators;
		$plain = str_replace( array( '＋', '，', '－', '．', '٫', '٬' ), array( '+', ',', '-', '.', $latin['decimal'], $latin['group'] ), $text );
		return self::read( $text, $language->separators ) ?? self::read( $plain, $latin );
	}

	/** Whether a double holds every digit. */
	public static function is_exact( string $figures ): bool {
		return abs( (float) $figures ) <= self::MAX_SAFE_INTEGER && self::has_same_digits( $figures, (float) $figures );
	}

	/** Whether a number has just the digits of the text that it was read from. */
	public static function has_same_digits( string $text, float $number ): bool {
		$digits_of = fn( string $written ) => trim( preg_replace( '/[eE].*|\D/s', '', Unicode::plain_digits( $written ) ), '0' );
		return $digits_of( $text ) === $digits_of( self::text_of( $number ) );
	}
}
