<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Files;
use Fieldkeeper\Forms\Embed;
use const Fieldkeeper\PLUGIN_FILE;
use const Fieldkeeper\VERSION;

/** The block `fieldkeeper/form`. */
final class Block {
	private const DEPENDENCIES = array( 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-hooks' );

	public static function register(): void {
		wp_register_style( 'fieldkeeper-form-block', Files::url( 'blocks/form/editor.css' ), array(), VERSION );
		register_block_type( dirname( PLUGIN_FILE ) . '/blocks/form', array( 'render_callback' => array( self::class, 'render' ) ) );
	}

	/**
	 * The script is enqueued here and not in block.json, so that its setup, which depends on the user, is worked out only in the editor.
	 */
	public static function enqueue(): void {
		wp_enqueue_script( Assets::register_form_script( 'form-block', self::DEPENDENCIES ) );
	}

	public static function render( array $attributes ): string {
		$form = Embed::render( $attributes['form'] );
		return '' === $form ? '' : sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), $form );
	}
}
