<?php
namespace Fieldkeeper\Forms;

use Fieldkeeper\Judge\Design;
use Fieldkeeper\StoredAsPost;
use WP_Error;

/** One form of the site. */
final class Form {
	use StoredAsPost;

	public const REST_NAMESPACE = 'fieldkeeper/v1';
	private const POST_TYPE     = PostType::NAME;

	private ?Content $content = null;

	/**
	 * Publishes a new form, or with `$id`, changes that one. It checks no capability.
	 *
	 * @return self|WP_Error
	 */
	public static function save( string $title, Design $design, int $id = 0 ) {
		$fields = array(
			'post_title'   => $title,
			'post_content' => ( new Content( $design ) )->to_json(),
		);
		$saved  = self::write( $id, $fields );
		// WordPress makes no revision of a new post, and the first version would be lost at the next edit.
		if ( $saved instanceof self ) {
			wp_save_post_revision( $saved->id() );
		}
		return $saved;
	}

	/** Whether it shows on pages and takes posts. */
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
