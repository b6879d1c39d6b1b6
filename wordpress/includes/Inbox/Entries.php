<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Database;

/** The entries that match some conditions. Each `in_…` and `with_…` gives a narrower selection. */
final class Entries {
	/** An entry may hold a megabyte of text, so this also bounds what an export keeps in memory. */
	private const BATCH_SIZE       = 50;
	private const MAX_SEARCH_WORDS = 10;

	private array $conditions = array( '1 = 1' );
	private array $values     = array();

	public static function of_site(): self {
		return new self();
	}

	public static function of_form( int $form_id ): self {
		return self::of_site()->where( 'form_id = %d', $form_id );
	}

	/** The `total` in a form's Inbox folder, and how many of those are `unread`. */
	public static function counts( int $form_id ): array {
		$inbox = self::of_form( $form_id )->in_folder( 'inbox' );
		return array(
			'total'  => $inbox->count(),
			'unread' => $inbox->unread()->count(),
		);
	}

	/** @param string|int ...$values For the condition's placeholders. */
	public function where( string $condition, ...$values ): self {
		$narrower               = clone $this;
		$narrower->conditions[] = $condition;
		$narrower->values       = array_merge( $this->values, $values );
		return $narrower;
	}

	public function in_folder( string $folder ): self {
		return $this->where( 'folder = %s', $folder );
	}

	public function unread(): self {
		return $this->where( 'is_read = 0' );
	}

	/** The table's collation has a search ignore letter case and accents. */
	public function with_words( string $query ): self {
		global $wpdb;
		$selection = $this;
		foreach ( array_slice( preg_split( '/\s+/u', $query, -1, PREG_SPLIT_NO_EMPTY ) ?: array(), 0, self::MAX_SEARCH_WORDS ) as $word ) {
			$selection = $selection->where( 'search_text LIKE %s', '%' . $wpdb->esc_like( $word ) . '%' );
		}
		return $selection;
	}

	public function older_than( int $number ): self {
		return $this->where( 'number < %d', $number );
	}

	public function count(): int {
		return Database::number( "SELECT COUNT(*) FROM {entries} {$this->where_clause()}", ...$this->values );
	}

	/** @return Entry[] */
	public function newest( int $limit, int $offset = 0 ): array {
		$sql = 'SELECT ' . Entry::COLUMNS . " FROM {entries} {$this->where_clause()} ORDER BY number DESC LIMIT $limit OFFSET $offset";
		return array_map( fn( object $row ) => new Entry( $row ), Database::rows( $sql, ...$this->values ) );
	}

	public function first(): ?Entry {
		return $this->newest( 1 )[0] ?? null;
	}

	/**
	 * Newest first, a few at a time.
	 *
	 * @return \Generator<Entry>
	 */
	public function each(): \Generator {
		$batch = $this->newest( self::BATCH_SIZE );
		while ( $batch ) {
			foreach ( $batch as $entry ) {
				yield $entry;
			}
			$batch = $this->older_than( $entry->number )->newest( self::BATCH_SIZE );
		}
	}

	/** A null argument leaves that column alone, so that marking an entry as read does not undo a move that was made meanwhile. */
	public static function change( Entry $entry, ?string $folder, ?bool $is_read ): void {
		if ( null !== $folder ) {
			Database::run( 'UPDATE {entries} SET folder = %s WHERE number = %d', $folder, $entry->number );
		}
		if ( null !== $is_read ) {
			Database::run( 'UPDATE {entries} SET is_read = %d WHERE number = %d', (int) $is_read, $entry->number );
		}
	}

	/** Their files and unsent mail go first, so that none is left behind if this is cut off. Gives how many there were. */
	public function delete(): int {
		$sql   = "SELECT number FROM {entries} {$this->where_clause()} LIMIT " . self::BATCH_SIZE;
		$count = 0;
		for ( $rows = Database::rows( $sql, ...$this->values ); $rows; $rows = Database::rows( $sql, ...$this->values ) ) {
			$numbers = implode( ', ', array_map( 'intval', array_column( $rows, 'number' ) ) );
			Database::run( "DELETE FROM {files} WHERE entry IN ( $numbers )" );
			Database::run( "DELETE FROM {mail} WHERE entry IN ( $numbers )" );
			$count += Database::run( "DELETE FROM {entries} WHERE number IN ( $numbers )" );
		}
		return $count;
	}

	private function where_clause(): string {
		return 'WHERE ' . implode( ' AND ', $this->conditions );
	}
}
