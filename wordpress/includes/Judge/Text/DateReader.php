<?php
namespace Fieldkeeper\Judge\Text;

use Fieldkeeper\Judge\Limits;

/** Reads a date as people write it in one language, and gives it as `2026-03-04`. */
final class DateReader {
	private const ISO_ORDER = array( 'year', 'month', 'day' );

	/** A two-digit year means the latest such year that is at most this far ahead. */
	private const MAX_YEARS_AHEAD = 30;
	/** Eight digits with no separator are a date only this near to now. */
	private const MAX_YEARS_AWAY_UNSEPARATED = 200;
	/** A year further from now is most likely a slip, or of another calendar. */
	private const MAX_YEARS_AWAY = 300;

	private Language $language;
	private array $orders;
	/** The names of months and weekdays: the language's, and then the English ones, which are understood everywhere. */
	private array $vocabularies;
	private int $this_year;
	private bool $is_arabic;

	/** A canonical text is read as English. */
	public function __construct( Language $language, string $today, bool $is_canonical = false ) {
		$this->language     = $language;
		$this->vocabularies = array_slice( $language->dates['vocabularies'], $is_canonical ? -1 : 0 );
		$this->orders       = $is_canonical ? array( array( 'month', 'day', 'year' ) ) : $language->dates['orders'];
		$this->this_year    = (int) $today;
		$this->is_arabic    = ! $is_canonical && preg_match( '/^ar\b/i', $language->locale );
	}

	/** Only a date whose year is not in doubt. */
	public function read_sure( string $written ): ?string {
		$date = $this->read( $written );
		return $date && ! $date['is_doubtful'] ? $date['iso'] : null;
	}

	/** Gives the `iso` date, and whether its year `is_doubtful`. */
	public function read( string $written ): ?array {
		if ( Unicode::is_longer( $written, Limits::TYPED_LENGTH ) ) {
			return null;
		}
		$text = preg_replace( '/(?<=[0-9])(?:(?:st|nd|rd|th)(?: of)?|er|º|°)(?!\p{L})/iu', ' ', $this->language->normalize_typed( $written ) );
		if ( preg_match( '/[^\p{L}\p{M}\p{P}0-9 ]|[:%?*]/u', $text ) ) {
			return null;
		}
		$text = MonthNames::fold( $text );
		return $this->read_plain( $text ) ?? $this->read_beside_weekday( $text );
	}

	/** The weekday must be that of the date, or else one of the two is a slip. */
	private function read_beside_weekday( string $text ): ?array {
		foreach ( array_merge( ...array_column( $this->vocabularies, 'weekdays' ) ) as [ $name, $weekday ] ) {
			$at   = strpos( $text, $name );
			$date = false === $at ? null : $this->read_plain( substr_replace( $text, ' ', $at, strlen( $name ) ) );
			if ( $date && Moments::weekday_of( $date['iso'] ) === $weekday ) {
				return $date;
			}
		}
		return null;
	}

	private function read_plain( string $text ): ?array {
		if ( Moments::looks_like_date( $text ) ) {
			// In Arabic, people also write an Islamic date in this shape.
			$looks_islamic = $this->is_arabic && preg_match( '/^1[34]/', $text );
			return Moments::can_hold( 'date', $text ) ? self::date( $text, $looks_islamic ) : null;
		}
		preg_match_all( '/[0-9]+/', $text, $numbers );
		preg_match_all( '/[\p{L}\p{M}]+/u', $text, $words );
		foreach ( array_column( $this->vocabularies, 'monthsByWord' ) as $months_by_word ) {
			$segments = $this->arrange( $numbers[0], MonthNames::months_fitting( $words[0], $months_by_word ) );
			$date     = $this->date_of( $segments, 1 === count( $numbers[0] ) );
			if ( $date ) {
				return Moments::is_real_date( $date['iso'] ) ? $date : null;
			}
		}
		return null;
	}

	/** Says which number is the year, the month and the day. It gives none of them when the language does not settle it. */
	private function arrange( array $numbers, array $months ): array {
		[ $first, $second, $third ] = $numbers + array( '', '', '' );

		$usual            = $this->orders[0];
		$starts_with_year = 'year' === $usual[0];
		if ( 1 === count( $months ) && 2 === count( $numbers ) ) {
			if ( strlen( $first ) > 2 ) {
				return array_combine( self::ISO_ORDER, array( $first, (string) $months[0], $second ) );
			}
			return $starts_with_year && strlen( $second ) <= 2 ? array() : array_combine( self::ISO_ORDER, array( $second, (string) $months[0], $first ) );
		}
		if ( 12 === count( $months ) && 1 === count( $numbers ) && 8 === strlen( $first ) ) {
			return array_combine( $usual, sscanf( $first, $starts_with_year ? '%4s%2s%2s' : '%2s%2s%4s' ) );
		}
		if ( 12 !== count( $months ) || 3 !== count( $numbers ) ) {
			return array();
		}
		$order = $usual;
		if ( strlen( $first ) > 2 ) {
			$order = $this->order_with_year_at( 0 ) ?? self::ISO_ORDER;
		} elseif ( strlen( $third ) > 2 ) {
			$order = $this->order_with_year_at( 2 );
		}
		return $order ? array_combine( $order, $numbers ) : array();
	}

	private function order_with_year_at( int $place ): ?array {
		return current( array_filter( $this->orders, fn( array $order ) => 'year' === $order[ $place ] ) ) ?: null;
	}

	/** The day that it gives may not exist. */
	private function date_of( array $segments, bool $is_unseparated ): ?array {
		if ( ! $segments || strlen( $segments['month'] ) > 2 || strlen( $segments['day'] ) > 2 ) {
			return null;
		}
		$year       = (int) $segments['year'];
		$years_away = abs( $year - $this->this_year );
		if ( 2 === strlen( $segments['year'] ) ) {
			$latest     = $this->this_year + self::MAX_YEARS_AHEAD;
			$year       = $latest - ( $latest - $year ) % 100;
			$years_away = 0;
		}
		if ( $year < 1000 || strlen( $segments['year'] ) > 4 || ( $is_unseparated && $years_away > self::MAX_YEARS_AWAY_UNSEPARATED ) ) {
			return null;
		}
		return self::date( sprintf( '%04d-%02d-%02d', $year, $segments['month'], $segments['day'] ), $years_away > self::MAX_YEARS_AWAY );
	}

	private static function date( string $iso, bool $is_doubtful ): array {
		return compact( 'iso', 'is_doubtful' );
	}
}
