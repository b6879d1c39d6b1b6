<?php
namespace Fieldkeeper\Judge\Model;

/** What a field's controls held. */
final class Input {
	/** @var string[] A text for each text control, the values of what was chosen, or the names of the files. */
	public array $entries;
	/** @var \Fieldkeeper\Judge\Upload[] */
	public array $files = array();
	/** A datatype's text is in its canonical form, and not as the language writes it. */
	public bool $is_canonical = false;
	/** Why no browser would have posted this. */
	public ?Failure $failure = null;
	/** The positions of the choices that the entries stand for, once that has been worked out. */
	public ?array $chosen = null;

	public function __construct( array $entries = array() ) {
		$this->entries = $entries;
	}

	/** Records a failure, unless there is one already. Returns an empty text to use in place of what was posted. */
	public function refuse( string $rule, ?string $key = null ): string {
		$this->failure ??= new Failure( $rule, $key );
		return '';
	}
}
