<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\PostType as FormPostType;

final class PostType {
	public const NAME = 'fieldkeeper_keeper';

	public static function register(): void {
		$labels = array(
			'name'               => __( 'Pet keepers', 'fieldkeeper' ),
			'singular_name'      => __( 'Pet keeper', 'fieldkeeper' ),
			'all_items'          => __( 'Pet keepers', 'fieldkeeper' ),
			'add_new'            => __( 'New keeper', 'fieldkeeper' ),
			'add_new_item'       => __( 'New keeper', 'fieldkeeper' ),
			'edit_item'          => __( 'Edit keeper', 'fieldkeeper' ),
			'search_items'       => __( 'Search keepers', 'fieldkeeper' ),
			'not_found'          => __( 'No keepers found.', 'fieldkeeper' ),
			'not_found_in_trash' => __( 'No keepers found in Trash.', 'fieldkeeper' ),
		);
		register_post_type(
			self::NAME,
			Capabilities::for_post_type() + array(
				'labels'           => $labels,
				'show_ui'          => true,
				'show_in_menu'     => FormPostType::MENU,
				'supports'         => array( 'title' ),
				'rewrite'          => false,
				'query_var'        => false,
				'delete_with_user' => false,
			)
		);
	}
}
