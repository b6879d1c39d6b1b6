<?php
namespace Fieldkeeper\Judge\Model;

/** Finds things by the names that rules and formulas have for them. */
final class NameIndex {
	private array $by_key = array();

	/**
	 * `a[0][b][1][c]` answers to `a.0.b.1.c`, `a.0.b.c` and `a.b.c`, so that one name can cover a list's rows.
	 *
	 * @param mixed $thing What has that name.
	 */
	public function add( string $name, $thing ): void {
		$path = Names::path( $name );

		$this->by_key[ implode( '.', $path ) ][] = $thing;
		for ( $step = count( $path ) - 1; $step > 0; $step-- ) {
			if ( Names::is_index( $path[ $step ] ) ) {
				array_splice( $path, $step, 1 );
				$this->by_key[ implode( '.', $path ) ][] = $thing;
			}
		}
	}

	/** What `$name` means when it is written on the field called `$from`. That field's own row comes first. */
	public function find( string $name, string $from = '' ): array {
		$wanted = implode( '.', Names::path( $name ) );
		$around = Names::path( $from );
		while ( count( $around ) > 1 ) {
			array_pop( $around );
			$found = $this->by_key[ implode( '.', $around ) . ".$wanted" ] ?? null;
			if ( $found ) {
				return $found;
			}
		}
		return $this->by_key[ $wanted ] ?? array();
	}
}
