<?php
namespace Fieldkeeper\Keepers;

use WP_Upgrader;

/** WordPress's own lock, which rests on the options table's unique key, and so holds with any storage engine. */
final class Lock {
	/** After this long, the lock of a request that died is taken over. */
	private const SECONDS = 30;

	/** @return mixed What `$work` gives, or null if another request holds the lock. */
	public static function around( string $name, callable $work ) {
		require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
		if ( ! WP_Upgrader::create_lock( "fieldkeeper_$name", self::SECONDS ) ) {
			return null;
		}
		try {
			return $work();
		} finally {
			WP_Upgrader::release_lock( "fieldkeeper_$name" );
		}
	}
}
