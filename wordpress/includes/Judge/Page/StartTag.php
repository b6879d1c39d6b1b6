<?php
namespace Fieldkeeper\Judge\Page;

/** The start tag at the front of a piece of HTML, as the compiler or kses has written it. */
final class StartTag {
	private const ATTRIBUTE = '\s++([^\s"\'<>\/=]++)(?:\s*+=\s*+(?|"([^"]*+)"|\'([^\']*+)\'|([^\s"\'<>]++)))?';
	/** For any start tag, without delimiters. */
	public const PATTERN = '<([a-zA-Z][^\s\/<>]*+)((?:' . self::ATTRIBUTE . ')*+)\s*+\/?>';

	/** It is empty when the piece starts with no tag, as when a filter has taken that out. */
	public string $name = '';
	/** What follows the tag. */
	public string $rest;

	/** Their values are HTML. */
	private array $attributes = array();

	public function __construct( string $html ) {
		$this->rest = $html;
		if ( preg_match( '/^' . self::PATTERN . '/', $html, $tag ) ) {
			$this->name = strtolower( $tag[1] );
			$this->rest = (string) substr( $html, strlen( $tag[0] ) );
			preg_match_all( '/' . self::ATTRIBUTE . '/', $tag[2], $attributes, PREG_SET_ORDER );
			foreach ( $attributes as $attribute ) {
				$this->attributes[ strtolower( $attribute[1] ) ] ??= str_replace( '"', '&quot;', $attribute[2] ?? '' );
			}
		}
	}

	/** For an element's content, or an attribute. WordPress would take a bracket for the start of a shortcode. */
	public static function escape( string $text ): string {
		return preg_replace( '/\[(?=[a-z])/i', '&#091;', htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' ) );
	}

	/** Calls `$change` with each start tag in the HTML. */
	public static function change_all( string $html, callable $change ): string {
		$rewrite = function ( array $found ) use ( $change ): string {
			$tag    = new self( $found[0] );
			$before = clone $tag;
			$change( $tag );
			return $tag->attributes === $before->attributes ? $found[0] : $tag->html();
		};
		return preg_replace_callback( '/' . self::PATTERN . '/', $rewrite, $html ) ?? $html;
	}

	public function get( string $name ): ?string {
		return isset( $this->attributes[ $name ] ) ? html_entity_decode( $this->attributes[ $name ], ENT_QUOTES | ENT_HTML5, 'UTF-8' ) : null;
	}

	/** Null removes the attribute. */
	public function set( string $name, ?string $value ): self {
		if ( null === $value ) {
			unset( $this->attributes[ $name ] );
		} elseif ( $this->get( $name ) !== $value ) {
			$this->attributes[ $name ] = self::escape( $value );
		}
		return $this;
	}

	public function toggle( string $name, bool $is_on ): self {
		return $this->set( $name, $is_on ? '' : null );
	}

	/** The whole piece. */
	public function html(): string {
		$attributes = '';
		foreach ( $this->attributes as $name => $value ) {
			$attributes .= " $name=\"$value\"";
		}
		return ( '' === $this->name ? '' : "<$this->name$attributes>" ) . $this->rest;
	}
}
