<?php
namespace Fieldkeeper;

/** `$wpdb`, with every statement prepared, and a failure that cannot be overlooked. `{entries}` in SQL is that table. */
final class Database {
	public static function table( string $name ): string {
		global $wpdb;
		return "{$wpdb->prefix}fieldkeeper_$name";
	}

	/**
	 * Gives the number of rows that changed.
	 *
	 * @param string|int ...$values For the placeholders.
	 */
	public static function run( string $sql, ...$values ): int {
		global $wpdb;
		$sql    = preg_replace_callback( '/\{(\w+)\}/', fn( array $match ) => self::table( $match[1] ), $sql );
		$result = $wpdb->query( $values ? $wpdb->prepare( $sql, $values ) : $sql );
		return (int) self::check( $result );
	}

	/**
	 * @param string|int ...$values For the placeholders.
	 * @return object[]
	 */
	public static function rows( string $sql, ...$values ): array {
		global $wpdb;
		self::run( $sql, ...$values );
		return $wpdb->last_result;
	}

	/**
	 * The first column of the first row, or zero.
	 *
	 * @param string|int ...$values For the placeholders.
	 */
	public static function number( string $sql, ...$values ): int {
		return (int) current( (array) ( self::rows( $sql, ...$values )[0] ?? array( 0 ) ) );
	}

	/** Gives the new row's number. */
	public static function insert( string $table, array $row ): int {
		global $wpdb;
		self::check( $wpdb->insert( self::table( $table ), $row ) );
		return $wpdb->insert_id;
	}

	/** @return mixed What `$work` returns. */
	public static function in_transaction( callable $work ) {
		global $wpdb;
		self::run( 'START TRANSACTION' );
		try {
			$result = $work();
			self::run( 'COMMIT' );
			return $result;
		} catch ( \Throwable $error ) {
			$wpdb->query( 'ROLLBACK' );
			throw $error;
		}
	}

	/**
	 * @param int|bool $result As `$wpdb` gives it.
	 * @return int|bool
	 */
	private static function check( $result ) {
		global $wpdb;
		if ( false === $result ) {
			throw new \RuntimeException( "The database refused: $wpdb->last_error" );
		}
		return $result;
	}
}
