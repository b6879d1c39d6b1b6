<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Editor\Assets;
use WP_Block;
use const Fieldkeeper\PLUGIN_FILE;

/** The game's block, and the block with a member's pets. */
final class Blocks {
	private const SCRIPT_NEEDS = array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-data', 'wp-element', 'wp-i18n' );

	public static function register(): void {
		// Both block.json files name this script.
		Assets::register_script( 'keeper-blocks', self::SCRIPT_NEEDS );
		$folder = dirname( PLUGIN_FILE ) . '/blocks';
		register_block_type( "$folder/keeper", array( 'render_callback' => array( self::class, 'render_game' ) ) );
		register_block_type( "$folder/pets", array( 'render_callback' => array( self::class, 'render_pets' ) ) );
	}

	public static function prepare_editor(): void {
		$settings = array(
			'keeperScript'  => Assets::script_url( 'pet-keeper.classic' ),
			'builderScript' => Assets::script_url( 'pet-builder.classic' ),
			'firstMarkup'   => Design::first()->markup,
			'mayEdit'       => current_user_can( Capabilities::EDIT_FORMS ),
			'user'          => get_current_user_id(),
		);
		Assets::provide( 'fieldkeeper-keeper-blocks', 'fieldkeeperKeeperBlocks', $settings );
	}

	public static function render_game( array $attributes ): string {
		return self::wrap( Embed::game( $attributes['keeper'] ) );
	}

	public static function render_pets( array $attributes, string $content, WP_Block $block ): string {
		return self::wrap( Embed::pets( $attributes['keeper'], (string) $attributes['member'], isset( $block->context['queryId'] ) ) );
	}

	private static function wrap( string $html ): string {
		return '' === $html ? '' : sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), $html );
	}
}
