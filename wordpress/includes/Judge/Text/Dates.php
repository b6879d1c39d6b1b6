<?php
namespace Fieldkeeper\Judge\Text;

/** Writes ISO dates as a language does. */
final class Dates {
	/** For a message. Any other moment stays as it is, and so does a date that would read back as another. */
	public static function write_short( string $moment, Language $language, string $today ): string {
		if ( ! isset( $language->dates['short'] ) || ! Moments::is_real_date( $moment ) ) {
			return $moment;
		}
		$written = self::fill( $language->dates['short'], $moment, $language );
		return ( new DateReader( $language, $today ) )->read_sure( $written ) === $moment ? $written : $moment;
	}

	/** For an answer, with the month by name. */
	public static function write_long( string $iso, Language $language ): string {
		return self::fill( $language->dates['long'][ (int) substr( $iso, 5, 2 ) - 1 ], $iso, $language );
	}

	private static function fill( string $pattern, string $iso, Language $language ): string {
		[ $year, $month, $day ] = explode( '-', $iso );

		$figures = array(
			'{y}'  => ltrim( $year, '0' ),
			'{m}'  => ltrim( $month, '0' ),
			'{d}'  => ltrim( $day, '0' ),
			'{mm}' => $month,
			'{dd}' => $day,
		);
		return strtr( $pattern, array_map( fn( string $digits ) => strtr( $digits, $language->digits ), $figures ) );
	}
}
