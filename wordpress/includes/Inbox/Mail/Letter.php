<?php
namespace Fieldkeeper\Inbox\Mail;

use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Entry;
use Fieldkeeper\Inbox\Words;
use WP_Error;

/** One mail. It is plain text, so nothing that a visitor wrote is markup. */
final class Letter {
	/** @var string[] */
	public array $to;
	private string $subject;
	private string $text;
	private array $headers = array( 'Content-Type: text/plain; charset=UTF-8' );

	public function __construct( array $to, string $subject, string $text ) {
		$this->to      = $to;
		$this->subject = $subject;
		$this->text    = $text;
	}

	/** Tells the owner of an entry. */
	public static function notice( Form $form, Entry $entry ): self {
		$answers = array_map( fn( array $answer ) => self::label_with_colon( $answer['label'] ) . self::indent( $answer['text'] ), $entry->given_answers() );
		$files   = count( $entry->record['files'] );
		$notes   = array();
		if ( $entry->record['ignored'] ) {
			/* translators: %s: a list of names. */
			$notes[] = sprintf( __( 'Also posted, but not in the form and not kept: %s', 'fieldkeeper' ), self::indent( implode( ', ', $entry->record['ignored'] ) ) );
		}
		if ( $files > 0 ) {
			$notes[] = _n( 'Its file is in the inbox.', 'Its files are in the inbox.', $files, 'fieldkeeper' );
		}
		$notes[] = add_query_arg( 'entry', $entry->id, $form->entries_screen() );
		$text    = ( implode( "\n", $answers ) ?: __( 'Nothing was filled in.', 'fieldkeeper' ) ) . "\n\n" . implode( "\n", $notes ) . "\n";

		/* translators: 1: the site's name, 2: a form's title. */
		$subject = sprintf( __( '[%1$s] New entry in %2$s', 'fieldkeeper' ), wp_specialchars_decode( get_option( 'blogname' ), ENT_QUOTES ), $form->title() );
		$letter  = new self( $form->settings()->recipients(), $subject, $text );
		if ( '' !== $entry->sender ) {
			$letter->headers[] = "Reply-To: $entry->sender";
		}
		return $letter;
	}

	/** The confirmation omits the visitor's answers. Otherwise anyone could use the site to mail their own text to a stranger. */
	public static function confirmation( Form $form, Entry $entry ): self {
		$settings = $form->settings();
		$subject  = $settings->confirm_subject ?: Words::say( 'thanks', $form->content()->design->locale() );
		return new self( '' === $settings->confirm_text ? array() : array( $entry->sender ), $subject, $settings->confirm_text );
	}

	/** Returns the reason if `wp_mail` fails, and otherwise an empty string. */
	public function send(): string {
		$reason      = __( 'WordPress gave no reason.', 'fieldkeeper' );
		$note_reason = function ( WP_Error $error ) use ( &$reason ): void {
			$reason = $error->get_error_message() ?: $reason;
		};
		// Some plugins turn all of a site's mail into HTML.
		$keep_plain = fn() => 'text/plain';
		add_action( 'wp_mail_failed', $note_reason );
		add_filter( 'wp_mail_content_type', $keep_plain, PHP_INT_MAX );
		try {
			return wp_mail( $this->to, $this->subject, $this->text, $this->headers ) ? '' : $reason;
		} catch ( \Throwable $error ) {
			return $error->getMessage() ?: $reason;
		} finally {
			remove_action( 'wp_mail_failed', $note_reason );
			remove_filter( 'wp_mail_content_type', $keep_plain, PHP_INT_MAX );
		}
	}

	/** Adds no colon to a label that ends in a colon or a question mark. */
	private static function label_with_colon( string $label ): string {
		return preg_match( '/[?？؟:：]$/u', $label ) ? "$label " : "$label: ";
	}

	/** Indents the later lines of an answer, so that a visitor cannot fake another answer or the site's own link. */
	private static function indent( string $text ): string {
		return preg_replace( '/\R/u', "\n    ", str_replace( "\0", '', $text ) );
	}
}
