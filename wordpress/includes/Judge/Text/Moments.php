<?php
namespace Fieldkeeper\Judge\Text;

/** A moment is a date, a date and time, a month, a week or a time of day, spelt as HTML's controls spell it. */
final class Moments {
	public const TYPES = array( 'date', 'month', 'week', 'time', 'datetime-local' );

	private const DAY_SECONDS = 86400;

	public static function looks_like_date( string $text ): bool {
		return (bool) preg_match( '/^\d{4}-\d\d-\d\d$/D', $text );
	}

	public static function is_real_date( string $text ): bool {
		// The calendar repeats every 400 years, and `checkdate` knows no year 0.
		return self::looks_like_date( $text ) && checkdate( (int) substr( $text, 5, 2 ), (int) substr( $text, 8 ), 2000 + (int) substr( $text, 0, 4 ) % 400 );
	}

	/** Whether an input of that type can hold the text. One that is not for a moment can hold any. */
	public static function can_hold( string $type, string $text ): bool {
		switch ( $type ) {
			case 'date':
				return preg_match( '/^(\d{4,6})-(\d\d)-(\d\d)$/D', $text, $parts ) && (int) $parts[1] > 0
					&& checkdate( (int) $parts[2], (int) $parts[3], 2000 + (int) $parts[1] % 400 );
			case 'month':
				return self::can_hold( 'date', "$text-01" );
			case 'week':
				return preg_match( '/^(\d{4,6})-W(\d\d)$/D', $text, $parts ) && (int) $parts[1] > 0 && (int) $parts[2] > 0
					&& (int) $parts[2] <= (int) gmdate( 'W', gmmktime( 0, 0, 0, 12, 28, 2000 + (int) $parts[1] % 400 ) );
			case 'time':
				return (bool) preg_match( '/^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/D', $text );
			case 'datetime-local':
				[ $date, $time ] = explode( 'T', $text, 2 ) + array( '', '' );
				return self::can_hold( 'date', $date ) && self::can_hold( 'time', $time );
			default:
				return true;
		}
	}

	/** Years of more than four digits are refused, so that moments sort as text. */
	public static function is_moment( string $text ): bool {
		return ! preg_match( '/^\d{5}/', $text ) && array_filter( self::TYPES, fn( string $type ) => self::can_hold( $type, $text ) );
	}

	/** Gives `time`, `week`, `month` or `day`. Only moments of one unit have an order. */
	public static function unit_of( string $moment ): string {
		if ( ':' === substr( $moment, 2, 1 ) ) {
			return 'time';
		}
		if ( false !== strpos( $moment, 'W' ) ) {
			return 'week';
		}
		return strlen( $moment ) < strlen( 'yyyy-mm-dd' ) ? 'month' : 'day';
	}

	/** Gives -1, 0 or 1. Compared with a plain date, a date and time counts as its day. */
	public static function compare( string $a, string $b ): int {
		$length = self::looks_like_date( $a ) || self::looks_like_date( $b ) ? strlen( 'yyyymmdd' ) : strlen( 'yyyymmddhhmmssfff' );
		$key_of = fn( string $moment ) => substr( str_pad( preg_replace( '/\D/', '', $moment ), $length, '0' ), 0, $length );
		return strcmp( $key_of( $a ), $key_of( $b ) ) <=> 0;
	}

	/** The days from 1970 to a date. */
	public static function day_number( string $iso ): int {
		return intdiv( self::midnight_of( $iso )->getTimestamp(), self::DAY_SECONDS );
	}

	/** Sunday is 0. */
	public static function weekday_of( string $iso ): int {
		return (int) self::midnight_of( $iso )->format( 'w' );
	}

	/** The day that a text such as `today-18y+1d` means. Any other moment stays as it is. */
	public static function resolve( string $written, string $today ): string {
		if ( 0 !== stripos( ltrim( $written ), 'today' ) ) {
			return $written;
		}
		$date = self::midnight_of( $today );
		preg_match_all( '/([-+]\d+)([dwmy])/', strtolower( str_replace( ' ', '', $written ) ), $offsets, PREG_SET_ORDER );
		foreach ( $offsets as [ , $count, $unit ] ) {
			[ $year, $month, $day ] = sscanf( $date->format( 'Y n j' ), '%d %d %d' );
			if ( 'd' === $unit || 'w' === $unit ) {
				$date = $date->setDate( $year, $month, $day + (int) $count * ( 'w' === $unit ? 7 : 1 ) );
				continue;
			}
			// Where the new month is too short, its last day is taken.
			$first = $date->setDate( $year, $month + (int) $count * ( 'y' === $unit ? 12 : 1 ), 1 );
			$date  = $first->modify( '+' . ( min( $day, (int) $first->format( 't' ) ) - 1 ) . ' days' );
		}
		return min( max( $date, self::midnight_of( '0001-01-01' ) ), self::midnight_of( '9999-12-31' ) )->format( 'Y-m-d' );
	}

	private static function midnight_of( string $iso ): \DateTimeImmutable {
		return ( new \DateTimeImmutable( '@0' ) )->setDate( ...array_map( 'intval', explode( '-', $iso ) ) );
	}
}
