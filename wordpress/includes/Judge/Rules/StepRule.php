<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Text\Moments;

final class StepRule {
	public static function step( Check $check ): ?Failure {
		$type = $check->field->type;
		$size = $check->params['step'];
		$base = $check->params['base'] ?? '';
		if ( in_array( $type, Moments::TYPES, true ) ) {
			// A base that cannot be read counts as none.
			$start = Moments::can_hold( $type, $base ) ? self::number_of( $type, $base ) : 0;
			return $check->fail_unless( Moments::is_moment( $check->text ) && self::is_nearly_whole( ( self::number_of( $type, $check->text ) - $start ) / $size ), 'moment' );
		}
		$number = $check->number();
		if ( null === $number ) {
			return $check->not_a_number();
		}
		$start = is_numeric( $base ) ? (float) $base : 0;
		$steps = ( $number - $start ) / $size;
		$below = self::rounded( $start + floor( $steps ) * $size );
		$above = self::rounded( $start + ( floor( $steps ) + 1 ) * $size );
		return $check->fail_unless( self::is_nearly_whole( $steps ), null, compact( 'below', 'above' ) );
	}

	/** To 15 digits. `sprintf` rounds a half to even, so the number is nudged away from zero first. */
	private static function rounded( float $number ): float {
		return (float) sprintf( '%.14e', $number * ( 1 + PHP_FLOAT_EPSILON ) );
	}

	/** Whether it is a whole number, allowing for floating-point error. */
	private static function is_nearly_whole( float $steps ): bool {
		return abs( $steps - floor( $steps + 0.5 ) ) < 1e-7 + abs( $steps ) * PHP_FLOAT_EPSILON * 4;
	}

	/** A moment in the unit that HTML gives its type's `step`, counted from the start of 1970. */
	private static function number_of( string $type, string $moment ): float {
		[ $first, $second, $third ] = preg_split( '/-W?|:/', $moment ) + array( '0', '0', '0' );
		switch ( $type ) {
			case 'month':
				return ( (int) $first - 1970 ) * 12 + (int) $second - 1;
			case 'week':
				// Week 1 is the one that holds 4 January. Week 0 of this count began three days before 1970.
				return floor( ( Moments::day_number( "$first-01-04" ) + 3 ) / 7 ) + (int) $second - 1;
			case 'time':
				return (int) $first * 3600 + (int) $second * 60 + (float) $third;
			case 'datetime-local':
				[ $date, $time ] = explode( 'T', $moment );
				return Moments::day_number( $date ) * 86400.0 + self::number_of( 'time', $time );
			default:
				return Moments::day_number( $moment );
		}
	}
}
