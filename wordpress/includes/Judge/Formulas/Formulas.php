<?php
namespace Fieldkeeper\Judge\Formulas;

use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Names;
use Fieldkeeper\Judge\Model\PostedForm;

/** Works out a post's `compute`, `show-if` and `required-if`, from the trees that the compiler has made of them. */
final class Formulas {
	private const TODAY = 'today';

	private PostedForm $form;
	private ?References $references = null;
	/** By the key of their reference. */
	private array $columns = array();
	/** In `line / sum(rows.line)` every row asks for the same sum, which is worked out once. Each has its operands and its result. */
	private array $results = array();

	public function __construct( PostedForm $form ) {
		$this->form = $form;
	}

	/** Names are looked up as from the field called `$from`, so in its row first. */
	public function holds( array $tree, string $from ): bool {
		return Values::is_true( $this->evaluate( $tree, $from ) );
	}

	public function text_for( Field $field, array $tree ): string {
		return Cells::text_in( $field, $this->evaluate( $tree, $field->name ) );
	}

	/** A total that a wrong answer has made negative is left empty, since the visitor cannot correct it there. */
	public function clear_negative_totals(): void {
		$is_negative = fn( Field $field ) => isset( $field->definition['compute']['tree'] ) && 'negative' === ( $field->reading()->failure->key ?? null );
		foreach ( array_filter( $this->form->fields, $is_negative ) as $total ) {
			if ( $this->depends_on_invalid_field( $total ) ) {
				$total->set_result( '' );
			}
		}
	}

	private function evaluate( array $tree, string $from ) {
		switch ( $tree['type'] ) {
			case 'number':
				return Item::number( Fraction::read( $tree['digits'] ) );
			case 'text':
				return Item::of_text( $tree['text'], Item::QUOTED );
			case 'flag':
				return Item::flag( $tree['value'] );
			case 'name':
				return $this->value_of( $tree['name'], $from );
			default:
				return $this->apply( $tree['operator'] ?? $tree['name'], array_map( fn( array $operand ) => $this->evaluate( $operand, $from ), $tree['operands'] ) );
		}
	}

	private function apply( string $name, array $values ) {
		if ( ! array_filter( $values, fn( $value ) => $value instanceof Column ) ) {
			return Operations::apply( $name, $values );
		}
		$key_of = fn( $value ) => $value instanceof Column ? spl_object_id( $value ) : md5( serialize( $value ) );
		$key    = "$name " . implode( ' ', array_map( $key_of, $values ) );
		// The operands are kept, or PHP could give their ids to other columns.
		$this->results[ $key ] ??= array( $values, Operations::apply( $name, $values ) );
		return $this->results[ $key ][1];
	}

	private function reference( string $name, string $from ): Reference {
		return ( $this->references ??= new References( $this->form ) )->find( $name, $from );
	}

	private function value_of( string $name, string $from ) {
		$reference = $this->reference( $name, $from );
		if ( self::TODAY === $name && ! $reference->fields ) {
			return Item::of_text( $this->form->today, Item::TEXT );
		}
		$key    = $reference->key();
		$column = $this->columns[ $key ] ?? $reference->column();

		$this->columns[ $key ] = $column;
		if ( $reference->is_repeat() || 1 !== count( $column->cells ) ) {
			return $column;
		}
		// A repeat that happens to have one row is still a column, except from inside that row or by its number.
		$row         = (string) array_key_first( $column->cells );
		$is_one_cell = '' === $row || 0 === strpos( Reference::row_of( $from ) . '.', "$row." ) || array_filter( Names::path( $name ), array( Names::class, 'is_index' ) );
		return $is_one_cell ? $column->cells[ $row ] : $column;
	}

	/** Whether any field that the visitor fills in and the total reads, itself or through other results, is wrong. */
	private function depends_on_invalid_field( Field $total ): bool {
		$reached = array( spl_object_id( $total ) => true );
		$waiting = array( $total );
		while ( $waiting ) {
			$field = array_pop( $waiting );
			if ( ! isset( $field->definition['compute'] ) && $field->failures() ) {
				return true;
			}
			foreach ( $this->fields_read_by( $field->definition['compute']['tree'] ?? array(), $field->name ) as $source ) {
				if ( ! isset( $reached[ spl_object_id( $source ) ] ) ) {
					$reached[ spl_object_id( $source ) ] = true;
					$waiting[]                           = $source;
				}
			}
		}
		return false;
	}

	private function fields_read_by( array $tree, string $from ): array {
		if ( 'name' === ( $tree['type'] ?? '' ) ) {
			return $this->reference( $tree['name'], $from )->fields;
		}
		return array_merge( array(), ...array_map( fn( array $operand ) => $this->fields_read_by( $operand, $from ), $tree['operands'] ?? array() ) );
	}
}
