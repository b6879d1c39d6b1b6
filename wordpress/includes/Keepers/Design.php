<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Files;
use Fieldkeeper\Snippets\AllowedTags;

/** A keeper's markup. Its `post_content` is `{"version":1,"markup":"…"}`. */
final class Design {
	/** The key under which `wp_insert_post`, and so the edit screen's form, takes new markup. */
	public const FIELD = 'fieldkeeper_markup';

	private const VERSION    = 1;
	private const KEEPER_TAG = '/<pet-keeper((?:\s(?:"[^"]*+"|\'[^\']*+\'|[^\'">]++)*+)?)>/i';

	public string $markup;

	private function __construct( string $markup ) {
		$this->markup = $markup;
	}

	/** The built-in game. Its species are written out, so that one more joins them and does not replace them. */
	public static function first(): self {
		$species = Files::data( 'keeper' )['species'];
		$tags    = array_map( fn( string $name ) => "<pet-species name=\"$name\">$name</pet-species>", $species );
		$tags[]  = "<pet-animal species=\"$species[0]\">$species[0]</pet-animal>";
		return new self( "<div>\n<pet-keeper>\n" . implode( "\n", $tags ) . "\n</pet-keeper>\n</div>" );
	}

	/** @param mixed $markup It must be text with a `<pet-keeper>`. */
	public static function try_markup( $markup ): ?self {
		return is_string( $markup ) && preg_match( self::KEEPER_TAG, $markup ) ? new self( $markup ) : null;
	}

	public static function try_json( string $json ): ?self {
		$stored = json_decode( $json, true );
		return self::VERSION === ( $stored['version'] ?? null ) ? self::try_markup( $stored['markup'] ?? null ) : null;
	}

	/** It has no `<`, `>` or `&`, so the filters that WordPress runs on a post's content leave it alone. */
	public function to_json(): string {
		$stored = array(
			'version' => self::VERSION,
			'markup'  => $this->markup,
		);
		return wp_json_encode( $stored, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES );
	}

	/** The keeper's `save-key`, which is the builder's “Name of the save”. */
	public function save_name(): string {
		preg_match( self::KEEPER_TAG, $this->markup, $tag );
		$attributes = array_change_key_case( wp_kses_hair( $tag[1], wp_allowed_protocols() ) );
		$name       = trim( html_entity_decode( $attributes['save-key']['value'] ?? '', ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
		return '' === $name ? 'default' : $name;
	}

	/**
	 * Every way of saving a keeper comes through here, importing included.
	 * A changed design loses any HTML that its editor may not publish. Content that is not a valid design is ignored.
	 */
	public static function check_before_saving( array $data, array $given ): array {
		if ( PostType::NAME !== $data['post_type'] ) {
			return $data;
		}
		$stored = empty( $given['ID'] ) ? '' : get_post_field( 'post_content', $given['ID'], 'raw' );
		$next   = isset( $given[ self::FIELD ] ) ? self::try_markup( wp_unslash( $given[ self::FIELD ] ) ) : self::try_json( wp_unslash( $data['post_content'] ) );
		if ( $next ) {
			// A browser posts each line break as CRLF, which is no change.
			$next->markup = str_replace( "\r\n", "\n", $next->markup );
		}
		if ( $next && $next->to_json() !== $stored && ! current_user_can( 'unfiltered_html' ) ) {
			$next = self::try_markup( AllowedTags::filter( $next->markup ) );
		}
		$data['post_content'] = wp_slash( $next ? $next->to_json() : $stored );
		return $data;
	}
}
