<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\Limits;

/** The fields that one post has: the form's own, and a set for each row that was posted. */
final class Layout {
	/** @var Field[] In the order of the page. */
	public array $fields = array();
	/** By their ids in this post. Each has its `tree`, and the name that it looks `from`. */
	public array $conditions = array();
	/** @var Row[][] By the ids that the repeats have in this post. */
	public array $rows = array();
	/** Each has the `key` of its message and a `max`. That of a repeat has its name as `field`, and its `conditions`. */
	public array $exceeded_limits = array();

	private Design $design;
	private ?PostedValues $values;
	private int $fields_left   = Limits::FIELDS;
	private ?array $field_keys = null;

	/** With no values, each repeat has one row. */
	public function __construct( Design $design, ?PostedValues $values = null ) {
		$this->design = $design;
		$this->values = $values;
		$this->add_section( $design->definition(), null );
	}

	/** The keys that a field is posted under: one, or one for each of its segments. A disabled segment has the empty key. */
	public static function keys_of( array $field ): array {
		$key_of = fn( array $control ) => ! empty( $control['disabled'] ) && ! $field['disabled'] ? '' : Names::key( $control['name'] );
		return array_map( $key_of, $field['segments'] ?? array( $field ) );
	}

	private function add_section( array $section, ?Row $row ): void {
		$next = 0;
		foreach ( $section['repeats'] as $repeat ) {
			$position = $repeat['pattern']['position'];
			$this->add_fields( array_slice( $section['fields'], $next, $position - $next ), $row );
			$this->add_repeat( $repeat, $row );
			$next = $position;
		}
		$this->add_fields( array_slice( $section['fields'], $next ), $row );

		foreach ( $section['conditions'] as $condition ) {
			$from = $condition['field'] ?? '';
			if ( $row ) {
				$from = isset( $condition['field'] ) ? Names::in_row( $row->name, $from ) : "{$row->name}[_]";
			}
			$this->conditions[ Row::id_in( $row, $condition['id'] ) ] = array(
				'tree' => $condition['tree'] ?? null,
				'from' => $from,
			);
		}
	}

	private function add_fields( array $definitions, ?Row $row ): void {
		foreach ( $definitions as $written ) {
			if ( $this->count_field() ) {
				$this->fields[] = new Field( $this->design, $written, $row );
			}
		}
	}

	private function count_field(): bool {
		if ( 0 === $this->fields_left ) {
			$this->exceeded_limits[] = array(
				'key' => 'fields',
				'max' => Limits::FIELDS,
			);
		}
		return --$this->fields_left >= 0;
	}

	private function add_repeat( array $repeat, ?Row $outer ): void {
		$name          = $outer ? preg_replace( '/\[\]$/D', '', Names::in_row( $outer->name, $repeat['name'] ) ) : $repeat['name'];
		$indexes       = $this->values ? $this->values->rows_of( $name, $this->is_field_name( $name ) ) : array( 0 );
		$is_as_written = ! $indexes && $this->is_posted_as_written( $repeat, null === $outer );
		$allowed       = array_filter( $indexes, fn( int $index ) => $index < $repeat['max'] );
		if ( $this->values && count( $allowed ) < count( $indexes ) ) {
			$this->exceeded_limits[] = array(
				'key'        => 'rows',
				'max'        => $repeat['max'],
				'field'      => $name,
				'conditions' => Row::conditions_from( $outer, $repeat['conditions'] ),
			);
		}
		// A row of unticked boxes posts nothing, so a gap is a row too.
		$count = $this->values ? max( $allowed ? max( $allowed ) + 1 : 0, $repeat['min'], (int) $is_as_written ) : 1;

		$id                = Row::id_in( $outer, $repeat['id'] );
		$this->rows[ $id ] = array();
		for ( $index = 0; $index < $count && $this->fields_left >= 0; $index++ ) {
			$left_before         = $this->fields_left;
			$row                 = new Row( $name, $index, $repeat, $outer, $is_as_written && 0 === $index );
			$this->rows[ $id ][] = $row;
			$this->add_section( $repeat['pattern'], $row );
			// A row that holds only other repeats counts as a field, or such rows could multiply without limit.
			if ( $this->fields_left === $left_before ) {
				$this->count_field();
			}
		}
	}

	/** A field may have the name of a repeat, when conditions show only one of them. */
	private function is_field_name( string $name ): bool {
		$this->field_keys ??= array_flip( array_merge( array(), ...array_column( ( new self( $this->design ) )->fields, 'keys' ) ) );
		return isset( $this->field_keys[ Names::in_first_row( Names::key( $name ) ) ] );
	}

	/** A field outside the repeat may have the same name as one in it, and then accounts for one of the values. */
	private function is_posted_as_written( array $repeat, bool $is_outermost ): bool {
		if ( ! $repeat['pattern']['postsWithoutScript'] ) {
			return false;
		}
		$outer_fields = $this->design->definition()['fields'];
		$keys_in      = fn( array $fields ) => array_merge( array(), ...array_map( array( self::class, 'keys_of' ), $fields ) );
		$outer_counts = array_count_values( $keys_in( $outer_fields ) );
		foreach ( $keys_in( $repeat['pattern']['fields'] ) as $key ) {
			if ( count( $this->values->at( $key ) ) > ( $outer_counts[ $key ] ?? 0 ) ) {
				return ! ( $is_outermost && BlankRow::drop( $repeat, $outer_fields, $this->values ) );
			}
		}
		return false;
	}
}
