<?php
/** Receives the forms' posts, keeps them as entries, mails them, and shows them to the site's owner. */

namespace Fieldkeeper\Inbox;

defined( 'ABSPATH' ) || exit;

add_action( 'rest_api_init', array( Receive\Routes::class, 'register' ) );
add_action( 'rest_api_init', array( Api\Routes::class, 'register' ) );
add_filter( 'rest_pre_serve_request', array( RawResponse::class, 'serve' ), 20, 3 );
add_filter( 'rest_allowed_cors_headers', fn( array $headers ) => array_merge( $headers, array( 'Idempotency-Key' ) ) );
add_filter( 'rest_exposed_cors_headers', fn( array $headers ) => array_merge( $headers, array( 'Retry-After' ) ) );

add_action( 'admin_menu', array( EntriesScreen::class, 'add' ) );
add_action( 'admin_menu', array( Mail\Screen::class, 'add' ), 20 );
add_action( 'admin_notices', array( Mail\Screen::class, 'warn_elsewhere' ) );

add_action( 'admin_init', array( Housekeeping::class, 'schedule' ) );
add_action( 'fieldkeeper_housekeeping', array( Housekeeping::class, 'run' ) );

add_filter( 'map_meta_cap', array( FormDeletion::class, 'require_reader' ), 10, 4 );
add_filter( 'pre_delete_post', array( FormDeletion::class, 'keep_in_trash' ), 10, 2 );
add_action( 'deleted_post', array( FormDeletion::class, 'delete_entries' ), 10, 2 );

add_action( 'admin_init', array( Privacy::class, 'suggest_policy' ) );
add_filter( 'wp_privacy_personal_data_exporters', array( Privacy::class, 'add_exporter' ) );
add_filter( 'wp_privacy_personal_data_erasers', array( Privacy::class, 'add_eraser' ) );
