<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Text\Moments;
use Fieldkeeper\Judge\Text\Numbers;
use Fieldkeeper\Judge\Text\Unicode;
use Fieldkeeper\Judge\Upload;

/** Turns what was posted for a field into what its controls would have held. */
final class InputReader {
	private const TYPED_TYPES = array( 'text', 'textarea', 'tel', 'search' );

	private PostedValues $values;
	private bool $is_canonical;

	public function __construct( PostedValues $values ) {
		$this->values       = $values;
		$this->is_canonical = $values->is_canonical();
	}

	/** `$posted` has the values for the field, or for each of its segments. */
	public function read( Field $field, array $posted ): Input {
		$start = $field->definition['start'];
		if ( $field->definition['disabled'] ) {
			// It posts nothing, but a formula may read what the page puts in it.
			array_map( array( $this->values, 'take' ), $field->keys );
			return new Input( $start );
		}
		if ( isset( $field->definition['segments'] ) ) {
			return array_filter( $posted ) ? self::read_segments( $field, $posted ) : $this->read_whole( $field );
		}
		$input               = new Input();
		$input->is_canonical = $this->is_canonical;
		$values              = $posted[0] ?? array();
		if ( $field->has_choices() ) {
			$input->entries = $field->choices()->read( $values, $input );
		} elseif ( 'file' === $field->kind ) {
			self::read_files( $field, $values, $input );
		} else {
			$input->entries = array( self::read_text( $field, $field->definition, $values, $input ) );
		}
		// A fixed field keeps the value in the markup. That does not apply in a repeat, where each row has its own.
		if ( 'hidden' === $field->type && 'fixed' === $field->written_type() && ! $field->row ) {
			if ( '' !== $input->entries[0] && Unicode::trim( $input->entries[0] ) !== Unicode::trim( $start[0] ) ) {
				$input->refuse( 'offered', 'fixed' );
			}
			$input->entries      = $start;
			$input->is_canonical = false;
		}
		// What was posted for a computed field is ignored, so it cannot fail.
		if ( isset( $field->definition['compute'] ) ) {
			$input->failure = null;
		}
		return $input;
	}

	/** Without multipart encoding a file control posts only a name, which is no file. */
	private static function read_files( Field $field, array $values, Input $input ): void {
		$input->files   = array_values( array_filter( $values, fn( $value ) => $value instanceof Upload ) );
		$input->entries = array_column( $input->files, 'name' );
		if ( count( $input->files ) > 1 && ! $field->definition['multiple'] ) {
			$input->refuse( 'repeated' );
		}
	}

	/** Segments are always posted as typed. */
	private static function read_segments( Field $field, array $posted ): Input {
		$input = new Input();
		foreach ( $field->definition['segments'] as $index => $segment ) {
			$input->entries[] = empty( $segment['disabled'] )
				? self::read_text( $field, $segment, $posted[ $index ] ?? array(), $input )
				: $field->definition['start'][ $index ];
		}
		return $input;
	}

	/** JSON has a field's one value, where a form has its segments. */
	private function read_whole( Field $field ): Input {
		$values  = $this->values->take( Names::key( $field->name ) );
		$whole   = $values[0] ?? '';
		$text    = $whole instanceof Upload ? '' : Numbers::text_of( $whole );
		$numbers = array_combine( Reading::DATE_PARTS, array_slice( explode( '-', "$text--", 4 ), 0, 3 ) );
		$last    = array_key_last( $field->definition['segments'] );
		$posted  = array();
		foreach ( $field->definition['segments'] as $index => $segment ) {
			$piece    = $index < $last && isset( $segment['maxLength'] ) ? Unicode::first( $text, (int) $segment['maxLength'] ) : $text;
			$text     = (string) substr( $text, strlen( $piece ) );
			$posted[] = array( 'date' === $field->kind ? $numbers[ $segment['part'] ?? '' ] ?? '' : $piece );
		}
		$input = self::read_segments( $field, $posted );
		if ( count( $values ) > 1 || $whole instanceof Upload ) {
			$input->refuse( count( $values ) > 1 ? 'repeated' : 'badInput' );
		}
		return $input;
	}

	/** `$control` is the definition of the field, or of one of its segments. */
	private static function read_text( Field $field, array $control, array $values, Input $input ): string {
		if ( count( $values ) > 1 ) {
			$input->refuse( 'repeated' );
		}
		$text = self::text_of( $field, $values[0] ?? '', $input );
		$type = $control['type'];
		if ( '' === $text || 'textarea' === $type || 'hidden' === $type || 'element' === $field->kind ) {
			return Unicode::with_plain_line_breaks( $text );
		}
		if ( ! Moments::can_hold( $type, $text ) || ( 'color' === $type && ! preg_match( '/^#[\da-f]{6}$/iD', $text ) ) ) {
			return $input->refuse( 'badInput' );
		}
		if ( ! isset( $control['offered'] ) ) {
			return str_replace( array( "\r", "\n" ), '', $text );
		}
		// A select may offer `3` for the `03` of a date.
		foreach ( array( $text, is_numeric( $text ) ? Numbers::text_of( (float) $text ) : $text ) as $value ) {
			if ( in_array( $value, $control['offered'], true ) ) {
				return $value;
			}
		}
		return $input->refuse( 'offered' );
	}

	/** @param mixed $value JSON has numbers, booleans and null where a form has only text. */
	private static function text_of( Field $field, $value, Input $input ): string {
		if ( $value instanceof Upload ) {
			return $input->refuse( 'badInput' );
		}
		$is_number = is_int( $value ) || is_float( $value );
		if ( $is_number && isset( $field->definition['datatype'] ) ) {
			$input->is_canonical = true;
		} elseif ( $is_number && in_array( $field->type, self::TYPED_TYPES, true ) ) {
			return str_replace( '.', $field->decimal_mark(), Numbers::in_figures( Numbers::text_of( $value ) ) );
		}
		return Numbers::text_of( $value );
	}
}
