<?php
namespace Fieldkeeper\Forms;

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\InvalidDesign;
use Fieldkeeper\Snippets\AllowedTags;

/**
 * A form's `post_content`: its design as JSON, with the number of that version as `number`.
 * The markup and the definition are in one text, so a revision holds and restores them together.
 */
final class Content {
	public Design $design;
	public int $number;

	public function __construct( Design $design, int $number = 1 ) {
		$this->design = $design;
		$this->number = $number;
	}

	/** @throws InvalidDesign With a message for the editor. */
	public static function from_json( string $json ): self {
		$stored = json_decode( $json, true );
		if ( ! is_array( $stored ) ) {
			throw new InvalidDesign( __( 'The form did not arrive whole.', 'fieldkeeper' ) );
		}
		$number = (int) ( $stored['number'] ?? 1 );
		unset( $stored['number'] );
		return new self( Design::from_array( $stored ), $number );
	}

	public static function try_json( string $json ): ?self {
		try {
			return self::from_json( $json );
		} catch ( InvalidDesign $error ) {
			return null;
		}
	}

	/** It has no `<`, `>` or `&`, so the filters that WordPress runs on a post's content leave it alone. */
	public function to_json(): string {
		return json_encode( array( 'number' => $this->number ) + $this->design->to_array(), JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES );
	}

	/**
	 * Every way of saving a form comes through here, restoring a revision and importing included.
	 * A changed design gets the next version number, and loses any HTML that its editor may not publish. Content that is not a valid design
	 * is ignored.
	 */
	public static function check_before_saving( array $data, array $given ): array {
		if ( PostType::NAME !== $data['post_type'] ) {
			return $data;
		}
		$stored = empty( $given['ID'] ) ? '' : get_post_field( 'post_content', $given['ID'], 'raw' );
		$before = self::try_json( $stored );
		$next   = self::try_json( wp_unslash( $data['post_content'] ) );
		if ( $next && ! $next->has_design_of( $before ) && ! current_user_can( 'unfiltered_html' ) ) {
			$next->design = $next->design->with_filtered_html( array( AllowedTags::class, 'filter' ) );
		}
		if ( $next && ! $next->has_design_of( $before ) ) {
			$next->number = $before ? $before->number + 1 : 1;
			$stored       = $next->to_json();
		}
		$data['post_content'] = wp_slash( $stored );
		return $data;
	}

	/** A price that was only added does no harm, as the earlier version does not offer it. */
	public function keeps_prices_of( self $earlier ): bool {
		return ! array_diff( $earlier->design->prices(), $this->design->prices() );
	}

	private function has_design_of( ?self $other ): bool {
		return $other && $other->design->to_array() === $this->design->to_array();
	}
}
