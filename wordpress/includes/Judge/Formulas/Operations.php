<?php
namespace Fieldkeeper\Judge\Formulas;

use Fieldkeeper\Judge\Text\Moments;

/** The operators and functions of formulas. */
final class Operations {
	/** The orders that satisfy each comparison. */
	private const ORDERS = array(
		'<'  => array( -1 ),
		'<=' => array( -1, 0 ),
		'>'  => array( 1 ),
		'>=' => array( 0, 1 ),
	);

	/** `$name` is an operator, or the name of a function. */
	public static function apply( string $name, array $values ) {
		switch ( $name ) {
			case '!':
				return Item::flag( ! Values::is_true( $values[0] ) );
			case 'sum':
				return Item::number( Values::total_of( Values::items_of( ...$values ) ) );
			case 'count':
				return Item::number( Fraction::whole( count( array_filter( Values::items_of( ...$values ), fn( Item $item ) => ! $item->is_unticked() ) ) ) );
			case 'min':
				return self::extreme_of( $values, -1 );
			case 'max':
				return self::extreme_of( $values, 1 );
			default:
				return Column::by_row( self::completed( $name, $values ), fn( ...$cells ) => self::apply_to_cells( $name, ...$cells ) );
		}
	}

	/** Fills in a missing operand: unary `-x` becomes `empty - x`, and `round(x)` becomes `round(x, 0)`. */
	private static function completed( string $name, array $values ): array {
		if ( count( $values ) > 1 ) {
			return $values;
		}
		return 'round' === $name ? array( $values[0], Item::number( Fraction::whole( 0 ) ) ) : array( null, $values[0] );
	}

	private static function apply_to_cells( string $name, $a, $b, $otherwise = null ) {
		if ( isset( self::ORDERS[ $name ] ) ) {
			$order = Comparisons::order_of( $a, $b );
			return null === $order ? null : Item::flag( in_array( $order, self::ORDERS[ $name ], true ) );
		}
		switch ( $name ) {
			case '==':
				return Item::flag( Comparisons::are_equal( $a, $b ) );
			case '!=':
				return Item::flag( ! Comparisons::are_equal( $a, $b ) );
			case 'has':
				return Item::flag( Comparisons::contains( $a, $b ) );
			case '&&':
				return Item::flag( Values::is_true( $a ) && Values::is_true( $b ) );
			case '||':
				return Item::flag( Values::is_true( $a ) || Values::is_true( $b ) );
			case 'if':
				return Values::is_true( $a ) ? $b : $otherwise;
			case 'days':
				return self::days_between( $a, $b );
			default:
				// `+` joins texts only when one is quoted in the formula. Otherwise a visitor's typo would turn a sum into text.
				$words = array_filter( Values::items_of( $a, $b ), fn( Item $item ) => Item::QUOTED === $item->kind && ! $item->amount );
				if ( '+' === $name && $words ) {
					return new Item( Item::QUOTED, Values::text_of( $a ) . Values::text_of( $b ), null );
				}
				return Item::number( self::calculate( $name, Values::amount_of( $a ), Values::amount_of( $b ) ) );
		}
	}

	/** In a sum or a difference, what is no number counts as zero. Anywhere else it makes the result empty. */
	private static function calculate( string $name, ?Fraction $a, ?Fraction $b ): ?Fraction {
		if ( '+' === $name || '-' === $name ) {
			$a ??= Fraction::whole( 0 );
			$b ??= Fraction::whole( 0 );
		}
		switch ( $a && $b ? $name : null ) {
			case '+':
				return $a->plus( $b );
			case '-':
				return $a->minus( $b );
			case '*':
				return $a->times( $b );
			case '/':
				return $a->divided_by( $b );
			case '%':
				return $a->remainder( $b );
			case 'round':
				return $a->rounded( $b );
			default:
				return null;
		}
	}

	/** The least item for an `$order` of -1, and the greatest for 1. Empty rows are passed over, but an empty operand makes it empty. */
	private static function extreme_of( array $values, int $order ): ?Item {
		$extreme = null;
		foreach ( $values as $value ) {
			$items = array_filter( Values::items_of( $value ), fn( Item $item ) => null !== Comparisons::order_of( $item, $item ) );
			if ( ! $items ) {
				return null;
			}
			foreach ( $items as $item ) {
				$extreme = ! $extreme || Comparisons::order_of( $item, $extreme ) === $order ? $item : $extreme;
			}
		}
		return Item::number( $extreme->amount ) ?? $extreme;
	}

	/** A time after a date is ignored. */
	private static function days_between( ...$cells ): ?Item {
		[ $from, $to ] = array_map( fn( $cell ) => explode( 'T', Values::text_of( $cell ), 2 )[0], $cells );
		if ( ! Moments::is_real_date( $from ) || ! Moments::is_real_date( $to ) ) {
			return null;
		}
		return Item::number( Fraction::whole( Moments::day_number( $to ) - Moments::day_number( $from ) ) );
	}
}
