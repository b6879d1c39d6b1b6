<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Forms\Form;

/** Tools > Export Personal Data, and Erase Personal Data. An entry is the data of whoever's email address comes first in it. */
final class Privacy {
	private const PAGE_SIZE = 50;

	public static function add_exporter( array $exporters ): array {
		$exporters['fieldkeeper-entries'] = array(
			'exporter_friendly_name' => __( 'Form entries', 'fieldkeeper' ),
			'callback'               => array( self::class, 'export' ),
		);
		return $exporters;
	}

	public static function add_eraser( array $erasers ): array {
		$erasers['fieldkeeper-entries'] = array(
			'eraser_friendly_name' => __( 'Form entries', 'fieldkeeper' ),
			'callback'             => array( self::class, 'erase' ),
		);
		return $erasers;
	}

	public static function export( string $email, int $page = 1 ): array {
		$entries = self::sent_by( $email )->newest( self::PAGE_SIZE, ( $page - 1 ) * self::PAGE_SIZE );
		return array(
			'data' => array_map( array( self::class, 'item_of' ), $entries ),
			'done' => count( $entries ) < self::PAGE_SIZE,
		);
	}

	public static function erase( string $email ): array {
		$removed = self::sent_by( $email )->delete();
		// These are other people's entries, so only the owner can tell what should become of them.
		$mentions = Entries::of_site()->with_words( $email )->count();
		/* translators: %s: a number. */
		$note = _n(
			'%s entry that someone else sent mentions this address. It was kept: search for it under Fieldkeeper, Entries.',
			'%s entries that others sent mention this address. They were kept: search for them under Fieldkeeper, Entries.',
			$mentions,
			'fieldkeeper'
		);
		return array(
			'items_removed'  => $removed > 0,
			'items_retained' => $mentions > 0,
			'messages'       => $mentions > 0 ? array( sprintf( $note, number_format_i18n( $mentions ) ) ) : array(),
			'done'           => true,
		);
	}

	public static function suggest_policy(): void {
		$sentences = array(
			__( 'When you send one of our forms, we keep your answers and any files in this site’s database, and mail the answers to our staff.', 'fieldkeeper' ),
			__( 'Your IP address is not kept with them. If this site uses Akismet, your answers and IP address are sent there to check for spam.', 'fieldkeeper' ),
		);
		wp_add_privacy_policy_content( 'Fieldkeeper', '<p>' . esc_html( implode( ' ', $sentences ) ) . '</p>' );
	}

	/** The table's collation would take `zoe@` for `zoë@`, who is someone else. */
	private static function sent_by( string $email ): Entries {
		return Entries::of_site()->where( "sender <> '' AND HEX( LOWER( sender ) ) = HEX( LOWER( %s ) )", trim( $email ) );
	}

	private static function item_of( Entry $entry ): array {
		$form  = Form::with_id( $entry->form_id );
		$lines = array_merge(
			array(
				array( __( 'Form', 'fieldkeeper' ), $form ? $form->title() : '' ),
				array( __( 'Received', 'fieldkeeper' ), $entry->local_time( 'Y-m-d H:i:s' ) ),
			),
			array_map( fn( array $answer ) => array( $answer['label'], $answer['text'] ), $entry->given_answers() )
		);
		// The export's page escapes names, but reads values as HTML.
		$to_pair = fn( array $line ) => array(
			'name'  => $line[0],
			'value' => htmlspecialchars( $line[1], ENT_NOQUOTES ),
		);
		return array(
			'group_id'    => 'fieldkeeper-entries',
			'group_label' => __( 'Form entries', 'fieldkeeper' ),
			'item_id'     => "fieldkeeper-entry-$entry->id",
			'data'        => array_map( $to_pair, $lines ),
		);
	}
}
