<?php
namespace Fieldkeeper\Judge\Formulas;

/** An exact number, in lowest terms. Arithmetic gives null for a division by zero, or a number too large for any form. */
final class Fraction {
	/** Numerators and denominators stay near this many digits, so that no formula can make arithmetic slow. */
	private const MAX_DIGITS = 60;
	/** How many digits a double is sure to hold. */
	private const SAFE_DIGITS = 15;

	/** -1, 0 or 1. */
	public int $sign;

	private array $numerator;
	private array $denominator;

	private function __construct( int $sign, array $numerator, array $denominator ) {
		$this->sign        = $numerator ? $sign : 0;
		$this->numerator   = $numerator;
		$this->denominator = $denominator;
	}

	public static function whole( int $number ): self {
		return new self( $number <=> 0, Natural::read( (string) abs( $number ) ), Natural::ONE );
	}

	/** Reads `-12.5` or `1e-7`. */
	public static function read( string $text ): ?self {
		if ( strlen( $text ) > 2 * self::MAX_DIGITS || ! preg_match( '/^([-+]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([-+]?\d{1,3}))?$/iD', $text, $parts ) ) {
			return null;
		}
		return self::of_digits( '-' === $parts[1] ? -1 : 1, Natural::read( $parts[2] . $parts[3] ), strlen( $parts[3] ) - (int) ( $parts[4] ?? 0 ) );
	}

	public function plus( self $other ): ?self {
		[ $own, $others, $denominator ] = $this->over_one_denominator( $other );
		if ( $this->sign === $other->sign ) {
			return self::reduced( $this->sign, Natural::add( $own, $others ), $denominator );
		}
		if ( Natural::compare( $own, $others ) >= 0 ) {
			return self::reduced( $this->sign, Natural::subtract( $own, $others ), $denominator );
		}
		return self::reduced( $other->sign, Natural::subtract( $others, $own ), $denominator );
	}

	public function minus( self $other ): ?self {
		return $this->plus( new self( -$other->sign, $other->numerator, $other->denominator ) );
	}

	public function times( self $other ): ?self {
		return self::reduced( $this->sign * $other->sign, Natural::multiply( $this->numerator, $other->numerator ), Natural::multiply( $this->denominator, $other->denominator ) );
	}

	public function divided_by( self $other ): ?self {
		[ $own, $others ] = $this->over_one_denominator( $other );
		return $others ? self::reduced( $this->sign * $other->sign, $own, $others ) : null;
	}

	/** It has the sign of this number. */
	public function remainder( self $other ): ?self {
		[ $own, $others, $denominator ] = $this->over_one_denominator( $other );
		return $others ? self::reduced( $this->sign, Natural::divide( $own, $others )[1], $denominator ) : null;
	}

	/** Gives -1, 0 or 1. */
	public function compare( self $other ): int {
		[ $own, $others ] = $this->over_one_denominator( $other );
		return $this->sign <=> $other->sign ?: $this->sign * Natural::compare( $own, $others );
	}

	/** Rounds half away from zero. Negative `$places` round to tens, hundreds and so on. */
	public function rounded( self $places ): ?self {
		$count = $places->numerator[0] ?? 0;
		if ( Natural::ONE !== $places->denominator || count( $places->numerator ) > 1 || $count > self::MAX_DIGITS ) {
			return null;
		}
		return self::of_digits( $this->sign, $this->digits_to( $places->sign * $count ), $places->sign * $count );
	}

	/** Writes exactly so many decimal places. */
	public function fixed( int $places ): string {
		$scaled = $this->digits_to( $places );
		$digits = str_pad( Natural::write( $scaled ), $places + 1, '0', STR_PAD_LEFT );
		return ( $scaled && $this->sign < 0 ? '-' : '' ) . ( $places ? substr_replace( $digits, '.', -$places, 0 ) : $digits );
	}

	/** Writes as many digits as a double is sure to hold, and at least `$min_places` places, then drops trailing zeros. */
	public function decimal( int $min_places = 0 ): string {
		$whole  = Natural::divide( $this->numerator, $this->denominator )[0];
		$places = max( $min_places, self::SAFE_DIGITS - ( $whole ? strlen( Natural::write( $whole ) ) : 0 ) );
		return $places ? rtrim( rtrim( $this->fixed( $places ), '0' ), '.' ) : $this->fixed( 0 );
	}

	/** The two numerators, and the denominator that they then share. */
	private function over_one_denominator( self $other ): array {
		if ( $this->denominator === $other->denominator ) {
			return array( $this->numerator, $other->numerator, $this->denominator );
		}
		return array(
			Natural::multiply( $this->numerator, $other->denominator ),
			Natural::multiply( $other->numerator, $this->denominator ),
			Natural::multiply( $this->denominator, $other->denominator ),
		);
	}

	/** Its digits down to that decimal place, rounded half away from zero. */
	private function digits_to( int $places ): array {
		$divisor = Natural::multiply( $this->denominator, Natural::power_of_ten( max( 0, -$places ) ) );

		[ $quotient, $remainder ] = Natural::divide( Natural::multiply( $this->numerator, Natural::power_of_ten( max( 0, $places ) ) ), $divisor );
		return Natural::compare( Natural::add( $remainder, $remainder ), $divisor ) >= 0 ? Natural::add( $quotient, Natural::ONE ) : $quotient;
	}

	/** The number whose last `$places` digits follow the decimal point. Negative `$places` add zeros. */
	private static function of_digits( int $sign, array $digits, int $places ): ?self {
		return self::reduced( $sign, Natural::multiply( $digits, Natural::power_of_ten( max( 0, -$places ) ) ), Natural::power_of_ten( max( 0, $places ) ) );
	}

	private static function reduced( int $sign, array $numerator, array $denominator ): ?self {
		$limit = Natural::power_of_ten( self::MAX_DIGITS );
		if ( Natural::compare( $numerator, $limit ) >= 0 && Natural::compare( $numerator, Natural::multiply( $denominator, $limit ) ) >= 0 ) {
			return null;
		}
		if ( Natural::ONE === $denominator ) {
			return new self( $sign, $numerator, $denominator );
		}
		$divisor = Natural::greatest_common_divisor( $numerator, $denominator );
		$exact   = new self( $sign, Natural::divide( $numerator, $divisor )[0], Natural::divide( $denominator, $divisor )[0] );
		return Natural::compare( $exact->denominator, $limit ) > 0 ? self::reduced( $sign, $exact->digits_to( self::MAX_DIGITS ), $limit ) : $exact;
	}
}
