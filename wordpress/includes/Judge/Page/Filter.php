<?php
namespace Fieldkeeper\Judge\Page;

/** Passes all the HTML in a design through a filter such as kses. */
final class Filter {
	/** @var callable */
	private $filter;

	public function __construct( callable $filter ) {
		$this->filter = $filter;
	}

	/** The markup is filtered too, since an administrator may open it in the builder and publish it again. */
	public function design( array $stored ): array {
		$stored['page'] = $this->pieces( $stored['page'] );
		return $this->members( $stored, 'markup', 'thanks' );
	}

	private function pieces( array $pieces ): array {
		foreach ( $pieces as $at => $piece ) {
			$pieces[ $at ] = is_string( $piece ) ? $this->html( $piece ) : $this->members( $piece, 'html', 'before', 'after' );
			if ( isset( $piece['row'] ) ) {
				$pieces[ $at ]['row'] = $this->pieces( $piece['row'] );
			}
		}
		return $pieces;
	}

	private function members( array $holder, string ...$keys ): array {
		foreach ( $keys as $key ) {
			if ( isset( $holder[ $key ] ) ) {
				$holder[ $key ] = $this->html( $holder[ $key ] );
			}
		}
		return $holder;
	}

	private function html( string $html ): string {
		// kses would take out only the tags of a style sheet, and leave its text on the page.
		$whole_or_nothing = fn( array $found ) => 0 === stripos( ( $this->filter )( $found[0] ), "<$found[1]" ) ? $found[0] : '';
		$html             = preg_replace_callback( '~<(style|script)\b.*?</\1>~is', $whole_or_nothing, $html ) ?? $html;

		// It would also end a tag at the `>` of `show-if="age > 17"`.
		$escape_signs = fn( array $found ) => '<' . str_replace( array( '<', '>' ), array( '&lt;', '&gt;' ), substr( $found[0], 1, -1 ) ) . '>';
		return ( $this->filter )( preg_replace_callback( '/' . StartTag::PATTERN . '/', $escape_signs, $html ) ?? $html );
	}
}
