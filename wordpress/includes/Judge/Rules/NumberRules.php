<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Reading;
use Fieldkeeper\Judge\Text\Numbers;
use Fieldkeeper\Judge\Text\Unicode;

final class NumberRules {
	/** How many digits a double is sure to hold. */
	private const SAFE_DIGITS = 15;

	/** By the letter after `numeric:`, for a decimal comma or a dot. */
	private const SEPARATORS = array(
		'c' => array(
			'group'   => '.',
			'decimal' => ',',
		),
		'd' => array(
			'group'   => ',',
			'decimal' => '.',
		),
	);

	public static function integer( Check $check ): ?Failure {
		$number = $check->number();
		return $check->fail_unless( null !== $number && floor( $number ) === $number && $check->is_within( $number ), isset( $check->params['min'] ) ? 'range' : null );
	}

	public static function number( Check $check ): ?Failure {
		$number = $check->number();
		return null === $number ? $check->not_a_number() : $check->fail_unless( $check->is_within( $number ), 'range' );
	}

	public static function numeric( Check $check ): ?Failure {
		$mark = $check->params['mark'];
		return $check->fail_unless( is_float( $check->reading->value ) || null !== Numbers::read( $check->text, self::SEPARATORS[ $mark ] ), 'c' === $mark ? 'comma' : null );
	}

	/** Refuses a number that a double would round. Typed text is not even read as a number when it has too many digits. */
	public static function exact( Check $check ): ?Failure {
		$number = $check->number();
		return $check->fail_unless( null === $number ? preg_match_all( '/\p{Nd}/u', $check->text ) <= self::SAFE_DIGITS : Numbers::has_same_digits( $check->text, $number ) );
	}

	/** `min`, `max` and `range` compare numbers, or moments. In `data-validation`, other text is measured by its length. */
	public static function bounds( Check $check ): ?Failure {
		if ( is_string( $check->params['min'] ?? $check->params['max'] ) ) {
			return DateRules::bounds( $check );
		}
		$number = $check->number();
		if ( null !== $number ) {
			return $check->fail_unless( $check->is_within( $number ) );
		}
		if ( empty( $check->params['measuresText'] ) ) {
			return $check->not_a_number();
		}
		return $check->fail_unless( $check->is_within( Unicode::grapheme_count( $check->text ) ), 'length' );
	}

	public static function exclusive_bound( Check $check ): ?Failure {
		$number = $check->number();
		if ( null === $number ) {
			return $check->not_a_number();
		}
		return $check->fail_unless( $number > ( $check->params['min'] ?? -INF ) && $number < ( $check->params['max'] ?? INF ) );
	}

	public static function refine( Reading $reading, Field $field ): void {
		$reading->set_number( Numbers::in_control( $reading->text, $field->type, $field->language ) );
	}

	public static function refine_by_mark( Reading $reading, Field $field, array $params ): void {
		// A number control's value has a dot, whatever the visitor typed.
		if ( 'number' === $field->type ) {
			self::refine( $reading, $field );
		} else {
			$reading->set_number( Numbers::read( $reading->text, self::SEPARATORS[ $params['mark'] ] ) );
		}
	}
}
