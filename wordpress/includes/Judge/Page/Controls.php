<?php
namespace Fieldkeeper\Judge\Page;

use Fieldkeeper\Judge\Model\Datatypes;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Text\Unicode;

/** Puts what was posted back in a field's controls. Passwords, files and traps stay empty. */
final class Controls {
	/** `$index` tells which of the field's controls it is. */
	public static function refill( StartTag $control, Field $field, int $index ): void {
		$is_secret = 'password' === ( $field->definition['segments'][ $index ]['type'] ?? $field->type )
			|| ( 'nothing' === ( $field->plan['keeps'] ?? '' ) && 'hidden' !== $field->type );
		if ( '' === $field->name || $field->definition['disabled'] || 'file' === $field->kind || $field->is_twin() || $is_secret ) {
			return;
		}
		if ( $field->is_hidden() && '' === implode( '', $field->input->entries ) ) {
			// A browser makes one group of all radio buttons with one name, so a default here could untick the answer.
			if ( 'radio' === $field->type && count( $field->find( $field->name ) ) > 1 ) {
				$control->toggle( 'checked', false );
			}
			return;
		}
		if ( $field->has_choices() ) {
			self::choose( $control, $field, $index );
		} else {
			self::write( $control, $field, Datatypes::shown_text_of( $field ) ?? $field->reading()->input->entries[ $index ] ?? '' );
		}
	}

	private static function write( StartTag $control, Field $field, string $text ): void {
		if ( 'select' === $control->name ) {
			$select        = fn( StartTag $option ) => $option->toggle( 'selected', 'option' === $option->name && $option->get( 'value' ) === $text );
			$control->rest = StartTag::change_all( $control->rest, $select );
		} elseif ( 'textarea' === $control->name ) {
			// The parser drops a line break that opens a <textarea>.
			$control->rest = ( "\n" === substr( $text, 0, 1 ) ? "\n" : '' ) . StartTag::escape( $text ) . '</textarea>';
		} elseif ( 'hidden' !== $field->type || '' !== $text ) {
			$control->set( 'value', '' === $text ? null : $text );
		}
	}

	private static function choose( StartTag $control, Field $field, int $index ): void {
		$chosen = self::positions_chosen_in( $field );
		// No post tells of a disabled choice, so it stays as it is written, unless another has taken its place.
		$is_replaced = $chosen && ! $field->holds_many();
		$mark        = function ( StartTag $choice, string $attribute, int $position ) use ( $field, $chosen, $is_replaced ): void {
			if ( $is_replaced || empty( $field->definition['choices'][ $position ]['disabled'] ) ) {
				$choice->toggle( $attribute, isset( $chosen[ $position ] ) );
			}
		};
		if ( 'select' !== $control->name ) {
			$mark( $control, 'checked', $index );
			return;
		}
		if ( ! $chosen && false === strpos( $control->rest, ' selected' ) ) {
			return;
		}
		$position      = 0;
		$control->rest = StartTag::change_all(
			$control->rest,
			function ( StartTag $tag ) use ( $mark, &$position ): void {
				if ( 'option' === $tag->name ) {
					$mark( $tag, 'selected', $position++ );
				}
			}
		);
	}

	/** Returns the positions as array keys. A choice that a condition has withdrawn stays chosen, since it may be offered again. */
	private static function positions_chosen_in( Field $field ): array {
		$choices = array_filter( $field->definition['choices'], fn( array $choice ) => ! $choice['disabled'] );
		$shown   = array_filter( $choices, array( $field->choices(), 'is_shown' ), ARRAY_FILTER_USE_KEY );
		$left    = array_count_values( $field->choices()->posted_entries_of( $field->input ) );
		$chosen  = array();
		foreach ( $shown + $choices as $position => $choice ) {
			$value = Unicode::with_plain_line_breaks( $choice['value'] );
			if ( ( $left[ $value ] ?? 0 ) > 0 ) {
				--$left[ $value ];
				$chosen[ $position ] = true;
			}
		}
		return $chosen;
	}
}
