<?php
namespace Fieldkeeper\Judge\Formulas;

/** The value of a name that covers the rows of a repeat. */
final class Column {
	/** By each row's path, such as `rows.0`. */
	public array $cells;

	public function __construct( array $cells ) {
		$this->cells = $cells;
	}

	/** Does `$work` once or, if any of the values is a column, for each row of the most deeply nested column. */
	public static function by_row( array $values, callable $work ) {
		$deepest = null;
		foreach ( $values as $value ) {
			if ( $value instanceof self && ( ! $deepest || $value->depth() > $deepest->depth() ) ) {
				$deepest = $value;
			}
		}
		if ( ! $deepest ) {
			return $work( ...$values );
		}
		$results = array();
		foreach ( array_keys( $deepest->cells ) as $row ) {
			$results[ $row ] = $work( ...array_map( fn( $value ) => $value instanceof self ? $value->at( (string) $row ) : $value, $values ) );
		}
		return new self( $results );
	}

	/** One without rows counts as the deepest, so that the result has none. */
	private function depth(): int {
		return $this->cells ? substr_count( (string) array_key_first( $this->cells ), '.' ) : PHP_INT_MAX;
	}

	/** The cell of that row, or of the nearest row around it. */
	private function at( string $row ) {
		while ( '' !== $row && ! array_key_exists( $row, $this->cells ) ) {
			$row = substr( $row, 0, (int) strrpos( $row, '.' ) );
		}
		return $this->cells[ $row ] ?? null;
	}
}
