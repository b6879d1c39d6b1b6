<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Text\Unicode;

/** What is wrong with a field, not yet in words. */
final class Failure {
	public string $rule;
	/** Picks a variant of the rule's message. */
	public ?string $key;
	/** What the message fills in. */
	public array $params;
	/** The rule's name as the author wrote it. */
	public ?string $alias = null;
	/** Words for this case, which come before those of the language. */
	public ?string $message = null;

	public function __construct( string $rule, ?string $key = null, array $params = array() ) {
		$this->rule   = $rule;
		$this->key    = $key;
		$this->params = $params;
	}

	/** The author's words come first: those on the field, and then those on the form. */
	public function message_at( Field $field ): string {
		$attributes = $field->definition['attributes'];
		$candidates = array(
			$this->written_among( $attributes ),
			$attributes['message'] ?? null,
			$this->written_among( $field->form->design->definition()['settings'] ),
			$this->message,
			$field->language->template( "$this->rule.$this->key", $this->params ),
			$field->language->template( $this->rule, $this->params ),
			$field->language->template( 'invalid', $this->params ),
		);
		$template   = current( array_diff( $candidates, array( '' ) ) );
		$about      = array(
			'field' => $field->label(),
			'value' => 'password' === $field->type ? '•••' : Unicode::trim( implode( ' ', $field->reading()->input->entries ) ),
		);
		return $field->language->fill_in( (string) $template, $this->params + $about );
	}

	/** The attribute `message-<rule>`, however the rule is spelt. */
	private function written_among( array $attributes ): ?string {
		$spellings = array( Names::of_rule( $this->rule ), Names::of_rule( $this->alias ?? $this->rule ) );
		foreach ( $attributes as $name => $text ) {
			if ( 0 === strpos( (string) $name, 'message-' ) && in_array( Names::of_rule( substr( $name, strlen( 'message-' ) ) ), $spellings, true ) ) {
				return $text;
			}
		}
		return null;
	}
}
