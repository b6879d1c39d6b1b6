<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\Formulas\Formulas;
use Fieldkeeper\Judge\Post;

/** A form with one post in it. Its fields and conditions work out their results when they are first asked. */
final class PostedForm {
	/** One pass is needed for each shared name whose value decides which field gets the next shared name. */
	private const MAX_PASSES = 10;

	public Design $design;
	public Layout $layout;
	public PostedValues $values;
	public Formulas $formulas;
	/** @var Field[] */
	public array $fields;
	public NameIndex $names;
	/** As in `2027-03-04`. */
	public string $today;
	/** What `Choices` has counted, by the ids in the design. */
	public array $quotas = array();

	/** Whether each condition is met, by its id. */
	private array $met = array();
	/** By a key, the field and the segment of each control that is posted under it. */
	private array $claims = array();

	public function __construct( Design $design, Post $post, \DateTimeImmutable $now ) {
		$this->design = $design;
		$this->today  = $now->format( 'Y-m-d' );
		$this->values = new PostedValues( $post );
		$this->layout = new Layout( $design, $this->values );
		$this->fields = $this->layout->fields;
		$this->names  = new NameIndex();
		foreach ( $this->fields as $position => $field ) {
			$field->form = $this;
			$this->names->add( $field->name, $field );
			foreach ( $field->definition['disabled'] ? array() : array_diff( $field->keys, array( '' ) ) as $segment => $key ) {
				$this->claims[ $key ][] = compact( 'position', 'segment' );
			}
		}
		PressedButton::set_aside( $design->definition()['namedButtons'], $this->fields, $this->values );
		$this->distribute( null );
		$this->resolve_shared_names();
		$this->formulas->clear_negative_totals();
	}

	/** A condition that only the browser can work out counts as met. */
	public function are_met( array $condition_ids ): bool {
		foreach ( $condition_ids as $id ) {
			if ( ! isset( $this->met[ $id ] ) ) {
				$condition = $this->layout->conditions[ $id ] ?? null;
				// Count it as met while it is worked out, so that a circular reference cannot recurse for ever.
				$this->met[ $id ] = true;
				$this->met[ $id ] = ! isset( $condition['tree'] ) || $this->formulas->holds( $condition['tree'], $condition['from'] );
			}
			if ( ! $this->met[ $id ] ) {
				return false;
			}
		}
		return true;
	}

	/** Conditions decide which field a value under a shared name belongs to, and formulas must then see it there. */
	private function resolve_shared_names(): void {
		if ( ! $this->layout->conditions || ! array_filter( $this->claims, fn( array $claims ) => count( $claims ) > 1 ) ) {
			return;
		}
		$hidden_before = null;
		for ( $pass = 0; $pass < self::MAX_PASSES; $pass++ ) {
			$hidden = array_map( fn( Field $field ) => $field->is_hidden(), $this->fields );
			if ( $hidden === $hidden_before ) {
				return;
			}
			$this->distribute( $hidden );
			$hidden_before = $hidden;
		}
	}

	/** Gives each field its input, and forgets all results. `$hidden` says which fields are hidden, once that is known. */
	private function distribute( ?array $hidden ): void {
		$shares = array();
		foreach ( $this->claims as $key => $claims ) {
			$positions = array_column( $claims, 'position' );
			$posted    = array( $this->values->take( (string) $key ) );
			if ( count( $claims ) > 1 ) {
				$claimants = array_map( fn( int $position ) => $this->fields[ $position ], $positions );
				$posted    = SharedNames::distribute( $posted[0], $claimants, $hidden ? array_map( fn( int $position ) => $hidden[ $position ], $positions ) : null );
			}
			foreach ( $claims as $turn => [ 'position' => $position, 'segment' => $segment ] ) {
				$shares[ $position ][ $segment ] = $posted[ $turn ];
			}
		}
		$reader = new InputReader( $this->values );
		foreach ( $this->fields as $position => $field ) {
			$field->set_input( $reader->read( $field, $shares[ $position ] ?? array() ) );
		}
		$this->met      = array();
		$this->formulas = new Formulas( $this );
	}
}
