<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\Formulas\Formulas;
use Fieldkeeper\Judge\Post;

/** A form with one post in it. Its fields and conditions work out their results when they are first asked. */
final class PostedForm {
	/** It takes one deal for each shared name that decides on the next. */
	private const MAX_DEALS = 10;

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
		$this->deal( null );
		$this->settle_shared_names();
		$this->formulas->withhold_negative_totals();
	}

	/** A condition that only the browser can work out counts as met. */
	public function are_met( array $condition_ids ): bool {
		foreach ( $condition_ids as $id ) {
			if ( ! isset( $this->met[ $id ] ) ) {
				$condition = $this->layout->conditions[ $id ] ?? null;
				// The first answer stands while the second is worked out, so that no condition can wait for itself.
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
	private function settle_shared_names(): void {
		if ( ! $this->layout->conditions || ! array_filter( $this->claims, fn( array $claims ) => count( $claims ) > 1 ) ) {
			return;
		}
		$dealt_for = null;
		for ( $deals = 0; $deals < self::MAX_DEALS; $deals++ ) {
			$hidden = array_map( fn( Field $field ) => $field->is_hidden(), $this->fields );
			if ( $hidden === $dealt_for ) {
				return;
			}
			$this->deal( $hidden );
			$dealt_for = $hidden;
		}
	}

	/** Gives each field its input, and forgets all results. `$hidden` tells which fields are, once that is known. */
	private function deal( ?array $hidden ): void {
		$shares = array();
		foreach ( $this->claims as $key => $claims ) {
			$positions = array_column( $claims, 'position' );
			$dealt     = array( $this->values->take( (string) $key ) );
			if ( count( $claims ) > 1 ) {
				$claimants = array_map( fn( int $position ) => $this->fields[ $position ], $positions );
				$dealt     = SharedNames::deal( $dealt[0], $claimants, $hidden ? array_map( fn( int $position ) => $hidden[ $position ], $positions ) : null );
			}
			foreach ( $claims as $turn => [ 'position' => $position, 'segment' => $segment ] ) {
				$shares[ $position ][ $segment ] = $dealt[ $turn ];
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
