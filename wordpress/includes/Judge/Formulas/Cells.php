<?php
namespace Fieldkeeper\Judge\Formulas;

use Fieldkeeper\Judge\Model\Datatypes;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Text\Moments;
use Fieldkeeper\Judge\Text\Numbers;
use Fieldkeeper\Judge\Text\Unicode;

/** Turns a field's answer into a cell, and a formula's result into a field's text. */
final class Cells {
	/** The most decimal places that any currency has. Fewer would round money before its datatype does. */
	private const CURRENCY_PLACES = 4;

	public static function of_value( Field $field ) {
		$reading = $field->reading();
		$text    = $reading->text;
		if ( 'box' === $field->kind ) {
			return $reading->value ? new Item( Item::FLAG, $text, Fraction::read( $text ) ?? Fraction::whole( 1 ) ) : Item::flag( false );
		}
		if ( $field->holds_many() || 'file' === $field->kind ) {
			return Values::items_of( ...array_map( fn( string $entry ) => Item::of_text( $entry, Item::CHOICE ), $reading->input->entries ) );
		}
		if ( '' === $text || null === $reading->value || $reading->failure ) {
			return null;
		}
		if ( $field->has_choices() ) {
			return Item::of_text( $text, Item::CHOICE );
		}
		$is_number = is_float( $reading->value );
		$amount    = Fraction::read( $is_number ? Numbers::text_of( $reading->value ) : Numbers::in_control( $text, $field->type, $field->language ) ?? '' );
		$scale     = self::scale_of( $field );
		$amount    = $amount && null !== $scale ? $amount->rounded( Fraction::whole( $scale ) ) : $amount;
		// A result that reads as a number was one, unless it is a code with a leading zero.
		$is_numeric_result = $amount && isset( $field->definition['compute'] ) && ! preg_match( '/^0\d/', $text );
		return $is_number || $is_numeric_result ? Item::number( $amount ) : new Item( Item::TEXT, $text, $amount );
	}

	/** `unitPrice` and `unit-price` both mean the attribute `data-unit-price`, of the control or of what was chosen. */
	public static function of_data( Field $field, array $steps ) {
		$key     = Unicode::lower( preg_replace( '/(?<=[a-z\d])[A-Z]/', '-$0', implode( '.', $steps ) ) );
		$holders = $field->has_choices() ? array_values( $field->chosen() ) : array( $field->definition );
		$items   = Values::items_of( ...array_map( fn( array $holder ) => Item::of_text( Unicode::trim( $holder['data'][ $key ] ?? '' ), Item::TEXT ), $holders ) );
		return 'boxes' === $field->kind || 'multiple' === $field->kind ? $items : $items[0] ?? null;
	}

	/** What the field's control holds for a result. */
	public static function text_in( Field $field, $result ): string {
		$wants_number = Datatypes::is_amount( $field ) || null !== self::scale_of( $field ) || 'number' === $field->type;
		if ( $result instanceof Item && $result->amount && ( $wants_number || Item::NUMBER === $result->kind ) ) {
			return self::number_in( $field, $result->amount );
		}
		$text = Unicode::trim( Values::text_of( $result ) );
		// A number control cannot hold words, nor a date control anything but a date.
		if ( '' === $text || 'number' === $field->type || ! Moments::can_hold( $field->type, $text ) ) {
			return '';
		}
		$canonical = isset( $field->plan['datatype'] ) && ! Datatypes::holds_canonical_text( $field ) ? Datatypes::read( $text, $field, false ) : null;
		if ( is_string( $canonical ) ) {
			return Datatypes::write( $canonical, $field );
		}
		return 'textarea' === $field->type ? $text : preg_replace( '/[\r\n]+/', ' ', $text );
	}

	private static function number_in( Field $field, Fraction $amount ): string {
		$scale   = self::scale_of( $field );
		$figures = null === $scale ? $amount->decimal( isset( $field->plan['datatype'] ) ? self::CURRENCY_PLACES : 0 ) : $amount->fixed( $scale );
		if ( ! Datatypes::holds_canonical_text( $field ) ) {
			return Datatypes::is_amount( $field ) ? Datatypes::write( $figures, $field ) : str_replace( '.', $field->decimal_mark(), $figures );
		}
		$canonical = Datatypes::is_amount( $field ) ? Datatypes::read( $figures, $field, true ) : null;
		return is_string( $canonical ) ? $canonical : $figures;
	}

	/** The `scale` attribute, if it is usable. */
	private static function scale_of( Field $field ): ?int {
		$scale = trim( $field->definition['attributes']['scale'] ?? '' );
		return preg_match( '/^(?:1?\d|20)$/D', $scale ) ? (int) $scale : null;
	}
}
