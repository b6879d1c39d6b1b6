<?php
/** The screens and the block with which an editor makes a form and places it. */

namespace Fieldkeeper\Editor;

defined( 'ABSPATH' ) || exit;

add_action( 'enqueue_block_editor_assets', array( Assets::class, 'enqueue_for_blocks' ) );
add_action( 'template_redirect', array( PreviewPage::class, 'serve' ), -1 );

add_action( 'init', array( Block::class, 'register' ) );
add_action( 'enqueue_block_editor_assets', array( Block::class, 'enqueue' ) );
add_action( 'rest_api_init', array( Routes::class, 'register' ) );

add_action( 'load-edit.php', array( ListScreen::class, 'set_up' ) );
add_action( 'admin_post_fieldkeeper_duplicate', array( Duplicate::class, 'handle' ) );
add_filter( 'bulk_post_updated_messages', array( Messages::class, 'for_several' ), 10, 2 );

add_action( 'add_meta_boxes_fieldkeeper_form', array( EditScreen::class, 'set_up' ) );
add_filter( 'post_updated_messages', array( Messages::class, 'for_one' ) );
add_filter( '_wp_post_revision_field_post_content', array( Revisions::class, 'show_markup' ), 10, 3 );
add_action( 'admin_notices', array( Revisions::class, 'warn_after_restoring' ) );
