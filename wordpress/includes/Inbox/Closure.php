<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Forms\Form;
use Fieldkeeper\Setup\Tables;

/** Why a form takes no entries just now. */
final class Closure {
	/** Gives `closed`, `full`, or null for a form that is open. These are also the keys of what a visitor is told. */
	public static function of( Form $form ): ?string {
		$settings = $form->settings();
		if ( $settings->has_closed() ) {
			return 'closed';
		}
		// Entries in the bin count towards the limit, since Undo may bring them back.
		$taken = Entries::of_form( $form->id() )->where( "folder <> 'spam'" );
		return $settings->max_entries > 0 && Tables::are_current() && $taken->count() >= $settings->max_entries ? 'full' : null;
	}

	/** The reason as a sentence for the form's editors, or null if the form is open. */
	public static function explain( Form $form ): ?string {
		$sentences = array(
			'closed' => __( 'This form’s closing date has passed, so it takes no entries.', 'fieldkeeper' ),
			'full'   => __( 'This form has as many entries as its settings allow, so it takes no more.', 'fieldkeeper' ),
		);
		return $sentences[ self::of( $form ) ?? '' ] ?? null;
	}
}
