<?php
namespace Fieldkeeper\Setup;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Database;
use Fieldkeeper\Forms\PostType;
use Fieldkeeper\Keepers\Removal;

/** Runs when the plugin is deleted. A site keeps everything, unless its owner has answered otherwise. */
final class Uninstall {
	/** The owner's answer on the deactivation screen. */
	public const OPTION = 'fieldkeeper_delete_data';

	public static function run(): void {
		if ( ! is_multisite() ) {
			self::clear_site();
			return;
		}
		$query = array(
			'fields' => 'ids',
			'number' => 0,
		);
		foreach ( get_sites( $query ) as $site ) {
			switch_to_blog( $site );
			self::clear_site();
			restore_current_blog();
		}
	}

	private static function clear_site(): void {
		global $wpdb;
		if ( ! get_option( self::OPTION ) ) {
			return;
		}
		foreach ( $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_type = %s", PostType::NAME ) ) as $id ) {
			wp_delete_post( (int) $id, true );
		}
		Removal::delete_everything();
		foreach ( Tables::NAMES as $table ) {
			Database::run( 'DROP TABLE IF EXISTS {' . $table . '}' );
		}
		foreach ( wp_roles()->role_objects as $role ) {
			$role->remove_cap( Capabilities::EDIT_FORMS );
			$role->remove_cap( Capabilities::READ_ENTRIES );
		}
		array_map( 'delete_option', array( Tables::OPTION, Install::CONTACT_OPTION, self::OPTION ) );
	}
}
