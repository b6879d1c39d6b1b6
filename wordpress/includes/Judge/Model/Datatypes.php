<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Limits;
use Fieldkeeper\Judge\Text\Amounts;
use Fieldkeeper\Judge\Text\DateReader;
use Fieldkeeper\Judge\Text\Dates;
use Fieldkeeper\Judge\Text\Email;
use Fieldkeeper\Judge\Text\Mask;
use Fieldkeeper\Judge\Text\Unicode;

/** Reads and writes a field's text by its datatype: `date`, `email`, or one of the four amounts. */
final class Datatypes {
	/** These controls hold their values in the same notation in every language. */
	private const CANONICAL_TYPES = array( 'number', 'range', 'date', 'select', 'radio', 'hidden' );

	private const YEAR_FIRST_EXAMPLE = '2025-12-31';

	public static function holds_canonical_text( Field $field ): bool {
		return in_array( $field->type, self::CANONICAL_TYPES, true );
	}

	public static function is_amount( Field $field ): bool {
		return isset( $field->plan['datatype']['amount'] );
	}

	/** Gives the reading its canonical text and its value, or a failure. */
	public static function refine( Reading $reading, Field $field ): void {
		$reading->value = self::is_amount( $field ) ? null : $reading->value;
		if ( '' === $reading->text || $reading->failure ) {
			return;
		}
		$is_canonical = $reading->input->is_canonical || self::holds_canonical_text( $field );
		$mask         = isset( $field->plan['mask'] ) ? new Mask( $field->plan['mask'] ) : null;
		$text         = $mask && ! $is_canonical ? $mask->write( $reading->text ) ?? $reading->text : $reading->text;
		$canonical    = self::read( $text, $field, $is_canonical );
		if ( $canonical instanceof Failure ) {
			$reading->failure = $canonical;
		} elseif ( $mask && ! self::suits_mask( $reading, self::write( $canonical, $field ), $mask, $field ) ) {
			$reading->failure = $mask->failure();
		} elseif ( self::is_amount( $field ) ) {
			$reading->set_number( $canonical );
		} else {
			$reading->set_text( $canonical );
		}
	}

	/** @return string|Failure The canonical text, or why there is none. */
	public static function read( string $text, Field $field, bool $is_canonical ) {
		$datatype = $field->plan['datatype'];
		if ( self::is_amount( $field ) ) {
			[ $canonical, $key ] = ( new Amounts( $datatype, $field->language ) )->read( $text, $is_canonical );
			return $canonical ?? new Failure( $field->definition['datatype'], $key, array( 'example' => $datatype['example'] ) );
		}
		if ( 'date' === $datatype['name'] ) {
			return self::read_date( $text, $field, $is_canonical );
		}
		$address = Unicode::is_longer( $text, Limits::TYPED_LENGTH ) ? '' : Email::normalize( $text );
		return Email::is_valid( $address ) ? $address : new Failure( $field->definition['datatype'] );
	}

	/** @return string|Failure The ISO date, or why there is none. */
	public static function read_date( string $text, Field $field, bool $is_canonical = false ) {
		$date = ( new DateReader( $field->language, $field->form->today, $is_canonical || self::holds_canonical_text( $field ) ) )->read( $text );
		if ( ! $date ) {
			return new Failure( 'date', null, array( 'example' => $field->language->dates['example'] ) );
		}
		return $date['is_doubtful'] ? new Failure( 'date', 'year', array( 'example' => self::YEAR_FIRST_EXAMPLE ) ) : $date['iso'];
	}

	/** As the field shows a canonical text. */
	public static function write( string $canonical, Field $field ): string {
		if ( self::is_amount( $field ) ) {
			return ( new Amounts( $field->plan['datatype'], $field->language ) )->write( $canonical );
		}
		return 'date' === $field->plan['datatype']['name'] ? Dates::write_short( $canonical, $field->language, $field->form->today ) : $canonical;
	}

	/** A canonical post has `1250` where the visitor saw `$1,250.00`. It is null where they saw what was posted. */
	public static function shown_text_of( Field $field ): ?string {
		$reading = $field->reading();
		$is_read = isset( $field->plan['datatype'] ) && '' !== $reading->text && ! $reading->failure;
		return $is_read && $reading->input->is_canonical && ! self::holds_canonical_text( $field ) ? self::write( $reading->text, $field ) : null;
	}

	/** A datatype also reads other notations than the mask's. Their usual form must then fill the mask. */
	private static function suits_mask( Reading $reading, string $usual_text, Mask $mask, Field $field ): bool {
		$given = $mask->state_of( $reading->text );
		$usual = $mask->state_of( $usual_text );
		// A canonical text is not what was typed: `012` has become `12`, and a date has its year first.
		if ( $reading->input->is_canonical ) {
			return self::is_amount( $field ) || Mask::PARTIAL !== $given || Mask::PARTIAL !== $usual;
		}
		return Mask::FULL === $given || ( Mask::PARTIAL !== $given && Mask::FULL === $usual );
	}
}
