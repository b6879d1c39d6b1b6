<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Forms\Settings;
use Fieldkeeper\Inbox\Mail\Address;

/** Reads what was typed in the settings box. */
final class SettingsInput {
	private const MAX_ADDRESSES = 20;
	private const END_OF_DAY    = '23:59';

	public Settings $settings;
	/** A message for each box that is wrong, by its name. */
	public array $mistakes = array();

	/** @param string[] $typed By the names of the boxes. A setting that is left out stays as it is. */
	public function __construct( Settings $settings, array $typed ) {
		$typed          = array_map( 'trim', $typed ) + self::texts_of( $settings );
		$this->settings = clone $settings;

		$this->settings->notify          = $typed['mails'] ? $this->addresses( $typed['notify'] ) : array();
		$this->settings->confirm_subject = sanitize_text_field( $typed['confirm_subject'] );
		// It is mailed as plain text, so angle brackets and percent signs are only text.
		$this->settings->confirm_text = wp_check_invalid_utf8( $typed['confirm_text'], true );
		$this->settings->closes       = $this->moment( $typed['closes_date'], $typed['closes_time'] );
		$this->settings->max_entries  = $this->count( 'max_entries', $typed['max_entries'], __( 'Enter the most entries as a whole number, such as 100, or leave it empty.', 'fieldkeeper' ) );
		$this->settings->keep_days    = $this->count( 'keep_days', $typed['keep_days'], __( 'Enter the days to keep entries as a whole number, such as 90, or leave it empty.', 'fieldkeeper' ) );
	}

	/** What each box holds for these settings. */
	public static function texts_of( Settings $settings ): array {
		[ $date, $time ] = explode( 'T', $settings->closes ) + array( '', '' );
		return array(
			'mails'           => array() === $settings->notify ? '' : '1',
			'notify'          => implode( ', ', $settings->notify ?? array() ),
			'confirm_subject' => $settings->confirm_subject,
			'confirm_text'    => $settings->confirm_text,
			'closes_date'     => $date,
			'closes_time'     => $time,
			'max_entries'     => (string) ( $settings->max_entries ?: '' ),
			'keep_days'       => (string) ( $settings->keep_days ?: '' ),
		);
	}

	/** Reads a list of addresses. Returns null for an empty list, which means the site's administrator. */
	private function addresses( string $text ): ?array {
		// A mail program copies an address as `"Lee, Ann" <ann@example.org>`.
		$bare      = preg_replace( '/(?:"[^"]*"|[^,;<>@\n])*+<([^<>]*)>/u', ' $1 ', preg_replace( '/(@[^\s,;<>"]+)\s+(?![\s<"])/u', '$1,', $text ) );
		$words     = preg_split( '/[\s,;，；、]+/u', str_ireplace( 'mailto:', '', $bare ), -1, PREG_SPLIT_NO_EMPTY );
		$addresses = array_values( array_unique( $words ) );
		$wrong     = array_filter( $addresses, fn( string $word ) => ! Address::is_plain( $word ) || ! is_email( $word ) );
		if ( $wrong ) {
			/* translators: %s: what was typed. */
			$this->mistakes['notify'] = sprintf( __( '“%s” is not an email address. Write one like name@example.com, with commas between several.', 'fieldkeeper' ), reset( $wrong ) );
		} elseif ( count( $addresses ) > self::MAX_ADDRESSES ) {
			/* translators: %d: a number. */
			$this->mistakes['notify'] = sprintf( __( 'Entries can be mailed to %d addresses at most.', 'fieldkeeper' ), self::MAX_ADDRESSES );
		}
		return $addresses ?: null;
	}

	private function moment( string $date, string $time ): string {
		if ( '' === $date && '' === $time ) {
			return '';
		}
		// A date box takes a year typed as 27 for the year 0027.
		if ( ! preg_match( '/^([2-9]\d{3})[-\/. ](\d\d?)[-\/. ](\d\d?)$/', $date, $day ) || ! checkdate( (int) $day[2], (int) $day[3], (int) $day[1] ) ) {
			$this->mistakes['closes_date'] = __( 'Enter the closing date as a real day, month and four-digit year, or clear both the date and the time.', 'fieldkeeper' );
			return '';
		}
		if ( ! preg_match( '/^([01]?\d|2[0-3])[:.h]([0-5]\d)$/', '' === $time ? self::END_OF_DAY : $time, $clock ) ) {
			$this->mistakes['closes_time'] = __( 'Enter the whole closing time, or clear it for the end of that day.', 'fieldkeeper' );
			return '';
		}
		return sprintf( '%04d-%02d-%02dT%02d:%02d', $day[1], $day[2], $day[3], $clock[1], $clock[2] );
	}

	/** Thousands may be grouped in any language's way. */
	private function count( string $name, string $text, string $mistake ): int {
		if ( ! preg_match( '/^(\d{0,9}|\d{1,3}([\s,.\'’]\d{3}){1,2})$/u', $text ) ) {
			$this->mistakes[ $name ] = $mistake;
			return 0;
		}
		return (int) preg_replace( '/\D/', '', $text );
	}
}
