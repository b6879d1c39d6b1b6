<?php
namespace Fieldkeeper\Judge\Model;

/** A submit button may have a field's name, as when a hidden input holds the default action. */
final class PressedButton {
	/**
	 * Keeps the pressed button's value from the fields that have its name.
	 *
	 * @param Field[] $fields All those of the post.
	 */
	public static function set_aside( array $buttons, array $fields, PostedValues $values ): void {
		foreach ( $buttons as [ 'name' => $name ] ) {
			$key     = Names::key( $name );
			$posted  = $values->at( $key );
			$sharing = array_filter( $fields, fn( Field $field ) => ! $field->definition['disabled'] && in_array( $key, $field->keys, true ) );
			if ( ! $posted || ! $sharing ) {
				continue;
			}
			$namesakes  = array_filter( $buttons, fn( array $button ) => $button['name'] === $name );
			$is_pressed = fn( $value ) => (bool) array_filter( $namesakes, fn( array $button ) => ( $button['value'] ?? $value ) === $value );
			$candidates = array_filter( self::surplus_in( array_filter( $posted, 'is_string' ), $sharing ), $is_pressed );
			$defaults   = array_merge( ...array_map( fn( Field $field ) => $field->definition['start'], $sharing ) );
			if ( $candidates ) {
				$values->set_aside( $name, array_key_last( array_diff( $candidates, $defaults ) ?: $candidates ) );
				return;
			}
		}
	}

	/** The values that are more than the fields can have posted. A text control posts once, and a choice at most once. */
	private static function surplus_in( array $posted, array $fields ): array {
		$offering = array_filter( $fields, fn( Field $field ) => $field->has_choices() );
		$offered  = array_replace( array(), ...array_map( fn( Field $field ) => $field->choices()->quota, $offering ) );
		$counts   = array_count_values( $posted );
		$has_more = count( array_filter( $posted, fn( string $value ) => ! isset( $offered[ $value ] ) ) ) > count( $fields ) - count( $offering );
		return array_filter( $posted, fn( string $value ) => isset( $offered[ $value ] ) ? $counts[ $value ] > 1 : $has_more );
	}
}
