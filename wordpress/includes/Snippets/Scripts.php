<?php
namespace Fieldkeeper\Snippets;

use Fieldkeeper\Files;
use const Fieldkeeper\VERSION;

/** Gives a page a script only when it shows a tag that needs it. */
final class Scripts {
	/** Each script, and the markup that needs it. */
	private const NEEDED_BY = array(
		'fieldkeeper' => '/<val-[a-z]/i',
		'pet-keeper'  => '/<pet-(keeper|card|leaderboard)/i',
	);

	/** `$name` is one of the library's entries: fieldkeeper, pet-keeper, builder or pet-builder. */
	public static function enqueue( string $name ): void {
		$handle = isset( self::NEEDED_BY[ $name ] ) ? $name : "fieldkeeper-$name";
		wp_enqueue_script( $handle, Files::url( "scripts/$name.classic.js" ), array(), VERSION, true );
	}

	/**
	 * @param mixed $html Another plugin's filter may have left anything.
	 * @return mixed The same.
	 */
	public static function enqueue_for( $html ) {
		foreach ( self::NEEDED_BY as $name => $markup ) {
			if ( is_string( $html ) && preg_match( $markup, $html ) ) {
				self::enqueue( $name );
			}
		}
		return $html;
	}
}
