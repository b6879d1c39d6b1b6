<?php
namespace Fieldkeeper\Setup;

use Fieldkeeper\Database;

/** The plugin's tables, which are a stored format. To change them, add a migration, and keep the older fixtures opening. */
final class Tables {
	public const NAMES  = array( 'entries', 'files', 'mail', 'counters' );
	public const OPTION = 'fieldkeeper_tables';

	/** Times are seconds since 1970. Two requests may run a migration at once, so each statement must bear repeating. */
	private const MIGRATIONS = array(
		1 => array(
			'CREATE TABLE IF NOT EXISTS {entries} (
				number bigint unsigned NOT NULL AUTO_INCREMENT,
				id char(32) NOT NULL,
				form_id bigint unsigned NOT NULL,
				form_version int unsigned NOT NULL,
				folder varchar(10) NOT NULL,
				is_read tinyint NOT NULL,
				saved bigint NOT NULL,
				key_hash char(64) NULL,
				fingerprint char(64) NOT NULL,
				sender varchar(320) NOT NULL,
				record longtext NOT NULL,
				search_text longtext NOT NULL,
				PRIMARY KEY (number),
				UNIQUE KEY id (id),
				UNIQUE KEY form_key (form_id, key_hash),
				KEY form_folder (form_id, folder, number),
				KEY unread (is_read, folder, form_id)
			)',
			// As base64, which comes whole through backup and migration plugins.
			'CREATE TABLE IF NOT EXISTS {files} (
				entry bigint unsigned NOT NULL,
				file_number int unsigned NOT NULL,
				chunk_number int unsigned NOT NULL,
				base64 mediumtext NOT NULL,
				PRIMARY KEY (entry, file_number, chunk_number)
			)',
			'CREATE TABLE IF NOT EXISTS {mail} (
				id bigint unsigned NOT NULL AUTO_INCREMENT,
				entry bigint unsigned NOT NULL,
				kind varchar(10) NOT NULL,
				tries int unsigned NOT NULL,
				due bigint NOT NULL,
				error text NOT NULL,
				PRIMARY KEY (id),
				KEY entry (entry)
			)',
			'CREATE TABLE IF NOT EXISTS {counters} (
				name char(64) NOT NULL,
				hits bigint unsigned NOT NULL,
				ends bigint NOT NULL,
				PRIMARY KEY (name)
			)',
		),
	);

	/** Zero on a site that has never had them. */
	public static function version(): int {
		return (int) get_option( self::OPTION );
	}

	public static function are_current(): bool {
		return self::version() >= array_key_last( self::MIGRATIONS );
	}

	public static function migrate(): void {
		global $wpdb;
		foreach ( array_slice( self::MIGRATIONS, self::version(), null, true ) as $version => $statements ) {
			foreach ( $statements as $sql ) {
				Database::run( str_starts_with( $sql, 'CREATE TABLE' ) ? "$sql ENGINE=InnoDB {$wpdb->get_charset_collate()}" : $sql );
			}
			update_option( self::OPTION, $version );
		}
	}
}
