<?php
namespace Fieldkeeper\Inbox\Receive;

use Fieldkeeper\Inbox\Words;

/** A post that is not taken, for a reason other than a wrong answer. Its code is the reply's status. */
final class Refusal extends \Exception {
	/** In seconds. */
	public int $retry_after = 0;
	private array $values;

	/** `$key` names a text in data/words.json, whose `{name}` and `{max}` are filled from `$values`. */
	public function __construct( int $status, string $key, array $values = array() ) {
		parent::__construct( $key, $status );
		$this->values = $values;
	}

	public function retry_after( int $seconds ): self {
		$this->retry_after = $seconds;
		return $this;
	}

	public function in_words( string $locale ): string {
		return preg_replace_callback( '/\{(\w+)\}/', fn( array $match ) => (string) $this->values[ $match[1] ], Words::say( $this->getMessage(), $locale ) );
	}
}
