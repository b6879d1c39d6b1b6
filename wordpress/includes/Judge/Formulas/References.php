<?php
namespace Fieldkeeper\Judge\Formulas;

use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\NameIndex;
use Fieldkeeper\Judge\Model\Names;
use Fieldkeeper\Judge\Model\PostedForm;

/** Finds what the names in formulas stand for. */
final class References {
	private NameIndex $fields;
	/** Each field and the depth of its row, under the name of each repeat that it is in. */
	private NameIndex $repeats;
	/** The rows that ask for one repeat share its reference. */
	private array $known_repeats = array();

	public function __construct( PostedForm $form ) {
		$this->fields  = $form->names;
		$this->repeats = new NameIndex();
		foreach ( $form->fields as $field ) {
			$path = Names::path( $field->name );
			foreach ( array_keys( array_filter( $path, array( Names::class, 'is_index' ) ) ) as $at ) {
				$this->repeats->add( implode( '.', array_slice( $path, 0, $at ) ), array( $field, $at + 1 ) );
			}
		}
	}

	/** The longest start of `$name` that is a field's name wins. With none, it may be the name of a repeat. */
	public function find( string $name, string $from ): Reference {
		$steps = Names::path( $name );
		for ( $end = count( $steps ); $end > 0; $end-- ) {
			$fields = $this->fields->find( implode( '.', array_slice( $steps, 0, $end ) ), $from );
			if ( $fields ) {
				return new Reference( self::is_in_another_row( $fields[0], $name, $from ) ? array() : $fields, array_slice( $steps, $end ) );
			}
		}
		// A repeat outside all rows comes before one of the same name in the row that asks.
		$members = ( 1 === count( $steps ) ? $this->repeats->find( $name ) : array() ) ?: $this->repeats->find( $name, $from );
		if ( ! $members || ( $members[0][1] > 2 && self::is_in_another_row( $members[0][0], $name, $from ) ) ) {
			return new Reference( array() );
		}
		[ $first, $row_depth ] = $members[0];
		return $this->known_repeats[ count( $members ) . " $row_depth $first->name" ] ??= new Reference( array_column( $members, 0 ), array(), $row_depth );
	}

	/**
	 * Whether `$found` is in a sibling of the asking row, which happens when that row lacks the name. Such a match counts only if `$name`
	 * includes the repeat's name.
	 */
	private static function is_in_another_row( Field $found, string $name, string $from ): bool {
		$there = Names::path( $found->name );
		$here  = Names::path( $from );
		$fork  = array_key_first( array_diff_assoc( $there, $here ) );
		return $fork > 0 && Names::is_index( $there[ $fork ] ) && Names::is_index( $here[ $fork ] ?? '' )
			&& ! in_array( $there[ $fork - 1 ], Names::path( $name ), true );
	}
}
