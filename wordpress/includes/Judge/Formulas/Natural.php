<?php
namespace Fieldkeeper\Judge\Formulas;

/**
 * Arithmetic on whole numbers of any size that are not negative, without bcmath or gmp.
 * A number is a list of limbs, the lowest first. Zero is the empty list.
 */
final class Natural {
	/** The product of two limbs must fit an integer. */
	private const LIMB_DIGITS = PHP_INT_SIZE >= 8 ? 9 : 4;
	private const BASE        = 10 ** self::LIMB_DIGITS;

	public const ONE = array( 1 );

	public static function read( string $digits ): array {
		$limbs = str_split( strrev( "0$digits" ), self::LIMB_DIGITS );
		return self::trimmed( array_map( fn( string $limb ) => (int) strrev( $limb ), $limbs ) );
	}

	public static function write( array $number ): string {
		$limbs = array_map( fn( int $limb ) => str_pad( (string) $limb, self::LIMB_DIGITS, '0', STR_PAD_LEFT ), array_reverse( $number ) );
		return ltrim( implode( '', $limbs ), '0' ) ?: '0';
	}

	public static function power_of_ten( int $exponent ): array {
		return array( ...array_fill( 0, intdiv( $exponent, self::LIMB_DIGITS ), 0 ), 10 ** ( $exponent % self::LIMB_DIGITS ) );
	}

	public static function compare( array $a, array $b ): int {
		return count( $a ) <=> count( $b ) ?: array_reverse( $a ) <=> array_reverse( $b );
	}

	public static function add( array $a, array $b ): array {
		$carry = 0;
		for ( $at = 0; $carry || isset( $b[ $at ] ); $at++ ) {
			$sum      = ( $a[ $at ] ?? 0 ) + ( $b[ $at ] ?? 0 ) + $carry;
			$carry    = (int) ( $sum >= self::BASE );
			$a[ $at ] = $sum - $carry * self::BASE;
		}
		return $a;
	}

	/** `$b` must not be the larger. */
	public static function subtract( array $a, array $b ): array {
		$borrow = 0;
		for ( $at = 0; $borrow || isset( $b[ $at ] ); $at++ ) {
			$difference = $a[ $at ] - ( $b[ $at ] ?? 0 ) - $borrow;
			$borrow     = (int) ( $difference < 0 );
			$a[ $at ]   = $difference + $borrow * self::BASE;
		}
		return self::trimmed( $a );
	}

	public static function multiply( array $a, array $b ): array {
		$product = array_fill( 0, count( $a ) + count( $b ), 0 );
		foreach ( $b as $at => $factor ) {
			$carry = 0;
			foreach ( $a as $limb ) {
				$sum              = $product[ $at ] + $limb * $factor + $carry;
				$product[ $at++ ] = $sum % self::BASE;
				$carry            = intdiv( $sum, self::BASE );
			}
			$product[ $at ] = $carry;
		}
		return self::trimmed( $product );
	}

	/** Long division, which gives the quotient and the remainder. `$divisor` must not be zero. */
	public static function divide( array $dividend, array $divisor ): array {
		$size      = count( $divisor );
		$places    = max( 0, count( $dividend ) - $size + 1 );
		$quotient  = array_fill( 0, $places, 0 );
		$remainder = array_slice( $dividend, $places );
		for ( $at = $places - 1; $at >= 0; $at-- ) {
			$remainder = self::trimmed( array( $dividend[ $at ], ...$remainder ) );
			// The leading limbs give a guess that is right, or one too small.
			$limb      = max( 0, (int) ( self::leading( $remainder, $size ) / self::leading( $divisor, $size ) - 0.01 ) );
			$remainder = self::subtract( $remainder, self::multiply( $divisor, array( $limb ) ) );
			while ( self::compare( $remainder, $divisor ) >= 0 ) {
				$remainder = self::subtract( $remainder, $divisor );
				++$limb;
			}
			$quotient[ $at ] = $limb;
		}
		return array( self::trimmed( $quotient ), $remainder );
	}

	public static function greatest_common_divisor( array $a, array $b ): array {
		while ( $b ) {
			[ $a, $b ] = array( $b, self::divide( $a, $b )[1] );
		}
		return $a;
	}

	/** Roughly the number, in units of its limb at `$size - 1`. */
	private static function leading( array $number, int $size ): float {
		$fraction = ( ( $number[ $size - 2 ] ?? 0 ) + ( $number[ $size - 3 ] ?? 0 ) / self::BASE ) / self::BASE;
		return (float) ( $number[ $size ] ?? 0 ) * self::BASE + ( $number[ $size - 1 ] ?? 0 ) + $fraction;
	}

	private static function trimmed( array $number ): array {
		while ( 0 === end( $number ) ) {
			array_pop( $number );
		}
		return $number;
	}
}
