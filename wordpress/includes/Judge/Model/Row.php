<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Text\Language;

/** One row of a repeat. */
final class Row {
	/** Such as `rows[0]`. */
	public string $name;
	public int $index;
	/** The definition of its repeat. */
	public array $repeat;
	/** The row that its repeat is in. */
	public ?Row $outer;
	/** No script has named it, so it was posted under the names in the markup. */
	public bool $is_as_written;

	public function __construct( string $repeat_name, int $index, array $repeat, ?Row $outer, bool $is_as_written ) {
		$this->name          = "{$repeat_name}[$index]";
		$this->index         = $index;
		$this->repeat        = $repeat;
		$this->outer         = $outer;
		$this->is_as_written = $is_as_written;
	}

	/** What an id from the definition becomes in a row, or outside them all. */
	public static function id_in( ?Row $row, string $id ): string {
		return $row ? "$id $row->name" : $id;
	}

	/** The ids of conditions as seen from a row. Each is written in that row, in one around it, or outside them all. */
	public static function conditions_from( ?Row $row, array $ids ): array {
		return array_map( fn( string $id ) => self::id_in( $row ? $row->holder_of( $id ) : null, $id ), $ids );
	}

	/** What it is called on the page, after the rows around it. */
	public function title( Language $language ): string {
		$label  = $this->repeat['label'];
		$number = $this->index + 1;
		$title  = $language->say( '' === $label ? 'ui.row' : 'ui.row.named', compact( 'label', 'number' ) );
		return $this->outer ? $this->outer->title( $language ) . ", $title" : $title;
	}

	private function holder_of( string $condition_id ): ?Row {
		if ( in_array( $condition_id, array_column( $this->repeat['pattern']['conditions'], 'id' ), true ) ) {
			return $this;
		}
		return $this->outer ? $this->outer->holder_of( $condition_id ) : null;
	}
}
