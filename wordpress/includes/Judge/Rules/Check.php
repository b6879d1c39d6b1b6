<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Reading;
use Fieldkeeper\Judge\Text\Numbers;

/** One rule, as it runs on one field. */
final class Check {
	public string $name;
	public array $params;
	/** It stands for one of HTML's own constraints, and so follows HTML to the letter. */
	public bool $is_native;
	public Field $field;
	public Reading $reading;
	/** The field's text, or that of the one segment that the rule is for. */
	public string $text;

	private array $rule;

	public function __construct( array $rule, Field $field, string $text ) {
		$this->rule      = $rule;
		$this->name      = $rule['name'];
		$this->params    = $rule['params'];
		$this->is_native = ! empty( $rule['native'] );
		$this->field     = $field;
		$this->reading   = $field->reading();
		$this->text      = $text;
	}

	/** `$key` picks a variant of the message, which may fill in `$params` besides the rule's own. */
	public function fail( ?string $key = null, array $params = array() ): Failure {
		$failure          = new Failure( $this->name, $key, $params + $this->params );
		$failure->alias   = $this->rule['alias'] ?? null;
		$failure->message = $this->rule['message'] ?? null;
		return $failure;
	}

	public function fail_unless( bool $is_valid, ?string $key = null, array $params = array() ): ?Failure {
		return $is_valid ? null : $this->fail( $key, $params );
	}

	/** The failure for text that is not a number. The rule's own message would not help, so this one shows how to write a number. */
	public function not_a_number(): Failure {
		return $this->unreadable( 'number', array( 'example' => 12.5 ) );
	}

	public function not_a_date(): Failure {
		return $this->unreadable( 'date', array( 'example' => $this->field->language->dates['example'] ) );
	}

	/** Whether the amount is between the rule's `min` and `max`, where it has them. */
	public function is_within( float $amount ): bool {
		return $amount >= ( $this->params['min'] ?? -INF ) && $amount <= ( $this->params['max'] ?? INF );
	}

	/** The number that the text stands for. */
	public function number(): ?float {
		if ( is_float( $this->reading->value ) && $this->text === $this->reading->text ) {
			return $this->reading->value;
		}
		$figures = Numbers::in_control( $this->text, $this->field->type, $this->field->language );
		return null === $figures ? null : (float) $figures;
	}

	/** The field that the rule names. A rule does not run without it. */
	public function other_field(): ?Field {
		return isset( $this->rule['other'] ) ? $this->field->find( $this->rule['other'] )[0] : null;
	}

	private function unreadable( string $worded_as, array $params ): Failure {
		if ( $worded_as === $this->name ) {
			return $this->fail( null, $params );
		}
		$failure          = $this->fail( 'unread', $params );
		$failure->message = $this->field->language->say( $worded_as, $params );
		return $failure;
	}
}
