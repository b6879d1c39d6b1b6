<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Model\Field;

/** The rules that compare a field with another, or with itself in the other rows. */
final class OtherFieldRules {
	public static function equal( Check $check ): ?Failure {
		$other = $check->other_field();
		return $check->fail_unless( $check->text === $other->reading()->text, null, array( 'other' => $other->label() ) );
	}

	public static function different( Check $check ): ?Failure {
		$other = $check->other_field();
		return $check->fail_unless( $other->is_hidden() || $check->text !== $other->reading()->text, null, array( 'other' => $other->label() ) );
	}

	/** A list may be empty, but not short. */
	public static function min_items( Check $check ): ?Failure {
		$min = $check->params['min'];
		if ( 'boxes' === $check->field->kind ) {
			return $check->fail_unless( '' === $check->text || count( $check->reading->input->entries ) >= $min, 'boxes' );
		}
		// Only the last row says so, since that is where the next one is added.
		$rows = self::shown_in_every_row( $check->field );
		return $check->fail_unless( count( $rows ) >= $min || ! $rows || end( $rows )->name !== $check->field->name );
	}

	public static function unique_items( Check $check ): ?Failure {
		foreach ( self::shown_in_every_row( $check->field ) as $other ) {
			if ( $other->name !== $check->field->name && $other->reading()->text === $check->text ) {
				return $check->fail();
			}
		}
		return null;
	}

	/** Without its row's index, a name means that field in every row. */
	private static function shown_in_every_row( Field $field ): array {
		return array_filter( $field->find( preg_replace( '/\[\d+\](?!.*\[\d+\])/', '', $field->name ) ), fn( Field $each ) => ! $each->is_hidden() );
	}
}
