<?php
namespace Fieldkeeper\Judge\Text;

final class Email {
	private const MAX_LENGTH = 254;

	/** HTML's grammar, with a dotted domain, and letters of any script as in RFC 6531. */
	private const ADDRESS = '/^[\p{L}\p{M}\p{N}.!#$%&\'*+\/=?^_`{|}~-]++@(?:(?!-)[\p{L}\p{M}\p{N}-]{1,63}+(?<!-)(?:\.(?!$)|$)){2,}$/uD';

	public static function is_valid( string $text ): bool {
		return ! Unicode::is_longer( $text, self::MAX_LENGTH ) && preg_match( self::ADDRESS, $text );
	}

	/** The name before the `@` keeps its case and its inner spaces: changing either could make it someone else's. */
	public static function normalize( string $text ): string {
		$space   = '[' . Unicode::SPACES . ']*';
		$address = preg_replace( '/^mailto:|^<(.*)>$/iD', '$1', Unicode::trim( Unicode::narrow( Unicode::without_invisible( $text ) ) ) );
		$domain  = fn( array $found ) => '@' . Unicode::lower( preg_replace( "/$space\\.$space/u", '.', Unicode::trim( $found[1] ) ) );
		return preg_replace_callback( "/$space@(.*)/u", $domain, $address, 1 );
	}
}
