<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\PostType;
use WP_Post;

/** A form's entries go with it, so only someone who may read them can delete a form that has any. */
final class FormDeletion {
	/** @param mixed $capability Its name. Other plugins sometimes pass something that is not a string. */
	public static function require_reader( array $needed, $capability, int $user_id, array $details ): array {
		$post = 'delete_post' === $capability && isset( $details[0] ) ? get_post( $details[0] ) : null;
		// The same capability moves a post to the Trash, which harms nothing.
		$is_for_good = $post && ( 'trash' === $post->post_status || ! EMPTY_TRASH_DAYS );
		return $is_for_good && self::has_entries( $post ) ? array_merge( $needed, array( Capabilities::READ_ENTRIES ) ) : $needed;
	}

	/**
	 * WordPress empties the Trash by itself after 30 days, with nobody there to ask.
	 *
	 * @param mixed $outcome Null lets the deletion go ahead.
	 * @return mixed
	 */
	public static function keep_in_trash( $outcome, WP_Post $post ) {
		return doing_action( 'wp_scheduled_delete' ) && self::has_entries( $post ) ? false : $outcome;
	}

	public static function delete_entries( int $post_id, ?WP_Post $post = null ): void {
		if ( $post && PostType::NAME === $post->post_type ) {
			Entries::of_form( $post_id )->delete();
		}
	}

	private static function has_entries( WP_Post $post ): bool {
		return PostType::NAME === $post->post_type && Entries::of_form( $post->ID )->count() > 0;
	}
}
