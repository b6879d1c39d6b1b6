<?php
namespace Fieldkeeper\Keepers;

use WP_Error;
use WP_Post;

/** One pet game of the site. */
final class Keeper {
	/** It holds the ID of the keeper that a block or a shortcode shows when it names none. */
	public const DEFAULT_OPTION = 'fieldkeeper_default_keeper';

	public WP_Post $post;

	public function __construct( WP_Post $post ) {
		$this->post = $post;
	}

	/** The default keeper, which is made if the site has none. */
	public static function by_default(): ?self {
		return self::with_id( (int) get_option( self::DEFAULT_OPTION ) ) ?? Lock::around( 'default_keeper', fn() => self::add_default() );
	}

	/** With an empty slug, the default keeper. */
	public static function named( string $slug ): ?self {
		if ( '' === $slug ) {
			return self::by_default();
		}
		$name = sanitize_title( $slug );
		return '' === $name ? null : self::all( array( 'name' => $name ) )[0] ?? null;
	}

	public static function with_id( int $id ): ?self {
		$post = $id ? get_post( $id ) : null;
		return $post && PostType::NAME === $post->post_type ? new self( $post ) : null;
	}

	public static function published_with_id( int $id ): ?self {
		$keeper = self::with_id( $id );
		return $keeper && $keeper->is_published() ? $keeper : null;
	}

	/**
	 * Those that are not in the Trash, by title.
	 *
	 * @return self[]
	 */
	public static function all( array $query = array() ): array {
		$query += array(
			'post_type'   => PostType::NAME,
			'post_status' => array( 'publish', 'future', 'draft', 'pending', 'private' ),
			'numberposts' => -1,
			'orderby'     => 'title',
			'order'       => 'ASC',
		);
		return array_map( fn( WP_Post $post ) => new self( $post ), get_posts( $query ) );
	}

	/**
	 * Publishes a new keeper, or with `$id`, changes that one. It checks no capability.
	 *
	 * @return self|WP_Error
	 */
	public static function save( string $title, Design $design, int $id = 0 ) {
		$post  = wp_slash(
			array(
				'ID'          => $id,
				'post_type'   => PostType::NAME,
				'post_title'  => $title,
				Design::FIELD => $design->markup,
			)
		);
		$saved = $id ? wp_update_post( $post, true ) : wp_insert_post( $post + array( 'post_status' => 'publish' ), true );
		return is_wp_error( $saved ) ? $saved : self::with_id( $saved );
	}

	public function id(): int {
		return $this->post->ID;
	}

	/** As a person writes it in a shortcode. */
	public function slug(): string {
		return urldecode( $this->post->post_name );
	}

	/** Plain text. */
	public function title(): string {
		return wp_specialchars_decode( $this->post->post_title, ENT_QUOTES ) ?: $this->slug();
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
