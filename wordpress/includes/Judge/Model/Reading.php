<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Limits;
use Fieldkeeper\Judge\Rules\Rules;
use Fieldkeeper\Judge\Text\Mask;
use Fieldkeeper\Judge\Text\Moments;
use Fieldkeeper\Judge\Text\Unicode;

/** A field's input as one text and a typed value. */
final class Reading {
	public const DATE_PARTS = array( 'year', 'month', 'day' );

	public Input $input;
	/** What rules see: trimmed, and canonical when there is a datatype or the field holds a number. */
	public string $text;
	/** @var string|float|bool|string[]|null A file is known by its name. */
	public $value;
	/** Why the text cannot be read. */
	public ?Failure $failure = null;

	/** @param string|float|bool|string[]|null $value The typed value. */
	public function __construct( Input $input, string $text, $value ) {
		$this->input = $input;
		$this->text  = $text;
		$this->value = $value;
	}

	/** Reads by the field's datatype, or else by its mask and by what its rules imply. */
	public static function of( Field $field, Input $input ): self {
		$reading = self::by_kind( $field, $input );
		if ( isset( $field->plan['datatype'] ) ) {
			Datatypes::refine( $reading, $field );
			return $reading;
		}
		if ( isset( $field->plan['mask'] ) && '' !== $reading->text ) {
			$reading->fit_to( new Mask( $field->plan['mask'] ) );
		}
		Rules::refine( $reading, $field );
		return $reading;
	}

	/** Passwords keep their spaces. Any other text that shows nothing is empty. */
	public static function trim( string $text, Field $field ): string {
		if ( 'password' === $field->type ) {
			return $text;
		}
		if ( Unicode::is_blank( $text ) ) {
			return '';
		}
		return 'tel' === $field->type ? Unicode::without_invisible( Unicode::trim( $text ) ) : Unicode::with_plain_line_breaks( Unicode::trim( $text ) );
	}

	public function set_text( string $text ): void {
		$this->text  = $text;
		$this->value = $text;
	}

	/** With no figures it keeps its text, and its value is null. */
	public function set_number( ?string $figures ): void {
		$this->text  = $figures ?? $this->text;
		$this->value = null === $figures ? null : (float) $figures;
	}

	/** Text that fills the mask is written as the mask has it, whatever separators it came with. */
	private function fit_to( Mask $mask ): void {
		$written = $mask->write( $this->text );
		if ( null === $written ) {
			$this->failure = $mask->failure();
		} else {
			$this->set_text( $written );
		}
	}

	private static function by_kind( Field $field, Input $input ): self {
		$entries = $input->entries;
		foreach ( $entries as $entry ) {
			if ( Unicode::is_longer( $entry, Limits::VALUE_LENGTH ) ) {
				$reading          = new self( $input, '', null );
				$reading->failure = new Failure( 'maxLength', null, array( 'max' => Limits::VALUE_LENGTH ) );
				return $reading;
			}
		}
		$text = self::trim( implode( ',', $entries ), $field );
		switch ( $field->kind ) {
			case 'box':
				return new self( $input, $entries && '' === $text ? 'on' : $text, (bool) $entries );
			case 'boxes':
			case 'multiple':
				return new self( $input, $text, $entries );
			case 'file':
				return new self( $input, implode( ',', $entries ), $field->holds_many() ? $entries : $entries[0] ?? null );
			case 'date':
				return self::of_split_date( $field, $input );
			case 'parts':
				$text = implode( '', array_map( fn( string $entry ) => self::trim( $entry, $field ), $entries ) );
				return new self( $input, $text, $text );
			default:
				return new self( $input, $text, $text );
		}
	}

	private static function of_split_date( Field $field, Input $input ): self {
		$parts   = array_map( fn( array $segment ) => $segment['part'] ?? '', $field->definition['segments'] );
		$numbers = array();
		foreach ( self::DATE_PARTS as $part ) {
			$entry     = $input->entries[ array_search( $part, $parts, true ) ] ?? '';
			$numbers[] = str_pad( Unicode::trim( Unicode::plain_digits( $entry ) ), 2, '0', STR_PAD_LEFT );
		}
		$iso = implode( '-', $numbers );
		if ( Moments::is_real_date( $iso ) ) {
			return new self( $input, $iso, $iso );
		}
		$text             = Unicode::trim( implode( ' ', $input->entries ) );
		$reading          = new self( $input, $text, $text );
		$reading->failure = '' === $text ? null : new Failure( 'date', 'parts' );
		return $reading;
	}
}
