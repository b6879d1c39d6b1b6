<?php
namespace Fieldkeeper\Judge\Page;

use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Names;
use Fieldkeeper\Judge\Model\PostedForm;

/** The messages and the summary of a refilled form. */
final class Errors {
	private PostedForm $form;
	/** By `id_of` their field. */
	private array $at_fields = array();
	/** Those that no field can show. */
	private array $of_form = array();
	/** The ids that the fields with messages have in the design, as keys. */
	private array $written_ids = array();

	public function __construct( PostedForm $form, array $errors ) {
		$this->form = $form;
		foreach ( $errors as $error ) {
			$field = $this->field_named( (string) ( $error['field'] ?? '' ) );
			if ( $field ) {
				$this->at_fields[ self::id_of( $field ) ][] = (string) $error['message'];
				$this->written_ids[ $field->written['id'] ] = true;
			} else {
				$this->of_form[] = (string) $error['message'];
			}
		}
	}

	/** The start of the ids that a field's message and control are given. */
	public static function id_of( Field $field ): string {
		$row_numbers = $field->row ? array_filter( Names::steps( $field->row->name ), array( Names::class, 'is_index' ) ) : array();
		return implode( '-', array( 'val-refused', $field->written['id'], ...$row_numbers ) );
	}

	public function are_at( Field $field ): bool {
		return isset( $this->at_fields[ self::id_of( $field ) ] );
	}

	public function are_among( array $written_ids ): bool {
		return (bool) array_intersect_key( array_flip( $written_ids ), $this->written_ids );
	}

	/** Ties one of a refused field's controls to its message. */
	public function mark( StartTag $control, Field $field ): void {
		$control->set( 'aria-invalid', 'true' );
		$control->set( 'aria-describedby', ltrim( $control->get( 'aria-describedby' ) . ' ' . self::id_of( $field ) . '-message' ) );
		// With no `min`, a control counts its steps from its `value`. Counted from a refused one, every right value is wrong.
		$native = array_column( array_filter( $field->plan['rules'], fn( array $rule ) => ! empty( $rule['native'] ) ), 'name' );
		if ( array_intersect( $native, array( 'step', 'integer' ) ) && null === $control->get( 'min' ) && null !== $control->get( 'value' ) ) {
			$control->set( 'step', 'any' );
		}
	}

	public function message_at( Field $field, StartTag $holder ): string {
		$messages = array_map( array( StartTag::class, 'escape' ), $this->at_fields[ self::id_of( $field ) ] ?? array() );
		if ( ! $messages ) {
			return '';
		}
		$content = count( $messages ) > 1 ? "\n<div>" . implode( "</div>\n<div>", $messages ) . "</div>\n" : $messages[0];
		return $holder->set( 'id', self::id_of( $field ) . '-message' )->html() . "$content</div>";
	}

	/** `$control_ids` has the id of each refused field's first control, by `id_of` the field. */
	public function summary( array $control_ids ): string {
		$lines = array_map( array( StartTag::class, 'escape' ), $this->of_form );
		foreach ( array_filter( $this->form->fields, array( $this, 'are_at' ) ) as $field ) {
			$target  = StartTag::escape( $control_ids[ self::id_of( $field ) ] ?? '' );
			$lines[] = "<a href=\"#$target\">" . StartTag::escape( $this->line_of( $field ) ) . '</a>';
		}
		if ( ! $lines ) {
			return '';
		}
		$heading = $this->form->design->language()->say( 'ui.summary', array( 'count' => count( $lines ) ) );
		return '<div class="val-summary" slot="summary" tabindex="-1" role="group" aria-labelledby="val-refused-summary" autofocus data-val-rendered>'
			. '<div id="val-refused-summary" role="heading" aria-level="2">' . StartTag::escape( $heading ) . '</div>'
			. '<ul><li>' . implode( '</li><li>', $lines ) . '</li></ul></div>';
	}

	/** A line of the summary. It starts with the field's label, unless the message does. In a repeat it names the row too. */
	private function line_of( Field $refused ): string {
		$field    = $refused->label();
		$message  = $this->at_fields[ self::id_of( $refused ) ][0];
		$is_named = 0 === strpos( $message, $field ) && ! preg_match( '/^[a-z]/', (string) substr( $message, strlen( $field ) ) );
		$line     = $is_named ? $message : preg_replace( '/\?:/', '?', $refused->language->say( 'ui.line', compact( 'field', 'message' ) ), 1 );
		if ( ! $refused->row ) {
			return $line;
		}
		$row = $refused->row->title( $this->form->design->language() );
		return $refused->language->say( 'ui.row.line', compact( 'row', 'line' ) );
	}

	/** The field of this name that can show a message. A visible field is preferred to a hidden one. */
	private function field_named( string $name ): ?Field {
		$can_show = fn( Field $field ) => Names::key( $field->name ) === Names::key( $name )
			&& ! $field->definition['disabled'] && 'hidden' !== $field->type && 'trap' !== $field->written_type();
		$fields   = '' === $name ? array() : array_filter( $this->form->names->find( $name ), $can_show );
		return current( array_filter( $fields, fn( Field $field ) => ! $field->is_hidden() ) ?: $fields ) ?: null;
	}
}
