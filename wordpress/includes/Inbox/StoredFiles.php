<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Database;

/** Uploads are kept in the database. In a folder, a web server might hand them out or run them, whatever .htaccess says. */
final class StoredFiles {
	/** As base64 it stays under the smallest `max_allowed_packet` in use, 1 MB. */
	private const CHUNK_BYTES = 384 * 1024;

	public static function add( int $entry, int $file_number, string $path, int $size ): void {
		for ( $chunk_number = 0; $chunk_number * self::CHUNK_BYTES < $size; $chunk_number++ ) {
			$bytes = file_get_contents( $path, false, null, $chunk_number * self::CHUNK_BYTES, self::CHUNK_BYTES );
			if ( false === $bytes || '' === $bytes ) {
				throw new \RuntimeException( 'An upload could not be read from the temporary folder.' );
			}
			Database::run( 'INSERT INTO {files} VALUES ( %d, %d, %d, %s )', $entry, $file_number, $chunk_number, base64_encode( $bytes ) );
		}
	}

	/** @return \Generator<string> */
	public static function chunks_of( Entry $entry, int $file_number ): \Generator {
		$size = $entry->record['files'][ $file_number ]['size'];
		$sql  = 'SELECT base64 FROM {files} WHERE entry = %d AND file_number = %d AND chunk_number = %d';
		for ( $chunk_number = 0, $read = 0; $read < $size; $chunk_number++ ) {
			$bytes = base64_decode( Database::rows( $sql, $entry->number, $file_number, $chunk_number )[0]->base64 ?? '' );
			if ( '' === $bytes ) {
				throw new \RuntimeException( 'A part of the file is missing from the database.' );
			}
			$read += strlen( $bytes );
			yield $bytes;
		}
	}
}
