<?php
namespace Fieldkeeper\Keepers;

use RuntimeException;
use stdClass;

/**
 * A member's saves on this site. Each is a row of user meta, `<table prefix>fieldkeeper_save_<game>`, that holds
 * `{"version":1,"revision":"…","save":{…}}`.
 *
 * It uses SQL, because `update_user_meta` cannot tell a lost race from a failure, and may read from a stale cache.
 */
final class Saves {
	private const VERSION = 1;

	private int $member;

	public function __construct( int $member ) {
		$this->member = $member;
	}

	/**
	 * Gives `revision` and `save`, or null if the member has not played this game.
	 *
	 * @throws RuntimeException If there may be a save that cannot be read.
	 */
	public function read( string $game ): ?stdClass {
		$text = $this->text_of( $game );
		if ( null === $text ) {
			return null;
		}
		$stored = json_decode( $text );
		if ( self::VERSION !== ( $stored->version ?? null ) ) {
			throw new RuntimeException( 'The save is damaged, or from a newer version.' );
		}
		return $stored;
	}

	/**
	 * Stores a member's first save. Gives its revision, or null if another request got there first.
	 *
	 * @throws RuntimeException If the database fails.
	 */
	public function create( string $game, string $json ): ?string {
		// User meta has no unique key, so two first saves could both be inserted.
		return Lock::around( "first_save_$this->member", fn() => null === $this->text_of( $game ) ? $this->insert( $game, $json ) : null );
	}

	/**
	 * Compares and writes in one statement. Gives the new revision, or null if `$revision` is not the stored one.
	 *
	 * @throws RuntimeException If the database fails.
	 */
	public function replace( string $game, string $revision, string $json ): ?string {
		global $wpdb;
		$next    = self::new_revision();
		$changed = $wpdb->query(
			$wpdb->prepare(
				"UPDATE $wpdb->usermeta SET meta_value = %s WHERE user_id = %d AND meta_key = %s AND meta_value LIKE %s",
				self::opening( $next ) . $json . '}',
				$this->member,
				self::key_of( $game ),
				$wpdb->esc_like( self::opening( $revision ) ) . '%'
			)
		);
		return $this->was_written( $changed ) ? $next : null;
	}

	/** Each row's text, by its game. */
	public function all(): array {
		global $wpdb;
		$rows = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT meta_key, meta_value FROM $wpdb->usermeta WHERE user_id = %d AND meta_key LIKE %s ORDER BY umeta_id",
				$this->member,
				$wpdb->esc_like( self::key_of( '' ) ) . '%'
			)
		);
		$all  = array();
		foreach ( $rows as $row ) {
			$all[ substr( $row->meta_key, strlen( self::key_of( '' ) ) ) ] = $row->meta_value;
		}
		return $all;
	}

	public function delete( string $game ): bool {
		return delete_user_meta( $this->member, self::key_of( $game ) );
	}

	public static function count_players( string $game ): int {
		global $wpdb;
		return (int) $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM $wpdb->usermeta WHERE meta_key = %s", self::key_of( $game ) ) );
	}

	/** Deletes every member's saves of the games whose names start with `$start`. */
	public static function delete_for_everyone( string $start ): void {
		global $wpdb;
		$pattern = $wpdb->esc_like( self::key_of( $start ) ) . '%';
		foreach ( $wpdb->get_col( $wpdb->prepare( "SELECT DISTINCT meta_key FROM $wpdb->usermeta WHERE meta_key LIKE %s", $pattern ) ) as $key ) {
			delete_metadata( 'user', 0, $key, '', true );
		}
	}

	/** The sites of a network share their users, so the key starts with the site's table prefix, as a user option's does. */
	private static function key_of( string $game ): string {
		global $wpdb;
		return $wpdb->get_blog_prefix() . "fieldkeeper_save_$game";
	}

	/** A row's text, up to the save itself. */
	private static function opening( string $revision ): string {
		return sprintf( '{"version":%d,"revision":"%s","save":', self::VERSION, $revision );
	}

	private static function new_revision(): string {
		return bin2hex( random_bytes( 12 ) );
	}

	private function text_of( string $game ): ?string {
		global $wpdb;
		$text = $wpdb->get_var(
			$wpdb->prepare( "SELECT meta_value FROM $wpdb->usermeta WHERE user_id = %d AND meta_key = %s", $this->member, self::key_of( $game ) )
		);
		if ( $wpdb->last_error ) {
			throw new RuntimeException( $wpdb->last_error );
		}
		return $text;
	}

	private function insert( string $game, string $json ): ?string {
		global $wpdb;
		$revision = self::new_revision();
		$row      = array(
			'user_id'    => $this->member,
			'meta_key'   => self::key_of( $game ),
			'meta_value' => self::opening( $revision ) . $json . '}',
		);
		return $this->was_written( $wpdb->insert( $wpdb->usermeta, $row ) ) ? $revision : null;
	}

	/** @param int|false $rows What `$wpdb` gave for a write. */
	private function was_written( $rows ): bool {
		if ( false === $rows ) {
			throw new RuntimeException( 'The database refused the save.' );
		}
		wp_cache_delete( $this->member, 'user_meta' );
		return $rows > 0;
	}
}
