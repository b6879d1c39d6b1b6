<?php
namespace Fieldkeeper\Keepers;

use WP_Post;
use WP_Site;

/** Deletes what the pets have stored. */
final class Removal {
	/** Deletes this site's keepers and its members' saves, for the uninstall. It needs none of the plugin's hooks. */
	public static function delete_everything(): void {
		foreach ( Keeper::all( array( 'post_status' => array_keys( get_post_stati() ) ) ) as $keeper ) {
			wp_delete_post( $keeper->id(), true );
		}
		Saves::delete_for_everyone( '' );
		delete_option( Keeper::DEFAULT_OPTION );
	}

	public static function delete_saves_of_keeper( int $post_id, WP_Post $post ): void {
		if ( PostType::NAME === $post->post_type ) {
			Saves::delete_for_everyone( "$post_id-" );
		}
	}

	/** A network's user meta outlives a site's own tables. */
	public static function delete_saves_of_site( WP_Site $site ): void {
		switch_to_blog( $site->id );
		Saves::delete_for_everyone( '' );
		restore_current_blog();
	}
}
