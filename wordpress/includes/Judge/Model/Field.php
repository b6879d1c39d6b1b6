<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\Rules\Rules;
use Fieldkeeper\Judge\Text\Language;

/** One field of a post: its input, its typed value, and what is wrong with it. */
final class Field {
	public PostedForm $form;
	/** Its definition as the design has it. */
	public array $written;
	/** The same, with the names and conditions that it has in its row. */
	public array $definition;
	/** What the design says PHP does with it. */
	public array $plan;
	public ?Row $row;
	public Language $language;
	public string $name;
	public string $kind;
	public string $type;
	/** What it is posted under. */
	public array $keys;
	public Input $input;

	private ?Choices $choices = null;
	private ?Reading $reading = null;
	private ?array $failures  = null;

	public function __construct( Design $design, array $written, ?Row $row ) {
		$this->written    = $written;
		$this->definition = $row ? self::place( $written, $row ) : $written;
		$this->plan       = $design->plan_of( $written['id'] );
		$this->row        = $row;
		$this->language   = $design->language( $written['locale'] );
		$this->name       = $this->definition['name'];
		$this->kind       = $written['kind'];
		$this->type       = $written['type'];
		$this->keys       = Layout::keys_of( $row && $row->is_as_written ? $written : $this->definition );
	}

	private static function place( array $definition, Row $row ): array {
		$definition['conditions'] = Row::conditions_from( $row, $definition['conditions'] );
		if ( empty( $definition['keepsName'] ) ) {
			$definition['name'] = Names::in_row( $row->name, $definition['name'] );
			foreach ( $definition['segments'] ?? array() as $index => $segment ) {
				$definition['segments'][ $index ]['name'] = Names::in_row( $row->name, $segment['name'] );
			}
		}
		return $definition;
	}

	public function set_input( Input $input ): void {
		$this->input    = $input;
		$this->reading  = null;
		$this->failures = null;
	}

	/** Takes `$text` in place of what its formula gave. */
	public function set_result( string $text ): void {
		$this->reading  = Reading::of( $this, new Input( array( $text ) ) );
		$this->failures = null;
	}

	public function label(): string {
		return '' === $this->definition['label'] ? $this->name : $this->definition['label'];
	}

	/** The `type` attribute of its `<val-field>`, which may be one of ours, such as `trap` or `fixed`. */
	public function written_type(): string {
		return strtolower( trim( $this->definition['attributes']['type'] ?? '' ) );
	}

	/** An attribute of the field, or else of the form. */
	public function setting( string $name ): ?string {
		return $this->definition['attributes'][ $name ] ?? $this->form->design->definition()['settings'][ $name ] ?? null;
	}

	/** That of its language, unless the rule `numeric` names one. */
	public function decimal_mark(): string {
		$numeric = array_column( $this->plan['rules'], 'params', 'name' )['numeric'] ?? null;
		if ( $numeric ) {
			return 'c' === $numeric['mark'] ? ',' : '.';
		}
		return $this->language->separators['decimal'];
	}

	public function has_choices(): bool {
		return isset( $this->definition['choices'] );
	}

	public function choices(): Choices {
		return $this->choices ??= new Choices( $this );
	}

	public function holds_many(): bool {
		return 'boxes' === $this->kind || 'multiple' === $this->kind || ( 'file' === $this->kind && $this->definition['multiple'] );
	}

	public function is_twin(): bool {
		return ! empty( $this->plan['isTwin'] );
	}

	public function is_exempt(): bool {
		return ! empty( $this->plan['isExempt'] );
	}

	public function is_hidden(): bool {
		return ! $this->form->are_met( $this->definition['conditions'] );
	}

	/** Whether it is among the form's values. */
	public function has_value(): bool {
		return '' !== $this->name && ! $this->definition['disabled'] && 'trap' !== $this->written_type() && ! $this->is_twin() && ! $this->is_hidden();
	}

	/** @return Field[] Those that `$name` means from here. */
	public function find( string $name ): array {
		return $this->form->names->find( $name, $this->name );
	}

	public function reading(): Reading {
		if ( $this->reading ) {
			return $this->reading;
		}
		// A placeholder while the formula is worked out, so that a circular reference cannot recurse for ever.
		$this->reading = new Reading( $this->input, '', null );
		$tree          = $this->definition['compute']['tree'] ?? null;
		if ( $tree ) {
			$this->set_result( $this->form->formulas->text_for( $this, $tree ) );
		} else {
			$this->reading = Reading::of( $this, $this->has_choices() ? $this->choices()->resolve( $this->input ) : $this->input );
		}
		return $this->reading;
	}

	/** The definitions of the choices that its value stands for, by their positions. */
	public function chosen(): array {
		$chosen = array();
		foreach ( $this->reading()->input->chosen ?? array() as $position ) {
			$chosen[ $position ] = $this->definition['choices'][ $position ];
		}
		return $chosen;
	}

	/** @return Failure[] */
	public function failures(): array {
		if ( $this->is_exempt() || $this->is_hidden() ) {
			return array();
		}
		$unreadable = $this->reading()->input->failure ?? $this->reading()->failure;
		return $this->failures ??= $unreadable ? array( $unreadable ) : Rules::run( $this );
	}

	/** A failure that only a tampered post can cause. It is reported even for a field whose rules do not run. */
	public function tampering(): ?Failure {
		$reading = $this->reading();
		return $reading->input->failure ?? ( $reading->failure && 'maxLength' === $reading->failure->rule ? $reading->failure : null );
	}
}
