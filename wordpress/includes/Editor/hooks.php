<?php
/** The screens and the block with which an editor makes a form and places it. */

namespace Fieldkeeper\Editor;

defined( 'ABSPATH' ) || exit;

add_action( 'enqueue_block_editor_assets', array( Assets::class, 'enqueue_for_blocks' ) );
add_action( 'template_redirect', array( PreviewPage::class, 'serve' ), -1 );
