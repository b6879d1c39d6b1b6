<?php
namespace Fieldkeeper\Inbox;

/** Finds the question of a form that an answer belongs to. */
final class Questions {
	private array $by_name = array();

	public function __construct( array $questions ) {
		foreach ( $questions as $question ) {
			$this->by_name[ $question['name'] ] ??= $question;
		}
	}

	public function all(): array {
		return array_values( $this->by_name );
	}

	/** A form lists a repeat's questions once, as they are in its first row. */
	public function find( string $name ): ?array {
		return $this->by_name[ $name ] ?? $this->by_name[ preg_replace( '/\[\d+\]/', '[0]', $name ) ] ?? null;
	}
}
