<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Files;

/** The messages that a visitor gets about a post, from data/words.json. */
final class Words {
	/** The message for `$key` in this locale, or else in English. An unknown key is taken to be the message itself. */
	public static function say( string $key, string $locale ): string {
		$words = Files::data( 'words' );
		return $words[ strtolower( strtok( $locale, '-_' ) ) ][ $key ] ?? $words['en'][ $key ] ?? $key;
	}
}
