<?php
namespace Fieldkeeper\Inbox\Mail;

final class Address {
	/** One address, with nothing that a mail header would read as a name, a second address or a new line. */
	public static function is_plain( string $text ): bool {
		return (bool) preg_match( '/^[\p{L}\p{N}!#$%&\'*+\/=?^_`{|}~.-]{1,64}@[\p{L}\p{N}][\p{L}\p{M}\p{N}.-]{0,252}$/uD', $text );
	}

	/** One key for the spellings that reach the same mailbox at the large providers, as `A.b+news@…` and `ab@…` do. */
	public static function mailbox_of( string $address ): string {
		[ $user, $domain ] = explode( '@', strtolower( $address ) );
		return preg_replace( '/\+.*|\./', '', $user ) . "@$domain";
	}
}
