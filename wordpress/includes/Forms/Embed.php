<?php
namespace Fieldkeeper\Forms;

use Fieldkeeper\Editor\Assets;
use Fieldkeeper\Inbox\Closure;
use Fieldkeeper\Inbox\Words;
use Fieldkeeper\Snippets\Scripts;

/** Puts a form on a page. The page holds no nonce and nothing about the visitor, so it may be cached. */
final class Embed {
	public static function add_shortcode(): void {
		add_shortcode( 'fieldkeeper', fn( $attributes ) => self::render( (string) ( $attributes['form'] ?? '' ) ) );
	}

	public static function render( string $slug ): string {
		$form = Form::named( $slug );
		if ( ! $form || ! $form->is_published() ) {
			return self::explain_absence( $slug, $form );
		}
		$closure = Closure::of( $form );
		if ( $closure ) {
			$locale = $form->content()->design->locale();
			return sprintf( '<p class="fieldkeeper-closed" lang="%s">%s</p>', esc_attr( $locale ), esc_html( Words::say( $closure, $locale ) ) );
		}
		Scripts::enqueue( 'fieldkeeper' );
		Assets::enqueue_style( 'fieldkeeper' );
		$content = $form->content();
		return '<div class="fieldkeeper-form">' . $content->design->html( self::action_of( $form, $content ) ) . '</div>';
	}

	/**
	 * The address that the form posts to. It names the version, so that a post from a cached page is validated by the form that it showed.
	 */
	public static function action_of( Form $form, Content $content ): string {
		return add_query_arg( 'v', $content->number, $form->address() );
	}

	/** A note for editors on why no form shows. Visitors see nothing. */
	private static function explain_absence( string $slug, ?Form $form ): string {
		if ( ! current_user_can( 'edit_posts' ) ) {
			return '';
		}
		if ( $form ) {
			/* translators: %s: a form's title. */
			$reason = sprintf( __( 'The form “%s” is not published.', 'fieldkeeper' ), $form->title() );
		} elseif ( '' === $slug ) {
			$reason = __( 'No form has been chosen here. Choose one in the block, or give the shortcode its name as form="contact".', 'fieldkeeper' );
		} else {
			/* translators: %s: a form's name, as in a shortcode. */
			$reason = sprintf( __( 'There is no form “%s”. It may be in the Trash.', 'fieldkeeper' ), $slug );
		}
		return EditorNote::render( $reason );
	}
}
