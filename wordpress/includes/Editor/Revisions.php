<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Forms\Content;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Forms\PostType;
use WP_Post;

/** A form on WordPress's own screen of revisions. */
final class Revisions {
	/**
	 * A revision holds JSON, of which a person can read only the markup.
	 *
	 * @param mixed $text As another plugin's filter may have left it.
	 * @param mixed $field Its name.
	 * @param mixed $revision A post, or false for the one before the first.
	 * @return mixed
	 */
	public static function show_markup( $text, $field = '', $revision = null ) {
		if ( ! $revision instanceof WP_Post || PostType::NAME !== get_post_type( $revision->post_parent ?: $revision ) ) {
			return $text;
		}
		$content = Content::try_json( $revision->$field );
		return $content ? $content->design->markup() : '';
	}

	/** Restoring is a save too, and may bring other prices. */
	public static function warn_after_restoring(): void {
		$form    = 'post' === get_current_screen()->base && isset( $_GET['revision'] ) ? Form::with_id( (int) get_the_ID() ) : null;
		$content = $form ? $form->content() : null;
		foreach ( $content ? Saving::warnings_after( $form->version( $content->number - 1 ), $content ) : array() as $warning ) {
			printf( '<div class="notice notice-warning"><p>%s</p></div>', esc_html( $warning ) );
		}
	}
}
