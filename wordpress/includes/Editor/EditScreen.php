<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Forms\Form;
use Fieldkeeper\Forms\PostType;
use Fieldkeeper\Snippets\Scripts;
use WP_Post;

/** A form's own screen. client/form-screen.ts saves it without leaving the page, so a refusal loses no work. */
final class EditScreen {
	public static function set_up( WP_Post $post ): void {
		remove_meta_box( 'submitdiv', PostType::NAME, 'side' );
		remove_meta_box( 'slugdiv', PostType::NAME, 'normal' );
		remove_meta_box( 'revisionsdiv', PostType::NAME, 'normal' );
		add_meta_box( SettingsBox::ID, __( 'Settings', 'fieldkeeper' ), array( SettingsBox::class, 'render' ), PostType::NAME, 'normal' );
		add_filter( 'get_user_option_screen_layout_' . PostType::NAME, fn() => 1 );
		add_filter( 'screen_options_show_screen', '__return_false' );
		add_filter( 'enter_title_here', fn() => __( 'Name of the form', 'fieldkeeper' ) );
		add_action( 'edit_form_after_title', array( self::class, 'render' ) );
		add_action( 'admin_enqueue_scripts', fn() => self::enqueue( new Form( $post ) ) );
	}

	public static function render( WP_Post $post ): void {
		printf( '<noscript><div class="notice notice-error inline"><p>%s</p></div></noscript>', esc_html__( 'The form builder needs JavaScript.', 'fieldkeeper' ) );
		self::render_details( new Form( $post ) );
		echo '<div id="fieldkeeper-notices">';
		foreach ( Saving::current_warnings( new Form( $post ) ) as $warning ) {
			printf( '<div class="notice notice-warning inline"><p>%s</p></div>', esc_html( $warning ) );
		}
		echo '</div><div id="fieldkeeper-browser-only"></div>';
		printf( '<val-builder no-snippet inbox-only><div slot="actions" class="fieldkeeper-actions">%s</div></val-builder>', self::save_button() );
	}

	public static function save_button(): string {
		return sprintf(
			'<span class="fieldkeeper-status"></span><button type="button" class="button button-primary button-large fieldkeeper-save">%s</button>',
			esc_html__( 'Save', 'fieldkeeper' )
		);
	}

	private static function enqueue( Form $form ): void {
		// Autosave would store a draft with a title and no form, and warn of changes that have been saved.
		wp_dequeue_script( 'autosave' );
		Scripts::enqueue( 'builder' );
		Assets::enqueue_style( 'editor' );
		Assets::enqueue_style( 'form-screens' );
		$handle = Assets::register_form_script( 'form-screen', array( 'fieldkeeper-builder' ) );
		Assets::provide( $handle, 'fieldkeeperForm', Description::full( $form ) );
		wp_enqueue_script( $handle );
	}

	/** The script fills these in, and shows them once the form has been saved. */
	private static function render_details( Form $form ): void {
		$may_trash = EMPTY_TRASH_DAYS && current_user_can( 'delete_post', $form->id() );
		?>
		<div id="fieldkeeper-details" hidden>
			<p class="fieldkeeper-shortcode">
				<label for="fieldkeeper-shortcode"><?php esc_html_e( 'Add the Form block to a page, or this shortcode:', 'fieldkeeper' ); ?></label>
				<input type="text" id="fieldkeeper-shortcode" class="code" readonly>
				<button type="button" class="button" id="fieldkeeper-copy"><?php esc_html_e( 'Copy', 'fieldkeeper' ); ?></button>
			</p>
			<p class="fieldkeeper-links">
				<a id="fieldkeeper-entries"><?php esc_html_e( 'Entries', 'fieldkeeper' ); ?></a>
				<a href="#<?php echo esc_attr( SettingsBox::ID ); ?>"><?php esc_html_e( 'Settings', 'fieldkeeper' ); ?></a>
				<a id="fieldkeeper-revisions"><?php esc_html_e( 'Revisions', 'fieldkeeper' ); ?></a>
				<?php if ( $may_trash ) : ?>
					<a class="fieldkeeper-trash" href="<?php echo esc_url( get_delete_post_link( $form->id() ) ); ?>"><?php esc_html_e( 'Move to Trash', 'fieldkeeper' ); ?></a>
				<?php endif; ?>
			</p>
		</div>
		<?php
	}
}
