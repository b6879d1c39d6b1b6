<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Editor\Assets;
use Fieldkeeper\Files;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Forms\PostType;
use Fieldkeeper\Setup\Tables;
use Fieldkeeper\Snippets\Scripts;
use const Fieldkeeper\VERSION;

/** Fieldkeeper > Entries: one form's `<val-inbox>`. */
final class EntriesScreen {
	private const PAGE = 'fieldkeeper-entries';

	public static function add(): void {
		if ( ! current_user_can( Capabilities::READ_ENTRIES ) || ! Tables::are_current() ) {
			return;
		}
		$title  = __( 'Entries', 'fieldkeeper' );
		$unread = self::unread_in( ...self::form_ids() );
		$hook   = add_submenu_page( PostType::MENU, $title, $title . self::badge( $unread ), Capabilities::READ_ENTRIES, self::PAGE, array( self::class, 'show' ) );
		add_action( "load-$hook", array( self::class, 'prepare' ) );
	}

	/** A number beside an item of the menu. */
	public static function badge( int $count ): string {
		return $count > 0 ? sprintf( ' <span class="awaiting-mod">%s</span>', number_format_i18n( $count ) ) : '';
	}

	public static function prepare(): void {
		// A site's cron may be off.
		Housekeeping::delete_old();
		Assets::enqueue_style( 'inbox' );
		// First, so that the inbox has its nonce before it asks for anything.
		wp_enqueue_script( 'fieldkeeper-entries', Files::url( 'scripts/client/entries.js' ), array(), VERSION, true );
		Scripts::enqueue( 'fieldkeeper' );
	}

	public static function show(): void {
		$forms = array_values( array_filter( Form::all(), fn( Form $form ) => '' !== $form->slug() ) );
		$form  = self::chosen_among( $forms );
		echo '<div class="wrap fieldkeeper-entries"><h1>' . esc_html__( 'Entries', 'fieldkeeper' ) . '</h1>';
		if ( $forms ) {
			self::show_forms( $forms, $form );
		}
		if ( $form ) {
			self::show_inbox( $form );
		} elseif ( $forms ) {
			echo '<p>' . esc_html__( 'That form has been deleted, or is in the Trash. Restore it to see its entries.', 'fieldkeeper' ) . '</p>';
		} else {
			echo '<p>' . esc_html__( 'This site has no forms yet.', 'fieldkeeper' ) . '</p>';
		}
		echo '</div>';
	}

	/** @return int[] */
	private static function form_ids(): array {
		$query = array(
			'post_type'   => PostType::NAME,
			'post_status' => 'any',
			'numberposts' => -1,
			'fields'      => 'ids',
		);
		return get_posts( $query );
	}

	/** One query, however many forms there are, since the menu asks on every admin page. */
	private static function unread_in( int ...$form_ids ): int {
		$unread = Entries::of_site()->in_folder( 'inbox' )->unread();
		return $form_ids ? $unread->where( 'form_id IN ( ' . implode( ', ', $form_ids ) . ' )' )->count() : 0;
	}

	/** The one that the address names, or else the one with the latest entry. */
	private static function chosen_among( array $forms ): ?Form {
		$by_id = array_combine( array_map( fn( Form $form ) => $form->id(), $forms ), $forms );
		if ( isset( $_GET['form'] ) ) {
			return $by_id[ absint( $_GET['form'] ) ] ?? null;
		}
		$latest = Entries::of_site()->in_folder( 'inbox' )->first();
		return $by_id[ $latest->form_id ?? 0 ] ?? $forms[0] ?? null;
	}

	/** @param Form[] $forms */
	private static function show_forms( array $forms, ?Form $chosen ): void {
		echo '<nav aria-label="' . esc_attr__( 'Forms', 'fieldkeeper' ) . '"><ul>';
		foreach ( $forms as $form ) {
			$unread = self::unread_in( $form->id() );
			/* translators: %s: a number. */
			$count = sprintf( _n( '%s unread', '%s unread', $unread, 'fieldkeeper' ), number_format_i18n( $unread ) );
			printf(
				'<li><a href="%s" aria-current="%s">%s%s</a></li>',
				esc_url( $form->entries_screen() ),
				$form === $chosen ? 'page' : 'false',
				esc_html( $form->title() ),
				$unread > 0 && $form !== $chosen ? ' <small>' . esc_html( $count ) . '</small>' : ''
			);
		}
		echo '</ul></nav>';
	}

	private static function show_inbox( Form $form ): void {
		printf(
			'<div class="fieldkeeper-card"><val-inbox src="%s" entry="%s" data-nonce-address="%s">%s</val-inbox><noscript><p>%s</p></noscript></div>',
			esc_url( $form->address() ),
			esc_attr( sanitize_key( $_GET['entry'] ?? '' ) ),
			esc_url( admin_url( 'admin-ajax.php?action=rest-nonce' ) ),
			esc_html__( 'Loading the entries…', 'fieldkeeper' ),
			esc_html__( 'The inbox needs JavaScript.', 'fieldkeeper' )
		);
		/* translators: %d: a number of days. */
		printf( '<p class="description">%s</p>', esc_html( sprintf( __( 'Spam is deleted %d days after it came.', 'fieldkeeper' ), Housekeeping::SPAM_DAYS ) ) );
	}
}
