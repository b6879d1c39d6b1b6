<?php
namespace Fieldkeeper\Inbox;

use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Mail\Outbox;

/** What is done every hour, by WordPress's cron. */
final class Housekeeping {
	public const EVENT     = 'fieldkeeper_housekeeping';
	public const SPAM_DAYS = 30;

	public static function schedule(): void {
		if ( ! wp_next_scheduled( self::EVENT ) ) {
			wp_schedule_event( time() + HOUR_IN_SECONDS, 'hourly', self::EVENT );
		}
	}

	public static function run(): void {
		self::delete_old();
		Outbox::send_due();
	}

	public static function delete_old(): void {
		Counters::delete_ended();
		foreach ( Form::all( array( 'post_status' => array_keys( get_post_stati() ) ) ) as $form ) {
			$entries = Entries::of_form( $form->id() );
			$days    = $form->settings()->keep_days;
			self::before( $entries->in_folder( 'spam' ), self::SPAM_DAYS )->delete();
			if ( $days > 0 ) {
				self::before( $entries, $days )->delete();
			}
		}
	}

	private static function before( Entries $entries, int $days ): Entries {
		return $entries->where( 'saved < %d', time() - $days * DAY_IN_SECONDS );
	}
}
