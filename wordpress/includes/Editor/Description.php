<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\Embed;
use Fieldkeeper\Forms\Form;

/** What the editors' scripts are told about a form. client/blocks/form/designs.ts has the same shapes. */
final class Description {
	public static function brief( Form $form ): array {
		return array(
			'id'          => $form->id(),
			'slug'        => $form->slug(),
			'title'       => 'auto-draft' === $form->post->post_status ? '' : $form->title(),
			'isPublished' => $form->is_published(),
		);
	}

	/** Someone who cannot edit forms gets only what a visitor could see. */
	public static function full( Form $form ): array {
		$content = $form->content();
		return self::brief( $form ) + array(
			'html'          => $content ? $content->design->html( Embed::action_of( $form, $content ) ) : '',
			'entriesScreen' => current_user_can( Capabilities::READ_ENTRIES ) ? $form->entries_screen() : null,
			'editing'       => current_user_can( 'edit_post', $form->id() ) ? self::for_editing( $form ) : null,
		);
	}

	public static function shortcode_of( Form $form ): string {
		return sprintf( '[fieldkeeper form="%s"]', $form->slug() );
	}

	private static function for_editing( Form $form ): array {
		$content   = $form->content();
		$revisions = array_keys( wp_get_post_revisions( $form->id() ) );
		return array(
			'markup'          => $content ? $content->design->markup() : '',
			'version'         => $content ? $content->number : 0,
			'browserOnly'     => $content ? $content->design->browser_only() : array(),
			'shortcode'       => self::shortcode_of( $form ),
			'screen'          => get_edit_post_link( $form->id(), 'raw' ),
			'revisionsScreen' => count( $revisions ) > 1 ? admin_url( "revision.php?revision=$revisions[0]" ) : null,
		);
	}
}
