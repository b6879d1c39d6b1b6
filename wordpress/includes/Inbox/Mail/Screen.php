<?php
namespace Fieldkeeper\Inbox\Mail;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Editor\Assets;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Forms\PostType;
use Fieldkeeper\Inbox\EntriesScreen;
use Fieldkeeper\Setup\Tables;

/** Fieldkeeper > Mail: what could not be sent, and a test. */
final class Screen {
	private const PAGE = 'fieldkeeper-mail';

	/** The kind and the text of the notice about the button that was pressed. */
	private static ?array $outcome = null;

	public static function add(): void {
		if ( ! self::is_for_user() ) {
			return;
		}
		$title = __( 'Mail', 'fieldkeeper' );
		$item  = $title . EntriesScreen::badge( Outbox::count_stuck() );
		$hook  = add_submenu_page( PostType::MENU, $title, $item, Capabilities::READ_ENTRIES, self::PAGE, array( self::class, 'show' ) );
		add_action( "load-$hook", array( self::class, 'prepare' ) );
	}

	/** On the dashboard and on the plugin's other screens. */
	public static function warn_elsewhere(): void {
		$screen     = get_current_screen();
		$shows_here = $screen && ( 'dashboard' === $screen->id || str_contains( $screen->id, 'fieldkeeper' ) ) && ! str_ends_with( $screen->id, self::PAGE );
		$count      = $shows_here && self::is_for_user() ? Outbox::count_stuck() : 0;
		if ( $count > 0 ) {
			/* translators: %s: a number. */
			$text = _n( 'Fieldkeeper could not send %s mail. Its entry is safe.', 'Fieldkeeper could not send %s mails. Their entries are safe.', $count, 'fieldkeeper' );
			printf(
				'<div class="notice notice-warning"><p>%s <a href="%s">%s</a></p></div>',
				esc_html( sprintf( $text, number_format_i18n( $count ) ) ),
				esc_url( admin_url( 'admin.php?page=' . self::PAGE ) ),
				esc_html__( 'See why, and retry', 'fieldkeeper' )
			);
		}
	}

	public static function prepare(): void {
		Assets::enqueue_style( 'inbox' );
		if ( 'POST' !== $_SERVER['REQUEST_METHOD'] ) {
			return;
		}
		check_admin_referer( self::PAGE );
		if ( isset( $_POST['test'] ) ) {
			self::$outcome = self::send_test();
		} elseif ( isset( $_POST['retry'] ) ) {
			self::$outcome = self::retry( self::chosen_by( 'retry' ) );
		} elseif ( isset( $_POST['drop'] ) ) {
			array_map( array( Outbox::class, 'drop' ), self::chosen_by( 'drop' ) );
			self::$outcome = array( 'success', __( 'That mail will not be sent. Its entry stays.', 'fieldkeeper' ) );
		}
	}

	public static function show(): void {
		$mails = Outbox::stuck();
		echo '<div class="wrap fieldkeeper-mail"><h1>' . esc_html__( 'Mail', 'fieldkeeper' ) . '</h1>';
		if ( self::$outcome ) {
			printf( '<div class="notice notice-%s" role="status"><p>%s</p></div>', esc_attr( self::$outcome[0] ), esc_html( self::$outcome[1] ) );
		}
		echo '<form method="post">';
		wp_nonce_field( self::PAGE );
		if ( $mails ) {
			self::show_table( $mails );
		} else {
			echo '<p>' . esc_html__( 'No mail has failed or is waiting.', 'fieldkeeper' ) . '</p>';
		}
		printf(
			'<h2>%s</h2><p>%s</p><p><button class="button" name="test">%s</button></p></form></div>',
			esc_html__( 'Is mail arriving?', 'fieldkeeper' ),
			esc_html__( 'Fieldkeeper sends mail the way that WordPress does, and cannot see whether it arrives. If a test does not, ask your host, or install an SMTP plugin.', 'fieldkeeper' ),
			esc_html__( 'Send me a test mail', 'fieldkeeper' )
		);
	}

	private static function is_for_user(): bool {
		return current_user_can( Capabilities::READ_ENTRIES ) && Tables::are_current();
	}

