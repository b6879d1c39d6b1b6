<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Limits;
use Fieldkeeper\Judge\Post;

/** Hands out a post's values by their keys, and notes which were asked for. */
final class PostedValues {
	/** The entry in which a post says how it is written. */
	private const NOTE = '_val';
	/** The entry that counts the rows of each repeat whose last row posts nothing, as in `{"rows":3}`. */
	private const ROW_COUNTS = '_rows';

	private array $entries;
	private array $empty_keys;
	private array $taken = array();
	/** The pressed button's name and value, if it has a field's name. */
	private array $button = array();
	/** By a key, the indexes that were posted directly under it, as keys. */
	private ?array $rows = null;

	public function __construct( Post $post ) {
		$this->entries    = $post->entries;
		$this->empty_keys = $post->empty_keys;
	}

	/** Whether its numbers and dates are written the same way in every language. */
	public function is_canonical(): bool {
		return (bool) preg_grep( '/(?:^| )canonical(?: |$)/D', array_filter( $this->take( self::NOTE ), 'is_string' ) );
	}

	public function at( string $key ): array {
		return $this->entries[ $key ]['values'] ?? array();
	}

	/** Gives the values at `$key` to a field, so that they are not extra. */
	public function take( string $key ): array {
		if ( '' === $key ) {
			return array();
		}
		$this->taken[ $key ] = true;
		return $this->at( $key );
	}

	public function remove( string $key, int $from, int $to ): void {
		if ( isset( $this->entries[ $key ] ) ) {
			array_splice( $this->entries[ $key ]['values'], $from, max( 0, $to - $from ) );
		}
		if ( ! $this->at( $key ) ) {
			unset( $this->entries[ $key ] );
		}
	}

	/** Takes the value at `$index` from those under `$name`, as the pressed button's. */
	public function set_aside( string $name, int $index ): void {
		$key          = Names::key( $name );
		$this->button = array( $name => array( $this->at( $key )[ $index ] ) );
		$this->remove( $key, $index, $index + 1 );
	}

	/** The values that no field asked for, by the names that they were posted under. */
	public function extra(): array {
		return $this->button + array_column( array_diff_key( $this->entries, $this->taken ), 'values', 'name' );
	}

	/**
	 * The indexes of the rows that were posted for a repeat. A list of simple values under its name makes a row of each.
	 * Where a field has that name too, the values stay for it, and only a list in JSON also makes rows.
	 */
	public function rows_of( string $name, bool $is_field_name ): array {
		$key          = Names::key( $name );
		$list         = $this->entries[ $key ] ?? null;
		$this->rows ??= $this->index_rows();
		if ( $list && ( ! $is_field_name || isset( $list['is_list'] ) ) ) {
			unset( $this->entries[ $key ]['is_list'] );
			if ( ! $is_field_name ) {
				unset( $this->entries[ $key ] );
			}
			// One row past the limit is enough to be refused.
			foreach ( array_slice( $list['values'], 0, Limits::ROWS + 1 ) as $index => $value ) {
				$row_key = $key . Names::SEPARATOR . $index;

				$this->entries[ $row_key ]['name']   ??= "{$name}[$index]";
				$this->entries[ $row_key ]['values'][] = $value;
				$this->rows[ $key ][ $index ]          = true;
			}
		}
		return array_keys( $this->rows[ $key ] ?? array() );
	}

	private function index_rows(): array {
		$rows = array();
		foreach ( array_merge( array_keys( $this->entries ), $this->empty_keys ) as $key ) {
			preg_match_all( Names::ROW_NUMBER, (string) $key, $numbers, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
			foreach ( $numbers as [ [ , $offset ], [ $digits ] ] ) {
				$rows[ substr( $key, 0, $offset ) ][ (int) min( (float) $digits, Limits::ROWS ) ] = true;
			}
		}
		$counts = $this->take( self::ROW_COUNTS )[0] ?? '';
		$counts = is_string( $counts ) && '{' === substr( $counts, 0, 1 ) ? json_decode( $counts, true, 2 ) : null;
		foreach ( array_slice( $counts ?? array(), 0, Limits::FIELDS, true ) as $name => $count ) {
			if ( is_int( $count ) && $count > 0 ) {
				$rows[ Names::key( (string) $name ) ][ min( $count - 1, Limits::ROWS ) ] = true;
			}
		}
		return $rows;
	}
}
