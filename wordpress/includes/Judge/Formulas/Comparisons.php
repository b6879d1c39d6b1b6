<?php
namespace Fieldkeeper\Judge\Formulas;

use Fieldkeeper\Judge\Text\Unicode;

/** Compares the cells of formulas. */
final class Comparisons {
	/** The start of a date, a month, a week or a time in ISO form, which is how fields hold them. */
	private const MOMENT = '/^(?:\d{4}-W?|\d\d:)\d\d/';

	/** A list equals whatever one of its items equals. */
	public static function are_equal( $a, $b ): bool {
		if ( is_array( $a ) ) {
			return (bool) array_filter( $a ?: array( null ), fn( ?Item $item ) => self::are_equal( $b, $item ) );
		}
		return is_array( $b ) ? self::are_equal( $b, $a ) : self::are_items_equal( $a, $b );
	}

	/** Whether a list or a choice includes an item, or a text includes another in any letter case. */
	public static function contains( $whole, $sought ): bool {
		if ( ! $whole || ( ! Values::is_true( $whole ) && ! Values::amount_of( $whole ) ) ) {
			return false;
		}
		if ( is_array( $whole ) || Item::CHOICE === $whole->kind ) {
			return null !== $sought && self::are_equal( $whole, $sought );
		}
		[ $text, $part ] = array_map( fn( $cell ) => Unicode::lower( Unicode::composed( Values::text_of( $cell ) ) ), array( $whole, $sought ) );
		return '' !== $part && false !== strpos( $text, $part );
	}

	/** Gives -1, 0 or 1 for two numbers, dates or times. Other cells have no order. */
	public static function order_of( $a, $b ): ?int {
		[ $left, $right ] = array( Values::amount_of( $a ), Values::amount_of( $b ) );
		if ( $left && $right ) {
			return $left->compare( $right );
		}
		[ $left, $right ] = array( Values::text_of( $a ), Values::text_of( $b ) );
		return preg_match( self::MOMENT, $left ) && preg_match( self::MOMENT, $right ) ? strcmp( $left, $right ) <=> 0 : null;
	}

	private static function are_items_equal( ?Item $a, ?Item $b ): bool {
		$kinds    = array( $a->kind ?? null, $b->kind ?? null );
		$has_flag = in_array( Item::FLAG, $kinds, true );
		if ( $has_flag && null !== self::yes_or_no( $a ) && null !== self::yes_or_no( $b ) ) {
			return self::yes_or_no( $a ) === self::yes_or_no( $b );
		}
		if ( ! $a || ! $b ) {
			return $a === $b;
		}
		if ( $a->amount && $b->amount && ( $has_flag || in_array( Item::NUMBER, $kinds, true ) ) ) {
			return 0 === $a->amount->compare( $b->amount );
		}
		return Unicode::composed( $a->text() ) === Unicode::composed( $b->text() );
	}

	private static function yes_or_no( ?Item $item ): ?bool {
		if ( ! $item || 'false' === $item->text() ) {
			return false;
		}
		return Item::FLAG === $item->kind || 'true' === $item->text() ? true : null;
	}
}
