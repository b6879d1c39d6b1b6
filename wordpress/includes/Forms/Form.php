<?php
namespace Fieldkeeper\Forms;

use Fieldkeeper\Judge\Design;
use WP_Error;
use WP_Post;

/** One form of the site. */
final class Form {
	public const REST_NAMESPACE = 'fieldkeeper/v1';

	public WP_Post $post;
	private ?Content $content = null;

	public function __construct( WP_Post $post ) {
		$this->post = $post;
	}

	/** Finds a published form or a draft by its slug, however that is spelt or encoded. */
	public static function named( string $slug ): ?self {
		$slug = sanitize_title( $slug );
		return '' === $slug ? null : self::all( array( 'name' => $slug ) )[0] ?? null;
	}

	public static function with_id( int $id ): ?self {
		$post = $id ? get_post( $id ) : null;
		return $post && PostType::NAME === $post->post_type ? new self( $post ) : null;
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
	 * Publishes a new form, or with `$id`, changes that one. It checks no capability.
	 *
	 * @return self|WP_Error
	 */
	public static function save( string $title, Design $design, int $id = 0 ) {
		$post  = wp_slash(
			array(
				'ID'           => $id,
				'post_type'    => PostType::NAME,
				'post_title'   => $title,
				'post_content' => ( new Content( $design ) )->to_json(),
			)
		);
		$saved = $id ? wp_update_post( $post, true ) : wp_insert_post( $post + array( 'post_status' => 'publish' ), true );
		if ( is_wp_error( $saved ) ) {
			return $saved;
		}
		// WordPress makes no revision of a new post, and the first version would be lost at the next edit.
		wp_save_post_revision( $saved );
		return self::with_id( $saved );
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

	/** It shows on pages and takes posts. */
	public function is_published(): bool {
		return 'publish' === $this->post->post_status && $this->content();
	}

	/** A form that has never been saved from the builder has none. */
	public function content(): ?Content {
		return $this->content ??= Content::try_json( $this->post->post_content );
	}

	/** An earlier version, for as long as a revision holds it. */
	public function version( int $number ): ?Content {
		if ( $this->content() && $this->content()->number === $number ) {
			return $this->content();
		}
		foreach ( wp_get_post_revisions( $this->post ) as $revision ) {
			$content = Content::try_json( $revision->post_content );
			if ( $content && $content->number === $number ) {
				return $content;
			}
		}
		return null;
	}

	public function settings(): Settings {
		return Settings::of( $this->id() );
	}

	/** Where its posts go. With `$path`, an address of its API. */
	public function address( string $path = '' ): string {
		return rest_url( self::REST_NAMESPACE . "/forms/{$this->post->post_name}$path" );
	}

	/** The screen that shows its entries. */
	public function entries_screen(): string {
		return admin_url( PostType::MENU . "&page=fieldkeeper-entries&form={$this->id()}" );
	}
}
