<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Text\Numbers;
use Fieldkeeper\Judge\Text\Unicode;
use Fieldkeeper\Judge\Upload;

/** A field's options, radio buttons or checkboxes. A post has only values, and several choices may have the same. */
final class Choices {
	/** How many choices can post each value. */
	public array $quota;

	private Field $field;
	private array $choices;
	/** The positions of those that the markup has chosen and disabled. They count, though no post tells of them. */
	private array $locked;

	public function __construct( Field $field ) {
		$this->field   = $field;
		$this->choices = $field->definition['choices'] ?? array();
		$this->locked  = $field->definition['disabledChoices'] ?? array();
		// The rows of a repeat share one quota, since a list of countries in each of a thousand rows would fill the memory.
		$this->quota = $field->form->quotas[ $field->written['id'] ] ??= self::quota_of( $this->choices );
	}

	private static function quota_of( array $choices ): array {
		$enabled = array_filter( $choices, fn( array $choice ) => ! $choice['disabled'] );
		return array_count_values( array_map( array( Unicode::class, 'with_plain_line_breaks' ), array_column( $enabled, 'value' ) ) );
	}

	public function offers( string $value ): bool {
		return isset( $this->quota[ $value ] );
	}

	/**
	 * The value that a choice must have had to post this, or null for "none".
	 *
	 * @param mixed $posted A text, an upload, or a simple value from JSON.
	 */
	public function meant_by( $posted ): ?string {
		if ( is_bool( $posted ) && 'box' === $this->field->kind ) {
			return $posted ? $this->choices[0]['value'] : null;
		}
		$text = $posted instanceof Upload ? $posted->path : Unicode::with_plain_line_breaks( Numbers::text_of( $posted ) );
		return null !== $posted && ( '' !== $text || $this->offers( '' ) ) ? $text : null;
	}

	/** Turns the posted values into entries. A value that no browser would post is recorded as a failure on `$input`. */
	public function read( array $posted, Input $input ): array {
		$locked = $this->values_at( $this->locked );
		$chosen = array();
		foreach ( $posted as $each ) {
			$value = $this->meant_by( $each );
			// JSON has the value of a ticked box that is disabled, where a form has not.
			if ( null === $value || ( ! $this->offers( $value ) && in_array( $value, $locked, true ) ) ) {
				continue;
			}
			// A script may fill a list with options. Its author then turns the field's checks off.
			if ( $this->offers( $value ) || ( $this->field->definition['unchecked'] && ! $each instanceof Upload ) ) {
				$chosen[] = $value;
			} else {
				$input->refuse( 'offered' );
			}
		}
		$kept               = $this->field->holds_many() ? $this->within_quota( $chosen ) : array_slice( $chosen, 0, 1 );
		$boxes_share_values = 'boxes' === $this->field->kind && count( $this->quota ) < count( $this->choices );
		if ( count( $kept ) < count( $chosen ) && ! $boxes_share_values ) {
			$input->refuse( 'repeated' );
		}
		return array_merge( $locked, $kept );
	}

	/** The input without the choices that conditions have withdrawn, and with the positions of the others. */
	public function resolve( Input $input ): Input {
		if ( ! $input->entries ) {
			return $input;
		}
		$available = array();
		$withdrawn = array();
		foreach ( $this->choices as $position => $choice ) {
			$value = Unicode::with_plain_line_breaks( $choice['value'] );
			if ( ! $this->is_shown( $position ) ) {
				$withdrawn[ $value ] = true;
			} elseif ( ! $choice['disabled'] ) {
				$available[ $value ][] = $position;
			}
		}
		$resolved          = clone $input;
		$resolved->entries = array();
		$resolved->chosen  = array();
		$unlisted          = array();
		foreach ( $this->posted_entries_of( $input ) as $value ) {
			// Each value stands for the first choice on offer that has it, and a second such value for the second.
			if ( ! empty( $available[ $value ] ) ) {
				$resolved->chosen[] = array_shift( $available[ $value ] );
			} elseif ( isset( $withdrawn[ $value ] ) ) {
				continue;
			} elseif ( ! isset( $available[ $value ] ) ) {
				$unlisted[] = $value;
			}
			$resolved->entries[] = $value;
		}
		// A disabled radio button stays chosen only until the visitor chooses another.
		$locked = array_filter( $this->locked, array( $this, 'is_shown' ) );
		if ( $locked && ! ( 'radio' === $this->field->kind && $resolved->entries ) ) {
			$resolved->chosen = array_merge( $resolved->chosen, $locked );
			sort( $resolved->chosen );
			$resolved->entries = array_merge( $this->values_at( $resolved->chosen ), $unlisted );
		}
		return $resolved;
	}

	/** The entries that come from controls that are not disabled. */
	public function posted_entries_of( Input $input ): array {
		$entries = $input->entries;
		foreach ( $this->values_at( $this->locked ) as $value ) {
			$at = array_search( $value, $entries, true );
			if ( false !== $at ) {
				unset( $entries[ $at ] );
			}
		}
		return $entries;
	}

	public function is_shown( int $position ): bool {
		$conditions = $this->choices[ $position ]['conditions'];
		return ! $conditions || $this->field->form->are_met( Row::conditions_from( $this->field->row, $conditions ) );
	}

	private function values_at( array $positions ): array {
		return array_map( fn( int $position ) => $this->choices[ $position ]['value'], $positions );
	}

	private function within_quota( array $values ): array {
		$left = $this->quota;
		$kept = array();
		foreach ( $values as $value ) {
			$left[ $value ] = ( $left[ $value ] ?? 1 ) - 1;
			if ( $left[ $value ] >= 0 ) {
				$kept[] = $value;
			}
		}
		return $kept;
	}
}
