<?php
namespace Fieldkeeper\Judge\Formulas;

use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Names;

/** What a name in a formula stands for. */
final class Reference {
	/** @var Field[] */
	public array $fields;

	/** What follows the field's name: nothing, or the name of a `data-*` attribute. */
	private array $rest;
	/** When the name is a repeat's own, so many steps of a field's name make that of its row. */
	private ?int $row_depth;

	public function __construct( array $fields, array $rest = array(), ?int $row_depth = null ) {
		$this->fields    = $fields;
		$this->rest      = $rest;
		$this->row_depth = $row_depth;
	}

	/** `rows[0][qty]` is in the row `rows.0`. */
	public static function row_of( string $name ): string {
		$path = Names::path( $name );
		while ( $path && ! Names::is_index( end( $path ) ) ) {
			array_pop( $path );
		}
		return implode( '.', $path );
	}

	public function is_repeat(): bool {
		return null !== $this->row_depth;
	}

	/** A cache key, which is equal for references that read the same fields in the same way. */
	public function key(): string {
		$ends = $this->fields ? spl_object_id( $this->fields[0] ) . ' ' . spl_object_id( end( $this->fields ) ) : '';
		return count( $this->fields ) . " $ends $this->row_depth " . implode( '.', $this->rest );
	}

	/** A repeat's own name has a true cell for each row with a field on show. */
	public function column(): Column {
		$rows = array();
		foreach ( $this->fields as $field ) {
			if ( ! $this->is_repeat() ) {
				$rows[ self::row_of( $field->name ) ][] = $field;
			} elseif ( ! $field->is_hidden() ) {
				$rows[ implode( '.', array_slice( Names::path( $field->name ), 0, $this->row_depth ) ) ] = Item::flag( true );
			}
		}
		return new Column( $this->is_repeat() ? $rows : array_map( array( $this, 'cell_of_row' ), $rows ) );
	}

	private function cell_of_row( array $namesakes ) {
		$counted = array_filter( $namesakes, fn( Field $field ) => ! $field->is_hidden() && ! $field->is_twin() );
		$cells   = array_values( array_map( fn( Field $field ) => $this->rest ? Cells::of_data( $field, $this->rest ) : Cells::of_value( $field ), $counted ) );
		return count( $cells ) > 1 ? Values::items_of( ...$cells ) : $cells[0] ?? null;
	}
}
