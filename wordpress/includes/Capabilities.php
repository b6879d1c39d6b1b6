<?php
namespace Fieldkeeper;

/** What a user may do. A role editor can give either to any role. */
final class Capabilities {
	/** Make and change forms and keepers. */
	public const EDIT_FORMS = 'fieldkeeper_edit_forms';
	/** Read, move and delete entries. */
	public const READ_ENTRIES = 'fieldkeeper_read_entries';

	public const BY_ROLE = array(
		'administrator' => array( self::EDIT_FORMS, self::READ_ENTRIES ),
		'editor'        => array( self::EDIT_FORMS ),
	);

	/** Whether the current user may put a form or a keeper on a page. Anyone who has a block editor may. */
	public static function may_place_blocks(): bool {
		return (bool) array_filter( array( 'edit_posts', 'edit_pages', 'edit_theme_options', self::EDIT_FORMS ), 'current_user_can' );
	}

	/** The arguments of `register_post_type` that give all its posts to whoever edits forms. */
	public static function for_post_type(): array {
		$names = array(
			'create_posts',
			'edit_posts',
			'edit_others_posts',
			'edit_private_posts',
			'edit_published_posts',
			'publish_posts',
			'read_private_posts',
			'delete_posts',
			'delete_others_posts',
			'delete_private_posts',
			'delete_published_posts',
		);
		return array(
			'capabilities' => array_fill_keys( $names, self::EDIT_FORMS ),
			'map_meta_cap' => true,
		);
	}
}