	/** The button's value is a mail's id, or `all`. */
	private static function chosen_by( string $button ): array {
		$value = sanitize_key( $_POST[ $button ] );
		return array_filter( Outbox::stuck(), fn( object $mail ) => 'all' === $value || $mail->id === $value );
	}

	private static function retry( array $mails ): array {
		$sent = count( array_filter( array_map( array( Outbox::class, 'send' ), $mails ) ) );
		if ( 0 === $sent ) {
			return array( 'error', __( 'No mail was sent.', 'fieldkeeper' ) );
		}
		/* translators: %s: a number. */
		return array( 'success', sprintf( _n( '%s mail was sent.', '%s mails were sent.', $sent, 'fieldkeeper' ), number_format_i18n( $sent ) ) );
	}

	private static function send_test(): array {
		$to     = wp_get_current_user()->user_email;
		$letter = new Letter( array( $to ), __( 'A test mail from Fieldkeeper', 'fieldkeeper' ), __( 'Mail from your site’s forms can reach you.', 'fieldkeeper' ) );
		$error  = $letter->send();
		if ( '' !== $error ) {
			/* translators: %s: the reason. */
			return array( 'error', sprintf( __( 'The test mail could not be sent. %s', 'fieldkeeper' ), $error ) );
		}
		/* translators: %s: an email address. */
		return array( 'success', sprintf( __( 'A test mail was sent to %s. Check that it arrives.', 'fieldkeeper' ), $to ) );
	}

	private static function show_table( array $mails ): void {
		echo '<p>' . esc_html__( 'These could not be sent, and are tried again for two days. A retry goes to the addresses that the form has now.', 'fieldkeeper' ) . '</p>';
		printf(
			'<table class="widefat striped"><thead><tr><th scope="col">%s</th><th scope="col">%s</th><th scope="col">%s</th></tr></thead><tbody>',
			esc_html__( 'Mail', 'fieldkeeper' ),
			esc_html__( 'Why it failed', 'fieldkeeper' ),
			esc_html__( 'Actions', 'fieldkeeper' )
		);
		array_map( array( self::class, 'show_row' ), $mails );
		echo '</tbody></table>';
		if ( count( $mails ) > 1 ) {
			/* translators: %s: a number. */
			$label = sprintf( __( 'Retry these %s', 'fieldkeeper' ), number_format_i18n( count( $mails ) ) );
			printf( '<p><button class="button button-primary" name="retry" value="all">%s</button></p>', esc_html( $label ) );
		}
	}

	private static function show_row( object $mail ): void {
		$entry = Outbox::entry_of( $mail );
		$form  = $entry ? Form::with_id( $entry->form_id ) : null;
		if ( ! $form ) {
			return;
		}
		$to   = 'confirm' === $mail->kind ? $entry->sender : implode( ', ', $form->settings()->recipients() );
		/* translators: %s: email addresses. */
		$kind = 'confirm' === $mail->kind ? __( 'Reply to the visitor, %s', 'fieldkeeper' ) : __( 'The entry, to %s', 'fieldkeeper' );
		$time = wp_date( get_option( 'date_format' ) . ' ' . get_option( 'time_format' ), $entry->saved );
		printf(
			'<tr><td id="mail-%1$d"><a href="%2$s">%3$s</a><br>%4$s</td><td>%5$s</td><td>' .
			'<button class="button" name="retry" value="%1$d" aria-describedby="mail-%1$d">%6$s</button> ' .
			'<button class="button" name="drop" value="%1$d" aria-describedby="mail-%1$d">%7$s</button></td></tr>',
			(int) $mail->id,
			esc_url( add_query_arg( 'entry', $entry->id, $form->entries_screen() ) ),
			esc_html( "{$form->title()}, $time" ),
			esc_html( sprintf( $kind, $to ) ),
			esc_html( $mail->error ?: __( 'The request that was sending it was cut off.', 'fieldkeeper' ) ),
			esc_html__( 'Retry', 'fieldkeeper' ),
			esc_html__( 'Do not send', 'fieldkeeper' )
		);
	}
}
