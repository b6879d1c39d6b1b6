<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\Settings;
use WP_Post;

/** The box under the builder. The screen's script sends each control that has `data-setting`. */
final class SettingsBox {
	public const ID = 'fieldkeeper-settings';

	/** The settings decide who reads the entries, and when those are deleted. */
	public static function may_change(): bool {
		return current_user_can( Capabilities::EDIT_FORMS ) && current_user_can( Capabilities::READ_ENTRIES );
	}

	public static function render( WP_Post $post ): void {
		if ( ! self::may_change() ) {
			printf( '<p>%s</p>', esc_html__( 'Only someone who may read entries can choose who is mailed them, when the form closes, and how long they are kept.', 'fieldkeeper' ) );
			return;
		}
		$texts = SettingsInput::texts_of( Settings::of( $post->ID ) );
		echo '<table class="form-table" role="presentation">';
		self::render_mail( $texts );
		self::render_limits( $texts );
		echo '</table>';
		printf( '<p class="fieldkeeper-actions">%s</p>', EditScreen::save_button() );
	}

	private static function render_mail( array $texts ): void {
		printf(
			'<tr><th scope="row">%s</th><td><label><input type="checkbox" data-setting="mails" %s> %s</label></td></tr>',
			esc_html__( 'Notification', 'fieldkeeper' ),
			checked( $texts['mails'], '1', false ),
			esc_html__( 'Mail each new entry', 'fieldkeeper' )
		);
		self::row(
			'notify',
			__( 'Mail entries to', 'fieldkeeper' ),
			self::input( 'notify', $texts, 'type="text" inputmode="email" class="large-text" spellcheck="false"' ),
			/* translators: %s: an email address. */
			sprintf( __( 'Put commas between addresses. If this is empty, entries go to the site’s administrator, %s.', 'fieldkeeper' ), get_option( 'admin_email' ) )
		);
		self::row(
			'confirm_text',
			__( 'Reply to the visitor', 'fieldkeeper' ),
			sprintf( '<textarea %s rows="4" class="large-text">%s</textarea>', self::attributes_of( 'confirm_text' ), esc_textarea( $texts['confirm_text'] ) ),
			__( 'Mailed as it stands to the address that the visitor gives, at most once a day. If this is empty, no reply is sent.', 'fieldkeeper' )
		);
		self::row(
			'confirm_subject',
			__( 'Subject of the reply', 'fieldkeeper' ),
			self::input( 'confirm_subject', $texts, 'type="text" class="large-text"' ),
			__( 'If this is empty, the subject is a thank-you in the form’s language.', 'fieldkeeper' )
		);
	}

	private static function render_limits( array $texts ): void {
		$number = 'type="text" inputmode="numeric" size="8"';
		$time   = sprintf( 'type="time" aria-label="%s"', esc_attr__( 'Closing time', 'fieldkeeper' ) );
		self::row(
			'closes_date',
			__( 'Closing date', 'fieldkeeper' ),
			self::input( 'closes_date', $texts, 'type="date" max="9999-12-31"' ) . ' ' . self::input( 'closes_time', $texts, $time, 'closes_date' ),
			/* translators: %s: a time zone, such as Europe/Paris or +02:00. */
			sprintf( __( 'In the site’s time zone, %s. With no time, the form closes at the end of that day.', 'fieldkeeper' ), wp_timezone_string() )
		);
		self::row(
			'max_entries',
			__( 'Most entries', 'fieldkeeper' ),
			self::input( 'max_entries', $texts, $number ),
			__( 'The form closes when it has this many. Spam does not count. Leave it empty for no limit.', 'fieldkeeper' )
		);
		self::row(
			'keep_days',
			__( 'Days to keep entries', 'fieldkeeper' ),
			self::input( 'keep_days', $texts, $number ),
			__( 'Older entries and their files are deleted for good, including those that you already have. Leave it empty to keep them all.', 'fieldkeeper' )
		);
	}

	/** `$controls` is HTML. */
	private static function row( string $name, string $label, string $controls, string $hint ): void {
		printf(
			'<tr><th scope="row"><label for="fieldkeeper-%1$s">%2$s</label></th><td>%3$s<p class="fieldkeeper-mistake" id="fieldkeeper-%1$s-mistake"></p><p class="description" id="fieldkeeper-%1$s-hint">%4$s</p></td></tr>',
			esc_attr( $name ),
			esc_html( $label ),
			$controls,
			esc_html( $hint )
		);
	}

	private static function input( string $name, array $texts, string $attributes, ?string $row = null ): string {
		return sprintf( '<input %s %s value="%s">', self::attributes_of( $name, $row ), $attributes, esc_attr( $texts[ $name ] ) );
	}

	/** `$row` names the row of a control that is not its first. */
	private static function attributes_of( string $name, ?string $row = null ): string {
		$pattern = 'id="fieldkeeper-%1$s" data-setting="%1$s" aria-describedby="fieldkeeper-%2$s-mistake fieldkeeper-%2$s-hint" autocomplete="off"';
		return sprintf( $pattern, esc_attr( $name ), esc_attr( $row ?? $name ) );
	}
}
