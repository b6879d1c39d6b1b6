<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\StoredAsPost;
use WP_Error;

/** One pet game of the site. */
final class Keeper {
	use StoredAsPost;

	/** It holds the ID of the keeper that a block or a shortcode shows when it names none. */
	public const DEFAULT_OPTION = 'fieldkeeper_default_keeper';
	private const POST_TYPE     = PostType::NAME;

	/** The default keeper, which is made if the site has none. */
	public static function by_default(): ?self {
		return self::with_id( (int) get_option( self::DEFAULT_OPTION ) ) ?? Lock::around( 'default_keeper', fn() => self::add_default() );
	}

	public static function named_or_default( string $slug ): ?self {
		return '' === $slug ? self::by_default() : self::named( $slug );
	}

	public static function published_with_id( int $id ): ?self {
		$keeper = self::with_id( $id );
		return $keeper && $keeper->is_published() ? $keeper : null;
	}

	/**
	 * Publishes a new keeper, or with `$id`, changes that one. It checks no capability.
	 *
	 * @return self|WP_Error
	 */
	public static function save( string $title, Design $design, int $id = 0 ) {
		$fields = array(
			'post_title'  => $title,
			Design::FIELD => $design->markup,
		);
		return self::write( $id, $fields );
	}

	public function is_default(): bool {
		return (int) get_option( self::DEFAULT_OPTION ) === $this->id();
	}

	public function is_published(): bool {
		return 'publish' === $this->post->post_status;
	}

	public function design(): Design {
		return Design::try_json( $this->post->post_content ) ?? Design::first();
	}

	/**
	 * Names the game that is being played, in members' accounts and in guests' browsers. It changes with the name of
	 * the save, and with nothing else. A keeper whose save is called `none` has no game to keep.
	 */
	public function game(): ?string {
		$name = $this->design()->save_name();
		return 'none' === $name ? null : $this->id() . '-' . substr( md5( $name ), 0, 12 );
	}

	/** `$tag` is one of the two shortcodes. */
	public function shortcode( string $tag ): string {
		return $this->is_default() ? "[$tag]" : "[$tag keeper=\"{$this->slug()}\"]";
	}

	private static function add_default(): ?self {
		$keeper = self::save( __( 'Pets', 'fieldkeeper' ), Design::first() );
		if ( is_wp_error( $keeper ) ) {
			return null;
		}
		update_option( self::DEFAULT_OPTION, $keeper->id() );
		return $keeper;
	}
}
