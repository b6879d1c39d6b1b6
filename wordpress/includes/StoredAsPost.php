<?php
namespace Fieldkeeper;

use WP_Post;

/** For a form or a keeper. The class names its post type in the constant `POST_TYPE`. */
trait StoredAsPost {
	public WP_Post $post;

	public function __construct( WP_Post $post ) {
		// On an edit screen, a user who has turned the visual editor off is given the content with its quotes escaped.
		$this->post = $post->filter( 'raw' ) ?: $post;
	}

	/** Finds a published one or a draft by its slug, however that is spelt or encoded. */
	public static function named( string $slug ): ?self {
		$name = sanitize_title( $slug );
		return '' === $name ? null : self::all( array( 'name' => $name ) )[0] ?? null;
	}

	public static function with_id( int $id ): ?self {
		$post = $id ? get_post( $id ) : null;
		return $post && self::POST_TYPE === $post->post_type ? new self( $post ) : null;
	}

	/**
	 * Those that are not in the Trash, by title.
	 *
	 * @return self[]
	 */
	public static function all( array $query = array() ): array {
		$query += array(
			'post_type'   => self::POST_TYPE,
			'post_status' => array( 'publish', 'future', 'draft', 'pending', 'private' ),
			'numberposts' => -1,
			'orderby'     => 'title',
			'order'       => 'ASC',
		);
		return array_map( fn( WP_Post $post ) => new self( $post ), get_posts( $query ) );
	}

	/** One that comes back from the Trash shows again at once, and not as a draft. */
	public static function status_after_trash( string $status, int $post_id, string $before ): string {
		return self::POST_TYPE === get_post_type( $post_id ) && $before ? $before : $status;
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

	/**
	 * Publishes a new post with these fields, or with `$id`, changes that one.
	 *
	 * @return self|\WP_Error
	 */
	private static function write( int $id, array $fields ) {
		$post  = wp_slash(
			$fields + array(
				'ID'        => $id,
				'post_type' => self::POST_TYPE,
			)
		);
		$saved = $id ? wp_update_post( $post, true ) : wp_insert_post( $post + array( 'post_status' => 'publish' ), true );
		return is_wp_error( $saved ) ? $saved : self::with_id( $saved );
	}
}
