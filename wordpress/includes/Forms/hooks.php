<?php
/** Keeps forms as posts, and shows them. */

namespace Fieldkeeper\Forms;

defined( 'ABSPATH' ) || exit;

add_action( 'init', array( PostType::class, 'register' ) );
add_action( 'init', array( Embed::class, 'add_shortcode' ) );
add_filter( 'wp_insert_post_data', array( Content::class, 'check_before_saving' ), 20, 2 );
add_filter( 'wp_revisions_to_keep', array( PostType::class, 'revisions_to_keep' ), 10, 2 );
add_filter( 'wp_untrash_post_status', array( Form::class, 'status_after_trash' ), 10, 3 );
