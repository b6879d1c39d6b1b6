<?php
namespace Fieldkeeper\Judge\Model;

use Fieldkeeper\Judge\Limits;

/** The names of fields, which may nest, as `rows[0][qty]` and `rows.0.qty` do. */
final class Names {
	/** It stands between the steps of a key. */
	public const SEPARATOR = "\0";
	public const ROW_NUMBER = '/\x00(0|[1-9]\d*)(?=\x00|$)/D';

	/** A closing `[]` adds no step, and an ill-formed name is one step. */
	public static function steps( string $name ): array {
		if ( false === strpbrk( $name, '.[' ) || ! preg_match( '/^[^.[\]]++(?:\.[^.[\]]++|\[[^[\]]++\])*+(?:\[\])?$/D', $name ) ) {
			return array( $name );
		}
		preg_match_all( '/(?|\[([^\]]+)\]|([^.[\]]+))/', $name, $steps );
		return $steps[1];
	}

	/** The steps of a name, but one that nests past the limit is one step. */
	public static function path( string $name ): array {
		$steps = self::steps( $name );
		return count( $steps ) > Limits::NESTING ? array( $name ) : $steps;
	}

	/** The same for every spelling of a name: `a.b` and `a[b]`, or `tags` and `tags[]`. */
	public static function key( string $name ): string {
		return implode( self::SEPARATOR, self::steps( $name ) );
	}

	/** The same for a key in any row. */
	public static function in_first_row( string $key ): string {
		return preg_replace( self::ROW_NUMBER, self::SEPARATOR . '0', $key );
	}

	public static function is_index( string $step ): bool {
		return '' !== $step && strspn( $step, '0123456789' ) === strlen( $step );
	}

	/** In the row `rows[2]`, `qty` is `rows[2][qty]`, and so is `rows[0][qty]`. No name, or `rows[]`, is the row itself. */
	public static function in_row( string $row, string $written ): string {
		$repeat = array_slice( self::steps( $row ), -2 )[0];
		if ( in_array( $written, array( '', '[]', "{$repeat}[]" ), true ) ) {
			return $row;
		}
		$steps = self::steps( str_replace( '[][', '[0][', $written ) );
		$name  = $row;
		foreach ( $steps as $at => $step ) {
			$is_row_number = '0' === $step && ( $steps[ $at - 1 ] ?? null ) === $repeat;
			$name          = $is_row_number ? $row : "{$name}[$step]";
		}
		return '[]' === substr( $written, -2 ) ? "{$name}[]" : $name;
	}

	/** The names of rules and messages ignore letter case and dashes. */
	public static function of_rule( string $name ): string {
		return strtolower( str_replace( '-', '', $name ) );
	}
}
