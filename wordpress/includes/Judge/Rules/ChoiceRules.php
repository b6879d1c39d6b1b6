<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Text\Unicode;

/** Whether a field is answered, and with how many or which of its choices. */
final class ChoiceRules {
	private const CHOICE_KINDS = array( 'boxes', 'radio', 'select', 'multiple' );

	public static function required( Check $check ): ?Failure {
		$field = $check->field;
		// In a group, these are the boxes that carry `required` themselves.
		if ( $check->is_native && isset( $check->params['boxes'] ) ) {
			return $check->fail_unless( ! array_diff( $check->params['boxes'], $check->reading->input->entries ), 'boxes' );
		}
		if ( self::count_of( $check ) > 0 ) {
			return null;
		}
		// The field has some text, so it is one of its segments that is empty.
		if ( '' !== $check->reading->text ) {
			return $check->fail( 'parts' );
		}
		if ( 'file' === $field->kind && preg_match( '/(^|\s)signature(\s|$)/i', $field->definition['attributes']['appearance'] ?? '' ) ) {
			return $check->fail( 'signature' );
		}
		return $check->fail( in_array( $field->kind, self::CHOICE_KINDS, true ) ? 'choice' : $field->kind );
	}

	public static function checked( Check $check ): ?Failure {
		$max = $check->params['max'] ?? null;
		$key = $max === $check->params['min'] ? 'exact' : 'range';
		return $check->fail_unless( $check->is_within( self::count_of( $check ) ), null === $max ? null : $key );
	}

	public static function one_of( Check $check ): ?Failure {
		$composed = fn( array $texts ) => array_map( array( Unicode::class, 'composed' ), $texts );
		$entries  = is_array( $check->reading->value ) ? $check->reading->input->entries : array( $check->text );
		return $check->fail_unless( ! array_diff( $composed( $entries ), $composed( $check->params['choices'] ) ) );
	}

	/** A ticked box or radio button is an answer even when its value is empty. An empty option of a select is its prompt. */
	private static function count_of( Check $check ): int {
		$is_answer = '' !== $check->text || 'radio' === $check->field->kind || 'boxes' === $check->field->kind;
		return $is_answer ? count( $check->reading->input->entries ) : 0;
	}
}
