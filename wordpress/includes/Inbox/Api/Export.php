<?php
namespace Fieldkeeper\Inbox\Api;

use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Entries;

/** Writes entries as CSV or JSON, a few at a time, so that any number of them fits in memory. */
final class Export {
	/** A spreadsheet runs a cell that starts like this, full-width signs included, unless it is just a number. */
	private const FORMULA = '/^(?:[\t\r]|[\s\p{Z}\x{FEFF}]*[=+\-@＝＋－＠])/u';
	private const NUMBER  = '/^-\d+(?:[.,]\d+)?$/D';

	private Form $form;
	private Entries $entries;

	/** Entries that arrive meanwhile are left out, since they might need further columns. */
	public function __construct( Form $form, Entries $entries ) {
		$this->form    = $form;
		$this->entries = $entries->older_than( ( $entries->first()->number ?? 0 ) + 1 );
	}

	/** @return \Generator<string> */
	public function as_json(): \Generator {
		$separator = '';
		yield '[';
		foreach ( $this->entries->each() as $entry ) {
			yield "$separator\n" . json_encode( $entry, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
			$separator = ',';
		}
		yield "\n]\n";
	}

	/** @return \Generator<string> */
	public function as_csv(): \Generator {
		$labels  = $this->labels_by_column();
		$details = array( __( 'Folder', 'fieldkeeper' ), __( 'Form version', 'fieldkeeper' ), __( 'Id', 'fieldkeeper' ) );
		// Without its byte order mark, a spreadsheet reads a CSV's accents wrongly.
		yield "\u{FEFF}" . self::line_of( array( __( 'Received', 'fieldkeeper' ), ...array_values( $labels ), ...$details ) );
		foreach ( $this->entries->each() as $entry ) {
			$answers = self::by_column( $entry->record['answers'] );
			$cells   = array_map( fn( string $column ) => self::cell_of( $answers[ $column ] ?? null ), array_keys( $labels ) );
			yield self::line_of( array( $entry->local_time( 'Y-m-d H:i:s' ), ...$cells, $entry->folder, "$entry->form_version", $entry->id ) );
		}
	}

	/** Today's fields, and whatever else an entry has: further rows, and fields of earlier versions. */
	private function labels_by_column(): array {
		$content = $this->form->content();
		$labels  = self::with_columns_for( array(), $content ? $content->design->questions() : array() );
		foreach ( $this->entries->each() as $entry ) {
			$labels = self::with_columns_for( $labels, $entry->record['answers'] );
		}
		return $labels;
	}

	/** A new column is placed after the field that precedes it in `$fields`. A column keeps the first label that it gets. */
	private static function with_columns_for( array $labels, array $fields ): array {
		$previous = null;
		foreach ( self::by_column( $fields ) as $column => $field ) {
			if ( ! isset( $labels[ $column ] ) ) {
				$position = null === $previous ? count( $labels ) : array_search( $previous, array_keys( $labels ), true ) + 1;
				$labels   = array_slice( $labels, 0, $position ) + array( $column => $field['label'] ) + $labels;
			}
			$previous = $column;
		}
		return $labels;
	}

	/** Several fields may share a name, such as `tags[]`. */
	private static function by_column( array $fields ): array {
		$columns = array();
		$times   = array();
		foreach ( $fields as $field ) {
			$name                                  = $field['name'];
			$times[ $name ]                        = ( $times[ $name ] ?? 0 ) + 1;
			$columns[ "{$times[ $name ]} $name" ] = $field;
		}
		return $columns;
	}

	/** A number goes without its currency and grouping, for a spreadsheet to add up. Digits alone stay as typed, zeros and all. */
	private static function cell_of( ?array $answer ): string {
		$text      = $answer['text'] ?? '';
		$value     = $answer['value'] ?? null;
		$is_number = is_int( $value ) || is_float( $value );
		return $is_number && ! preg_match( '/^-?\d+(?:\.\d{1,2})?$/D', $text ) ? json_encode( $value ) : $text;
	}

	/** @param string[] $cells */
	private static function line_of( array $cells ): string {
		$write = function ( string $text ): string {
			$is_formula = preg_match( self::FORMULA, $text ) && ! preg_match( self::NUMBER, $text );
			return '"' . ( $is_formula ? "'" : '' ) . str_replace( '"', '""', $text ) . '"';
		};
		return implode( ',', array_map( $write, $cells ) ) . "\r\n";
	}
}
