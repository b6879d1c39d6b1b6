<?php
namespace Fieldkeeper\Judge\Formulas;

/**
 * Converts between the values of formulas.
 * A cell is null for empty, an `Item`, or a list of items for the choices of a group. A value is a cell or a `Column`.
 */
final class Values {
	/** @return Item[] All that are in any of the values. */
	public static function items_of( ...$values ): array {
		$lists = array();
		foreach ( $values as $value ) {
			if ( $value instanceof Column ) {
				$lists[] = self::items_of( ...array_values( $value->cells ) );
			} elseif ( $value ) {
				$lists[] = is_array( $value ) ? $value : array( $value );
			}
		}
		return array_merge( array(), ...$lists );
	}

	/** Empty, zero and an unticked box are false. A list is true when it has anything, and a column when any row is. */
	public static function is_true( $value ): bool {
		if ( $value instanceof Column ) {
			return (bool) array_filter( $value->cells, array( self::class, 'is_true' ) );
		}
		if ( ! $value instanceof Item ) {
			return (bool) $value;
		}
		return Item::FLAG === $value->kind ? ! $value->is_unticked() : ! $value->amount || 0 !== $value->amount->sign;
	}

	/** A group's choices count as their total. */
	public static function amount_of( $cell ): ?Fraction {
		if ( ! is_array( $cell ) ) {
			return $cell->amount ?? null;
		}
		return array_filter( array_column( $cell, 'amount' ) ) ? self::total_of( $cell ) : null;
	}

	/** Adds up the items that are numbers. */
	public static function total_of( array $items ): ?Fraction {
		$total = Fraction::whole( 0 );
		foreach ( $items as $item ) {
			$total = $total && $item->amount ? $total->plus( $item->amount ) : $total;
		}
		return $total;
	}

	public static function text_of( $value ): string {
		return implode( ', ', array_map( fn( Item $item ) => $item->text(), self::items_of( $value ) ) );
	}
}
