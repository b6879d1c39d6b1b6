<?php
/** Makes the tags work where someone has pasted them. */

namespace Fieldkeeper\Snippets;

defined( 'ABSPATH' ) || exit;

add_filter( 'pre_kses', array( AllowedTags::class, 'note_message_attributes' ) );
add_filter( 'wp_kses_allowed_html', array( AllowedTags::class, 'allow_in_posts' ), 10, 2 );
add_filter( 'wp_kses_uri_attributes', array( AllowedTags::class, 'check_addresses' ) );
add_filter( 'tiny_mce_before_init', array( ClassicEditor::class, 'keep_tags' ) );
add_filter( 'the_content', array( Scripts::class, 'enqueue_for' ), PHP_INT_MAX );
add_filter( 'widget_text', array( Scripts::class, 'enqueue_for' ), PHP_INT_MAX );
add_filter( 'render_block', array( Scripts::class, 'enqueue_for' ), PHP_INT_MAX );
add_filter( 'render_block', array( LostAnswers::class, 'watch_block' ), 10, 2 );
add_filter( 'widget_text', array( LostAnswers::class, 'watch' ) );
add_action( 'template_redirect', array( LostAnswers::class, 'mark_stray_post' ), PHP_INT_MAX );
