<?php
namespace Fieldkeeper\Judge\Model;

/** Without script, a repeat with `min="0"` still shows one row, and has no button to remove it. */
final class BlankRow {
	/** Removes the row's values from the post if the visitor left the row untouched. Returns whether it did. */
	public static function drop( array $repeat, array $outer_fields, PostedValues $values ): bool {
		[ 'fields' => $fields, 'position' => $position ] = $repeat['pattern'];
		if ( $repeat['min'] > 0 || $repeat['pattern']['repeats'] ) {
			return false;
		}
		// Fields outside the repeat may have the same names. A browser posts the values in the order of the page.
		$before = array_count_values( self::keys_of( array_slice( $outer_fields, 0, $position ) ) );
		$after  = array_count_values( self::keys_of( array_slice( $outer_fields, $position ) ) );
		$ranges = array();
		foreach ( self::keys_of( $fields ) as $key ) {
			$ranges[ $key ] = array( $before[ $key ] ?? 0, count( $values->at( $key ) ) - ( $after[ $key ] ?? 0 ) );
		}

		$has_defaults  = false;
		$is_incomplete = false;
		foreach ( $fields as $field ) {
			$entered = self::entered_in( $field, $ranges, $values );
			if ( array_filter( $entered, fn( $value ) => ! in_array( $value, $field['start'], true ) ) ) {
				return false;
			}
			$has_defaults  = $has_defaults || $entered;
			$is_incomplete = $is_incomplete || ( ! $entered && in_array( 'required', array_column( $field['rules'], 'key' ), true ) );
		}
		// A row whose defaults are a complete answer may be meant as it stands.
		if ( $has_defaults && ! $is_incomplete ) {
			return false;
		}
		foreach ( $ranges as $key => [ $from, $to ] ) {
			$values->remove( (string) $key, $from, $to );
		}
		return true;
	}

	private static function keys_of( array $fields ): array {
		$keys = array();
		foreach ( $fields as $field ) {
			foreach ( $field['disabled'] ? array() : $field['segments'] ?? array( $field ) as $control ) {
				$keys[] = Names::key( $control['name'] );
			}
		}
		return $keys;
	}

	private static function entered_in( array $field, array $ranges, PostedValues $values ): array {
		$entered = array();
		foreach ( self::keys_of( array( $field ) ) as $key ) {
			[ $from, $to ] = $ranges[ $key ];
			$entered       = array_merge( $entered, array_slice( $values->at( $key ), $from, max( 0, $to - $from ) ) );
		}
		return array_filter( $entered, fn( $value ) => '' !== $value );
	}
}
