<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Editor\Assets;
use Fieldkeeper\Snippets\Scripts;
use WP_Post;

/** A keeper's own screen in wp-admin. The builder is a control of WordPress's form, which checks the nonce and the capability. */
final class EditScreen {
	public static function prepare( WP_Post $post ): void {
		add_action( 'edit_form_after_title', array( self::class, 'print_builder' ) );
		add_action( 'admin_enqueue_scripts', array( self::class, 'enqueue' ) );
		if ( ( new Keeper( $post ) )->is_published() ) {
			add_meta_box( 'fieldkeeper-placing', __( 'Put it on a page', 'fieldkeeper' ), array( self::class, 'print_shortcodes' ), null, 'side' );
		}
	}

	public static function enqueue(): void {
		// Autosave would save the title without the markup.
		wp_dequeue_script( 'autosave' );
		wp_enqueue_media();
		Scripts::enqueue( 'pet-builder' );
		wp_enqueue_script( Assets::register_script( 'keeper-screen', array( 'wp-i18n', 'fieldkeeper-pet-builder' ) ) );
		Assets::enqueue_style( 'editor' );
		Assets::enqueue_style( 'keeper-screen' );
	}

	public static function print_builder( WP_Post $post ): void {
		$keeper = new Keeper( $post );
		$button = '<button type="button" slot="actions" id="%s" class="button %s">%s</button>';
		printf(
			'<pet-builder no-snippet name="%s" value="%s"%s>',
			esc_attr( Design::FIELD ),
			// Unlike `esc_attr`, this encodes the markup's own entities again, so that they come back as they were.
			esc_textarea( $keeper->design()->markup ),
			$keeper->is_published() ? ' data-published' : ''
		);
		if ( current_user_can( 'upload_files' ) ) {
			printf( $button, 'fieldkeeper-add-animal', '', esc_html__( 'Add from the Media Library', 'fieldkeeper' ) );
		}
		printf( $button, 'fieldkeeper-save', 'button-primary', esc_html__( 'Save game', 'fieldkeeper' ) );
		echo '</pet-builder>';
	}

	public static function print_shortcodes( WP_Post $post ): void {
		$keeper = new Keeper( $post );
		$uses   = array(
			Embed::GAME_SHORTCODE => __( 'For the game, add the Pet keeper block, or:', 'fieldkeeper' ),
			Embed::PETS_SHORTCODE => __( 'For a profile, add the Member’s pets block, or:', 'fieldkeeper' ),
		);
		foreach ( $uses as $tag => $use ) {
			printf( '<p>%s <code>%s</code></p>', esc_html( $use ), esc_html( $keeper->shortcode( $tag ) ) );
		}
	}

	/** WordPress numbers its messages from 1 to 10, and each of them follows a save. */
	public static function add_messages( array $messages ): array {
		$messages[ PostType::NAME ] = array_fill( 1, 10, __( 'Keeper saved.', 'fieldkeeper' ) );
		return $messages;
	}
}
