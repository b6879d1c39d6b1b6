<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\Form;

/** Copies a form with its settings, and opens the copy. */
final class Duplicate {
	private const ACTION = 'fieldkeeper_duplicate';

	public static function link_for( Form $form ): string {
		return wp_nonce_url( admin_url( 'admin-post.php?action=' . self::ACTION . "&form={$form->id()}" ), self::ACTION . $form->id() );
	}

	public static function handle(): void {
		$id = absint( $_GET['form'] ?? 0 );
		check_admin_referer( self::ACTION . $id );
		$form = Form::with_id( $id );
		if ( ! $form || ! $form->content() ) {
			wp_die( esc_html__( 'This form has been deleted, or has never been saved.', 'fieldkeeper' ), 404 );
		}
		if ( ! current_user_can( Capabilities::EDIT_FORMS ) || ! current_user_can( 'edit_post', $id ) ) {
			wp_die( esc_html__( 'Sorry, you are not allowed to edit this form.', 'fieldkeeper' ), 403 );
		}

		/* translators: %s: a form's title. */
		$copy = Form::save( sprintf( __( '%s (copy)', 'fieldkeeper' ), $form->title() ), $form->content()->design );
		if ( is_wp_error( $copy ) ) {
			wp_die( esc_html( $copy->get_error_message() ) );
		}
		// A copy of last year's form would otherwise be closed from the start.
		$settings         = $form->settings();
		$settings->closes = '';
		$settings->save( $copy->id() );
		wp_safe_redirect( add_query_arg( 'message', Messages::DUPLICATED, get_edit_post_link( $copy->id(), 'raw' ) ) );
		exit;
	}
}
