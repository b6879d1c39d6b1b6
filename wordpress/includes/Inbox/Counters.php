<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Database;

/** Counts what happens within a span of time. Names are hashed with the site's salt, since they may hold an address. */
final class Counters {
	/**
	 * Counts one more, and gives the `hits` so far and the time at which the span `ends`.
	 * Inside a transaction it locks the counter's row, so other requests with the same name wait.
	 */
	public static function hit( string $name, int $seconds ): object {
		$hash = hash_hmac( 'sha256', $name, wp_salt() );
		$now  = time();
		Database::run(
			'INSERT INTO {counters} VALUES ( %s, 1, %d )
				ON DUPLICATE KEY UPDATE hits = IF( ends > %d, hits + 1, 1 ), ends = IF( ends > %d, ends, %d )',
			$hash,
			$now + $seconds,
			$now,
			$now,
			$now + $seconds
		);
		$row = Database::rows( 'SELECT hits, ends FROM {counters} WHERE name = %s', $hash )[0];
		return (object) array_map( 'intval', (array) $row );
	}

	public static function delete_ended(): void {
		Database::run( 'DELETE FROM {counters} WHERE ends < %d', time() - MINUTE_IN_SECONDS );
	}
}
