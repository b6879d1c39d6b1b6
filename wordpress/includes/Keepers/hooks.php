<?php
/** The pet game: its design as a post, members' saves, and the two blocks. */

namespace Fieldkeeper\Keepers;

defined( 'ABSPATH' ) || exit;

register_activation_hook( \Fieldkeeper\PLUGIN_FILE, array( Keeper::class, 'by_default' ) );

add_action( 'init', array( PostType::class, 'register' ) );
add_filter( 'wp_insert_post_data', array( Design::class, 'check_before_saving' ), 20, 2 );
add_filter( 'wp_untrash_post_status', array( Keeper::class, 'status_after_trash' ), 10, 3 );

add_action( 'init', array( Embed::class, 'add_shortcodes' ) );
add_action( 'init', array( Blocks::class, 'register' ) );
add_action( 'enqueue_block_editor_assets', array( Blocks::class, 'prepare_editor' ) );

add_action( 'wp_ajax_fieldkeeper_game', array( PageRequests::class, 'send_game' ) );
add_action( 'wp_ajax_nopriv_fieldkeeper_game', array( PageRequests::class, 'send_game' ) );
add_action( 'wp_ajax_fieldkeeper_pets', array( PageRequests::class, 'send_pets' ) );
add_action( 'wp_ajax_nopriv_fieldkeeper_pets', array( PageRequests::class, 'send_pets' ) );
add_action( 'rest_api_init', array( SaveRoutes::class, 'register' ) );
add_action( 'rest_api_init', array( EditorRoutes::class, 'register' ) );

add_action( 'load-edit.php', array( ListScreen::class, 'prepare' ) );
add_filter( 'manage_' . PostType::NAME . '_posts_columns', array( ListScreen::class, 'columns' ) );
add_action( 'manage_' . PostType::NAME . '_posts_custom_column', array( ListScreen::class, 'print_cell' ), 10, 2 );
add_filter( 'display_post_states', array( ListScreen::class, 'mark_default' ), 10, 2 );
add_action( 'add_meta_boxes_' . PostType::NAME, array( EditScreen::class, 'prepare' ) );
add_filter( 'post_updated_messages', array( EditScreen::class, 'add_messages' ) );

add_filter( 'wp_privacy_personal_data_exporters', array( PersonalData::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', array( PersonalData::class, 'add_eraser' ) );
add_action( 'deleted_post', array( Removal::class, 'delete_saves_of_keeper' ), 10, 2 );
add_action( 'wp_uninitialize_site', array( Removal::class, 'delete_saves_of_site' ), 5 );
