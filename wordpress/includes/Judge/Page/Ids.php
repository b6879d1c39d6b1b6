<?php
namespace Fieldkeeper\Judge\Page;

/** Keeps ids apart where the same markup stands on a page more than once. */
final class Ids {
	/** As in src/core/definition/rows.ts. Each holds an id, or a list of them. */
	private const ATTRIBUTES = array(
		'id', 'for', 'form', 'list', 'headers', 'popovertarget', 'commandfor', 'href', 'aria-labelledby', 'aria-describedby',
		'aria-controls', 'aria-details', 'aria-errormessage', 'aria-owns', 'message-target', 'message-container',
		'message-template', 'layout', 'error-layout', 'data-message-target', 'data-message-container', 'data-message-template',
		'data-layout', 'data-error-layout',
	);

	/** Those that this request has shown, as keys. */
	private static array $shown = array();
	private static int $copies  = 1;

	/** The first use of an id stays as it is, so that a site's styles find it. */
	public static function made_unique( string $html ): string {
		$ids          = self::in( $html );
		$repeated     = array_intersect_key( $ids, self::$shown );
		self::$shown += $ids;
		return $repeated ? self::with_suffix( $html, $repeated, 'copy-' . ++self::$copies ) : $html;
	}

	/** The ids in the HTML, as keys. */
	public static function in( string $html ): array {
		$ids = array();
		StartTag::change_all(
			$html,
			function ( StartTag $tag ) use ( &$ids ): void {
				$ids[ $tag->get( 'id' ) ?? '' ] = true;
			}
		);
		unset( $ids[''] );
		return $ids;
	}

	/** Adds the suffix to these ids, and to the references to them. */
	public static function with_suffix( string $html, array $ids, string $suffix ): string {
		$rename = fn( array $found ) => isset( $ids[ $found[1] ] ) ? "$found[0]-$suffix" : $found[0];
		$change = function ( StartTag $tag ) use ( $rename ): void {
			// The `for` of a <val-help> is a field's name.
			foreach ( 'val-help' === $tag->name ? array( 'id' ) : self::ATTRIBUTES as $name ) {
				if ( null !== $tag->get( $name ) ) {
					$tag->set( $name, preg_replace_callback( 'href' === $name ? '/^#(.+)/' : '/#?(\S+)/', $rename, $tag->get( $name ) ) );
				}
			}
		};
		return $ids ? StartTag::change_all( $html, $change ) : $html;
	}
}
