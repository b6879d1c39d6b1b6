<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Reading;

/** Runs a field's rules. Each is a function that takes a `Check`, and gives a `Failure` or null. */
final class Rules {
	/** wordpress/client/compile/coverage.ts lists the same names. */
	private const ALL = array(
		'required'         => array( ChoiceRules::class, 'required' ),
		'checked'          => array( ChoiceRules::class, 'checked' ),
		'oneOf'            => array( ChoiceRules::class, 'one_of' ),
		'equal'            => array( OtherFieldRules::class, 'equal' ),
		'different'        => array( OtherFieldRules::class, 'different' ),
		'minItems'         => array( OtherFieldRules::class, 'min_items' ),
		'uniqueItems'      => array( OtherFieldRules::class, 'unique_items' ),
		'files'            => array( FileRules::class, 'count' ),
		'fileSize'         => array( FileRules::class, 'size' ),
		'fileType'         => array( FileRules::class, 'type' ),
		'length'           => array( TextRules::class, 'length' ),
		'minLength'        => array( TextRules::class, 'length_within' ),
		'maxLength'        => array( TextRules::class, 'length_within' ),
		'pattern'          => array( TextRules::class, 'pattern' ),
		'digits'           => array( TextRules::class, 'digits' ),
		'digitsBetween'    => array( TextRules::class, 'digits_between' ),
		'alpha'            => array( TextRules::class, 'characters' ),
		'alphanumeric'     => array( TextRules::class, 'characters' ),
		'plaintext'        => array( TextRules::class, 'characters' ),
		'noHtml'           => array( TextRules::class, 'characters' ),
		'password'         => array( TextRules::class, 'password' ),
		'email'            => array( AddressRules::class, 'email' ),
		'url'              => array( AddressRules::class, 'url' ),
		'integer'          => array( NumberRules::class, 'integer' ),
		'number'           => array( NumberRules::class, 'number' ),
		'numeric'          => array( NumberRules::class, 'numeric' ),
		'exactNumber'      => array( NumberRules::class, 'exact' ),
		'min'              => array( NumberRules::class, 'bounds' ),
		'max'              => array( NumberRules::class, 'bounds' ),
		'range'            => array( NumberRules::class, 'bounds' ),
		'exclusiveMinimum' => array( NumberRules::class, 'exclusive_bound' ),
		'exclusiveMaximum' => array( NumberRules::class, 'exclusive_bound' ),
		'step'             => array( StepRule::class, 'step' ),
		'date'             => array( DateRules::class, 'date' ),
		'after'            => array( DateRules::class, 'order' ),
		'before'           => array( DateRules::class, 'order' ),
		'weekdays'         => array( DateRules::class, 'weekdays' ),
		'notOn'            => array( DateRules::class, 'not_on' ),
	);

	/** The rules that run on an empty field. All others are skipped there. */
	private const RUN_WHEN_EMPTY = array( 'required', 'checked', 'minItems', 'files' );

	/** These give a field with no datatype its typed value, before any rule runs. */
	private const REFINERS = array(
		'integer'       => array( NumberRules::class, 'refine' ),
		'number'        => array( NumberRules::class, 'refine' ),
		'numeric'       => array( NumberRules::class, 'refine_by_mark' ),
		'digits'        => array( TextRules::class, 'refine_digits' ),
		'digitsBetween' => array( TextRules::class, 'refine_digits' ),
		'email'         => array( AddressRules::class, 'refine' ),
		'url'           => array( AddressRules::class, 'refine' ),
		'date'          => array( DateRules::class, 'refine' ),
	);

	/** The failures that say how to write a number or a date. */
	private const READING_RULES = array( 'number', 'integer', 'numeric', 'date' );

	public static function refine( Reading $reading, Field $field ): void {
		foreach ( $field->plan['rules'] as $rule ) {
			if ( isset( self::REFINERS[ $rule['name'] ] ) && is_string( $reading->value ) ) {
				self::REFINERS[ $rule['name'] ]( $reading, $field, $rule['params'] );
			}
		}
	}

	/** @return Failure[] The first, or under `show-errors="all"`, one for each rule. */
	public static function run( Field $field ): array {
		$shows_all     = false !== stripos( $field->setting( 'show-errors' ) ?? '', 'all' );
		$failures      = array();
		$is_unreadable = false;
		foreach ( self::rules_of( $field ) as $rule ) {
			$failure = isset( $failures[ $rule['name'] ] ) ? null : self::run_one( $rule, $field );
			// Several rules may be unable to read the text. One message is enough.
			if ( ! $failure || ( $is_unreadable && 'unread' === $failure->key && null !== $failure->message ) ) {
				continue;
			}
			$failures[ $rule['name'] ] = $failure;
			if ( ! $shows_all ) {
				break;
			}
			$is_unreadable = $is_unreadable || 'unread' === $failure->key || in_array( $rule['name'], self::READING_RULES, true );
		}
		return array_values( $failures );
	}

	private static function rules_of( Field $field ): array {
		$condition = $field->definition['requiredIf']['tree'] ?? null;
		$required  = array(
			'name'   => 'required',
			'params' => array(),
		);
		return $condition && $field->form->formulas->holds( $condition, $field->name ) ? array( $required, ...$field->plan['rules'] ) : $field->plan['rules'];
	}

	private static function run_one( array $rule, Field $field ): ?Failure {
		$reading = $field->reading();
		$text    = isset( $rule['segment'] ) ? Reading::trim( $reading->input->entries[ $rule['segment'] ] ?? '', $field ) : $reading->text;
		$is_due  = isset( self::ALL[ $rule['name'] ] )
			&& ( '' !== $text || in_array( $rule['name'], self::RUN_WHEN_EMPTY, true ) )
			&& ( ! isset( $rule['other'] ) || $field->find( $rule['other'] ) );
		return $is_due ? self::ALL[ $rule['name'] ]( new Check( $rule, $field, $text ) ) : null;
	}
}
