<?php
namespace Fieldkeeper\Inbox\Mail;

use Fieldkeeper\Database;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Counters;
use Fieldkeeper\Inbox\Entries;
use Fieldkeeper\Inbox\Entry;

/** Mail that has yet to go. A row is stored with its entry, and deleted once `wp_mail` has taken it. */
final class Outbox {
	/** The wait before the second try, which doubles after each. The last comes about two days after the first. */
	private const WAIT_SECONDS        = 10 * MINUTE_IN_SECONDS;
	private const MAX_TRIES           = 9;
	private const DAILY_CONFIRMATIONS = 100;
	/** Each may take as long as a mail server's timeout. */
	private const BATCH_SIZE = 20;
	/** It has failed, or the request that was sending it has died. */
	private const IS_STUCK = "( error <> '' OR due <= %d )";

	public static function add( Form $form, int $entry, string $sender ): void {
		$settings = $form->settings();
		$kinds    = array(
			'notify'  => (bool) $settings->recipients(),
			'confirm' => '' !== $settings->confirm_text && '' !== $sender && self::may_confirm( $form, $sender ),
		);
		foreach ( array_keys( array_filter( $kinds ) ) as $kind ) {
			Database::run( "INSERT INTO {mail} ( entry, kind, tries, due, error ) VALUES ( %d, %s, 0, %d, '' )", $entry, $kind, time() + self::WAIT_SECONDS );
		}
	}

	/** The first try is made within the visitor's request, since the site's cron may be off. The entry is safe whatever happens here. */
	public static function send_first( Entry $entry ): void {
		try {
			array_map( array( self::class, 'send' ), Database::rows( 'SELECT * FROM {mail} WHERE entry = %d', $entry->number ) );
		} catch ( \Throwable $error ) {
			error_log( "Fieldkeeper could not mail an entry: {$error->getMessage()}" );
		}
	}

	public static function send_due(): void {
		$sql = 'SELECT * FROM {mail} WHERE due <= %d AND tries < %d ORDER BY due LIMIT %d';
		array_map( array( self::class, 'send' ), Database::rows( $sql, time(), self::MAX_TRIES, self::BATCH_SIZE ) );
	}

	public static function count_stuck(): int {
		return Database::number( 'SELECT COUNT(*) FROM {mail} WHERE ' . self::IS_STUCK, time() );
	}

	/** @return object[] The oldest few. */
	public static function stuck(): array {
		return Database::rows( 'SELECT * FROM {mail} WHERE ' . self::IS_STUCK . ' ORDER BY id LIMIT %d', time(), self::BATCH_SIZE );
	}

	public static function drop( object $mail ): void {
		Database::run( 'DELETE FROM {mail} WHERE id = %d', $mail->id );
	}

	public static function entry_of( object $mail ): ?Entry {
		return Entries::of_site()->where( 'number = %d', $mail->entry )->first();
	}

	/** Sends one mail, and returns whether it went. It uses the form's current settings, so a retry goes to a corrected address. */
	public static function send( object $mail ): bool {
		// Of two requests with the same mail, only the one that counts this try goes on.
		$next = time() + self::WAIT_SECONDS * 2 ** min( $mail->tries, self::MAX_TRIES );
		if ( ! Database::run( 'UPDATE {mail} SET tries = tries + 1, due = %d WHERE id = %d AND tries = %d', $next, $mail->id, $mail->tries ) ) {
			return false;
		}
		$entry = self::entry_of( $mail );
		$form  = $entry ? Form::with_id( $entry->form_id ) : null;
		if ( ! $form ) {
			self::drop( $mail );
			return false;
		}
		$letter = 'confirm' === $mail->kind ? Letter::confirmation( $form, $entry ) : Letter::notice( $form, $entry );
		$error  = $letter->to ? $letter->send() : '';
		if ( '' !== $error ) {
			Database::run( 'UPDATE {mail} SET error = %s WHERE id = %d', mb_substr( wp_check_invalid_utf8( $error, true ), 0, 1000 ), $mail->id );
			return false;
		}
		self::drop( $mail );
		return (bool) $letter->to;
	}

	/** Anyone can type another person's address, so these limits keep the form from being used to pester. */
	private static function may_confirm( Form $form, string $address ): bool {
		return 1 === Counters::hit( "confirm {$form->id()} " . Address::mailbox_of( $address ), DAY_IN_SECONDS )->hits
			&& Counters::hit( "confirm {$form->id()}", DAY_IN_SECONDS )->hits <= self::DAILY_CONFIRMATIONS;
	}
}
