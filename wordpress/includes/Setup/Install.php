<?php
namespace Fieldkeeper\Setup;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Files;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Housekeeping;
use Fieldkeeper\Judge\Design;

/** Gives a site its tables, its capabilities and its first form. */
final class Install {
	public const CONTACT_OPTION = 'fieldkeeper_contact_added';

	private static string $failure = '';

	public static function activate(): void {
		// The owner is asked again at the next deactivation.
		delete_option( Uninstall::OPTION );
		self::update();
	}

	/** It also runs at each request, since an update of the plugin, or a new site of a network, has no activation. */
	public static function update(): void {
		if ( Tables::are_current() ) {
			return;
		}
		$is_new = 0 === Tables::version();
		try {
			Tables::migrate();
		} catch ( \RuntimeException $error ) {
			self::$failure = $error->getMessage();
			return;
		}
		if ( $is_new ) {
			self::add_capabilities();
			self::add_contact_form();
		}
	}

	public static function show_failure(): void {
		if ( self::$failure && current_user_can( 'activate_plugins' ) ) {
			/* translators: %s: the database's own message. */
			$message = sprintf( __( 'Fieldkeeper could not set up its tables, so its forms cannot be sent. %s', 'fieldkeeper' ), self::$failure );
			printf( '<div class="notice notice-error"><p>%s</p></div>', esc_html( $message ) );
		}
	}

	public static function deactivate(): void {
		wp_clear_scheduled_hook( Housekeeping::EVENT );
	}

	private static function add_capabilities(): void {
		foreach ( Capabilities::BY_ROLE as $name => $capabilities ) {
			$role = get_role( $name );
			foreach ( $role ? $capabilities : array() as $capability ) {
				$role->add_cap( $capability );
			}
		}
		wp_get_current_user()->get_role_caps();
	}

	private static function add_contact_form(): void {
		// Of two requests at once, only one adds the option.
		if ( add_option( self::CONTACT_OPTION, 1, '', false ) && ! Form::named( 'contact' ) ) {
			Form::save( 'Contact', Design::from_array( Files::data( 'contact' ) ) );
		}
	}
}
