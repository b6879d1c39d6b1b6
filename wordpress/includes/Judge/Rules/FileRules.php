<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Text\Unicode;
use Fieldkeeper\Judge\Upload;

final class FileRules {
	public static function count( Check $check ): ?Failure {
		[ 'min' => $min, 'max' => $max ] = $check->params + array( 'max' => null );

		$key = 0 === $min ? 'max' : 'range';
		$key = $min === $max ? 'exact' : $key;
		return $check->fail_unless( $check->is_within( count( $check->reading->input->files ) ), null === $max ? null : $key );
	}

	public static function size( Check $check ): ?Failure {
		foreach ( $check->reading->input->files as $file ) {
			if ( $file->size > $check->params['bytes'] ) {
				return $check->fail( null, array( 'file' => $file->name ) );
			}
		}
		return null;
	}

	public static function type( Check $check ): ?Failure {
		$types = $check->params['types'];
		foreach ( $check->reading->input->files as $file ) {
			if ( ! array_filter( $types, fn( string $type ) => self::is_of_type( $file, $type ) ) ) {
				return $check->fail( array( 'image/*' ) === $types ? 'picture' : null, array( 'file' => $file->name ) );
			}
		}
		return null;
	}

	/** Matches as HTML's `accept` does: by the end of the name, by a whole media type, or by its first half. */
	private static function is_of_type( Upload $file, string $wanted ): bool {
		if ( '.' === $wanted[0] ) {
			return substr( Unicode::lower( $file->name ), -strlen( $wanted ) ) === $wanted;
		}
		$media_type = trim( explode( ';', Unicode::lower( $file->type ) )[0] );
		return in_array( $wanted, array( '*/*', $media_type, strstr( $media_type, '/', true ) . '/*' ), true );
	}
}
