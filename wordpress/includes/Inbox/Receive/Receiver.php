<?php
namespace Fieldkeeper\Inbox\Receive;

use Fieldkeeper\Database;
use Fieldkeeper\Inbox\Counters;
use Fieldkeeper\Inbox\Entries;
use Fieldkeeper\Inbox\Entry;
use Fieldkeeper\Inbox\Mail\Outbox;
use WP_REST_Response;

/** Receives one post. The checks run in the order that the inbox protocol gives. */
final class Receiver {
	private const POSTS_A_MINUTE = 30;

	private Visit $visit;

	public function __construct( Visit $visit ) {
		$this->visit = $visit;
	}

	public function receive(): WP_REST_Response {
		$this->visit->find_form();
		$earlier = $this->find_earlier();
		if ( $earlier ) {
			return $this->receive_repeat( $earlier );
		}
		try {
			return $this->receive_new();
		} catch ( Refusal $refusal ) {
			// A post with the same key may have been stored meanwhile, and taken the last place.
			$concurrent = $this->find_earlier();
			if ( ! $concurrent ) {
				throw $refusal;
			}
			return $this->receive_repeat( $concurrent );
		}
	}

	private function find_earlier(): ?Entry {
		$hash = $this->visit->key_hash();
		return $hash ? Entries::of_form( $this->visit->form->id() )->where( 'key_hash = %s', $hash )->first() : null;
	}

	private function receive_repeat( Entry $earlier ): WP_REST_Response {
		$visit          = $this->visit;
		$visit->content = $visit->form->version( $earlier->form_version ) ?? $visit->content;
		if ( ( new Arrival( $visit ) )->fingerprint() !== $earlier->fingerprint ) {
			throw new Refusal( 409, 'keyReused' );
		}
		return Replies::accepted( $visit, $earlier->id, 200 );
	}

	private function receive_new(): WP_REST_Response {
		$visit = $this->visit;
		$visit->open_version();
		$is_over_limit = $this->count_post();
		$arrival       = new Arrival( $visit );
		$verdict       = $arrival->verdict;
		if ( $verdict->errors && ! $verdict->is_spam ) {
			return Replies::invalid( $visit, $verdict->errors );
		}
		$is_spam = $verdict->is_spam || $is_over_limit || Akismet::finds_spam( $visit, $arrival );

		// A visitor who stops waiting must not cut off the storing or the mail.
		ignore_user_abort( true );
		$id = bin2hex( random_bytes( 16 ) );
		Database::in_transaction( fn() => $this->store( $arrival, $id, $is_spam ) );
		// After a lost connection WordPress makes a new one and goes on, though the transaction has been undone.
		$entry = Entries::of_site()->where( 'id = %s', $id )->first();
		if ( ! $entry ) {
			throw new \RuntimeException( 'The connection to the database was lost.' );
		}
		Outbox::send_first( $entry );
		return Replies::accepted( $visit, $id, 201 );
	}

	private function store( Arrival $arrival, string $id, bool $is_spam ): void {
		$form = $this->visit->form;
		// The counter serves as a lock: other posts to this form wait until this transaction ends.
		Counters::hit( "turn {$form->id()}", DAY_IN_SECONDS );
		if ( $this->find_earlier() ) {
			throw new Refusal( 409, 'keyReused' );
		}
		$this->visit->check_open();
		$number = $arrival->insert( $id, $is_spam ? 'spam' : 'inbox' );
		if ( ! $is_spam ) {
			Outbox::add( $form, $number, $arrival->sender() );
		}
	}

	/** Tells whether the post is over the rate limit, and so is spam. At twice the limit it is refused. */
	private function count_post(): bool {
		$form    = $this->visit->form;
		$limit   = (int) apply_filters( 'fieldkeeper_rate_limit', self::POSTS_A_MINUTE, $form->slug() );
		$counter = Counters::hit( "posts {$form->id()} " . self::network_of( $this->visit->client_address() ), MINUTE_IN_SECONDS );
		if ( $counter->hits > 2 * $limit ) {
			throw ( new Refusal( 429, 'tooOften' ) )->retry_after( max( 1, $counter->ends - time() ) );
		}
		return $counter->hits > $limit;
	}

	/** One visitor has a whole IPv6 /64 to choose from. An IPv4 address may be written as `::ffff:192.0.2.1`. */
	private static function network_of( string $address ): string {
		$is_ipv6 = filter_var( $address, FILTER_VALIDATE_IP, FILTER_FLAG_IPV6 ) && ! str_contains( $address, '.' );
		return $is_ipv6 ? bin2hex( substr( inet_pton( $address ), 0, 8 ) ) : $address;
	}
}
