<?php
namespace Fieldkeeper\Forms;

use Fieldkeeper\Capabilities;
use WP_Post;

final class PostType {
	public const NAME = 'fieldkeeper_form';
	/** The Fieldkeeper menu, as the parent of other screens. */
	public const MENU = 'edit.php?post_type=' . self::NAME;

	private const REVISIONS = 30;

	public static function register(): void {
		$labels = array(
			'menu_name'          => 'Fieldkeeper',
			'name'               => __( 'Forms', 'fieldkeeper' ),
			'singular_name'      => __( 'Form', 'fieldkeeper' ),
			'all_items'          => __( 'Forms', 'fieldkeeper' ),
			'add_new'            => __( 'New form', 'fieldkeeper' ),
			'add_new_item'       => __( 'New form', 'fieldkeeper' ),
			'edit_item'          => __( 'Edit form', 'fieldkeeper' ),
			'search_items'       => __( 'Search forms', 'fieldkeeper' ),
			'not_found'          => __( 'No forms found.', 'fieldkeeper' ),
			'not_found_in_trash' => __( 'No forms found in Trash.', 'fieldkeeper' ),
		);
		register_post_type(
			self::NAME,
			Capabilities::for_post_type() + array(
				'labels'           => $labels,
				'show_ui'          => true,
				'menu_icon'        => 'dashicons-feedback',
				'menu_position'    => 26,
				'supports'         => array( 'title', 'revisions' ),
				'rewrite'          => false,
				'query_var'        => false,
				'delete_with_user' => false,
			)
		);
	}

	/**
	 * A cached page may post to an older version, so forms keep revisions even where the site has turned them off.
	 *
	 * @param int|bool $count As `WP_POST_REVISIONS` has it.
	 * @return int|bool
	 */
	public static function revisions_to_keep( $count, WP_Post $post ) {
		return self::NAME === $post->post_type ? self::REVISIONS : $count;
	}
}
