<?php
namespace Fieldkeeper\Judge;

use Fieldkeeper\Judge\Model\Datatypes;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\PostedForm;
use Fieldkeeper\Judge\Text\Dates;
use Fieldkeeper\Judge\Text\Moments;
use Fieldkeeper\Judge\Text\Unicode;

/** What a post answers, in the words that the visitor saw, and without secrets. */
final class Answers {
	public static function of( PostedForm $form ): array {
		$seen   = array();
		$unseen = array();
		foreach ( $form->fields as $field ) {
			if ( ! $field->has_value() || 'nothing' === ( $field->plan['keeps'] ?? '' ) ) {
				continue;
			}
			// Hidden inputs come last, since the inbox lists an entry by its first answers.
			if ( 'hidden' === $field->type && 'fixed' !== $field->written_type() ) {
				$unseen[] = self::answer_of( $field );
			} else {
				$seen[] = self::answer_of( $field );
			}
		}
		return array_merge( $seen, $unseen, self::pressed_button_in( $form ) );
	}

	private static function answer_of( Field $field ): array {
		$name  = $field->name;
		$label = self::question_of( $field );
		$text  = self::text_of( $field );
		$value = $field->reading()->value;
		if ( '' !== $text && 'lastDigits' === ( $field->plan['keeps'] ?? '' ) ) {
			$value = implode( '', array_slice( Unicode::characters( preg_replace( '/\P{Nd}/u', '', $text ) ), -4 ) );
			$text  = "•••• $value";
		}
		// A whole number is stored without a decimal point.
		if ( is_float( $value ) && floor( $value ) === $value && abs( $value ) < PHP_INT_MAX ) {
			$value = (int) $value;
		}
		return compact( 'name', 'label', 'text', 'value' );
	}

	private static function question_of( Field $field ): string {
		$labels = $field->plan['labels'] ?? array();
		// A group with no legend is labelled after its first choice, and "Yes: No" would mislead.
		$is_borrowed = 'select' !== $field->type && count( $labels ) > 1 && $field->definition['label'] === $labels[0];
		$question    = $is_borrowed ? $field->name : $field->label();
		return $field->row ? $field->row->title( $field->form->design->language() ) . ", $question" : $question;
	}

	private static function text_of( Field $field ): string {
		$reading = $field->reading();
		if ( 'box' === $field->kind ) {
			return $field->language->say( $reading->value ? 'ui.yes' : 'ui.no' );
		}
		if ( $field->has_choices() ) {
			return implode( ', ', self::chosen_labels_of( $field ) );
		}
		if ( 'file' === $field->kind ) {
			return implode( ', ', $reading->input->entries );
		}
		if ( ( 'date' === $field->kind || 'date' === $field->type ) && ! $reading->failure && Moments::is_real_date( $reading->text ) ) {
			return Dates::write_long( $reading->text, $field->language );
		}
		return Datatypes::shown_text_of( $field ) ?? Unicode::trim( implode( ' ', $reading->input->entries ) );
	}

	private static function chosen_labels_of( Field $field ): array {
		$labels = array();
		$values = array();
		foreach ( $field->chosen() as $position => [ 'value' => $value ] ) {
			if ( '' !== $value || 'select' !== $field->type ) {
				$label    = $field->plan['labels'][ $position ] ?? '';
				$labels[] = '' === $label ? $value : $label;
				$values[] = $value;
			}
		}
		// A script may have added options to a list whose checks are turned off.
		$unlisted = $field->definition['unchecked'] ? array_diff( $field->reading()->input->entries, $values, array( '' ) ) : array();
		return array_merge( $labels, $unlisted );
	}

	/** Where a form has several named buttons, such as "Get a quote" and "Book", which was pressed is an answer. */
	private static function pressed_button_in( PostedForm $form ): array {
		$buttons = $form->design->buttons();
		$extra   = $form->values->extra();
		foreach ( count( $buttons ) > 1 ? $buttons : array() as [ 'name' => $name, 'value' => $value, 'label' => $text ] ) {
			if ( array( $value ) === ( $extra[ $name ] ?? null ) ) {
				$label = $name;
				return array( compact( 'name', 'label', 'text', 'value' ) );
			}
		}
		return array();
	}
}
