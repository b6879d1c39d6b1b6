<?php
namespace Fieldkeeper\Inbox\Receive;

/** How large a post may be. PHP drops what is over its own limits without telling the script, so those are looked for too. */
final class Limits {
	private const TEXT_BYTES = MB_IN_BYTES;
	private const FILE_BYTES = 25 * MB_IN_BYTES;
	private const POST_BYTES = 50 * MB_IN_BYTES;
	private const FILES      = 20;

	/** The limits that a form's script asks for before it uploads. */
	public static function for_script(): array {
		return array(
			'fileBytes' => self::file_bytes(),
			'postBytes' => self::post_bytes(),
			'files'     => self::files(),
		);
	}

	public static function file_bytes(): int {
		return min( self::FILE_BYTES, self::bytes_in_setting( 'upload_max_filesize' ), self::post_bytes() );
	}

	/** For a post that is not multipart. */
	public static function check_text( int $bytes ): void {
		$limit = min( self::TEXT_BYTES, self::bytes_in_setting( 'post_max_size' ) );
		if ( $bytes > $limit ) {
			throw new Refusal( 413, 'tooMuchText', array( 'max' => self::in_megabytes( $limit ) ) );
		}
	}

	/** `$values` and `$files` are as PHP has read them from a body of `$bytes`. */
	public static function check_multipart( int $bytes, array $values, array $files ): void {
		$uploads = self::list_uploads( $files );
		if ( $bytes > self::bytes_in_setting( 'post_max_size' ) || array_sum( array_column( $uploads, 'size' ) ) > self::post_bytes() ) {
			throw new Refusal( 413, 'postTooLarge', array( 'max' => self::in_megabytes( self::post_bytes() ) ) );
		}
		if ( ! filter_var( ini_get( 'file_uploads' ), FILTER_VALIDATE_BOOLEAN ) ) {
			throw new \RuntimeException( 'PHP’s file_uploads is off, so the form’s files would be lost.' );
		}
		if ( count( $uploads ) > self::files() ) {
			throw new Refusal( 413, 'tooManyFiles', array( 'max' => self::files() ) );
		}
		array_map( array( self::class, 'check_upload' ), $uploads );

		$texts = self::leaves_of( $values );
		self::check_text( array_sum( array_map( 'strlen', $texts ) ) );
		if ( count( $texts ) >= (int) ini_get( 'max_input_vars' ) ) {
			/* translators: %d: a number. */
			throw new Refusal( 413, sprintf( __( 'This site takes fewer than %d answers in one form.', 'fieldkeeper' ), ini_get( 'max_input_vars' ) ) );
		}
		if ( ! $texts && ! $files ) {
			throw new Refusal( 400, 'unreadable' );
		}
	}

	private static function check_upload( array $upload ): void {
		[ 'name' => $name, 'size' => $size, 'error' => $error ] = $upload;
		if ( $size > self::file_bytes() || in_array( $error, array( UPLOAD_ERR_INI_SIZE, UPLOAD_ERR_FORM_SIZE ), true ) ) {
			$max = self::in_megabytes( self::file_bytes() );
			throw new Refusal( 413, 'fileTooLarge', compact( 'name', 'max' ) );
		}
		if ( UPLOAD_ERR_PARTIAL === $error ) {
			throw new Refusal( 400, 'unreadable' );
		}
		if ( UPLOAD_ERR_OK !== $error ) {
			throw new \RuntimeException( "PHP could not keep an upload. Its upload error is $error." );
		}
	}

	/** The `name`, `size` and `error` of each file that was chosen. */
	private static function list_uploads( array $files ): array {
		[ $names, $sizes, $errors ] = array_map( fn( string $key ) => self::leaves_of( array_column( $files, $key ) ), array( 'name', 'size', 'error' ) );
		$uploads                    = array_map( fn( string $name, int $size, int $error ) => compact( 'name', 'size', 'error' ), $names, $sizes, $errors );
		return array_filter( $uploads, fn( array $upload ) => UPLOAD_ERR_NO_FILE !== $upload['error'] );
	}

	private static function leaves_of( array $tree ): array {
		return iterator_to_array( new \RecursiveIteratorIterator( new \RecursiveArrayIterator( $tree ) ), false );
	}

	private static function post_bytes(): int {
		return min( self::POST_BYTES, self::bytes_in_setting( 'post_max_size' ) );
	}

	/** One fewer than PHP takes, because a post that reaches PHP's limit may have lost files past it. */
	private static function files(): int {
		return min( self::FILES, (int) ini_get( 'max_file_uploads' ) - 1 );
	}

	/** To PHP, zero is no limit. */
	private static function bytes_in_setting( string $name ): int {
		$bytes = wp_convert_hr_to_bytes( ini_get( $name ) );
		return $bytes > 0 ? $bytes : PHP_INT_MAX;
	}

	/** It is rounded down, so that a file of that size fits. */
	private static function in_megabytes( int $bytes ): float {
		return floor( 100 * $bytes / MB_IN_BYTES ) / 100;
	}
}
