<?php
namespace Fieldkeeper\Forms;

use DateTimeImmutable;

/** What happens to a form's entries. None of it is in the form's markup, where visitors could read it. */
final class Settings {
	private const META    = '_fieldkeeper_settings';
	private const VERSION = 1;

	/** The addresses that are mailed each entry. Without a list, the site's administrator is. */
	public ?array $notify = null;
	/** The reply that is mailed to the visitor. If the text is empty, none is sent. */
	public string $confirm_text    = '';
	public string $confirm_subject = '';
	/** In the site's time zone, as `2027-03-04T17:00`. Empty for never. */
	public string $closes = '';
	/** Zero is no limit. */
	public int $max_entries = 0;
	public int $keep_days   = 0;

	public static function of( int $form_id ): self {
		$settings = new self();
		$stored   = get_post_meta( $form_id, self::META, true ) ?: array();
		foreach ( array_intersect_key( $stored, get_object_vars( $settings ) ) as $name => $value ) {
			$settings->$name = $value;
		}
		return $settings;
	}

	/** It checks no capability. Before taking settings from a user, check `Editor\SettingsBox::may_change()`. */
	public function save( int $form_id ): void {
		update_post_meta( $form_id, self::META, wp_slash( array( 'version' => self::VERSION ) + get_object_vars( $this ) ) );
	}

	/** @return string[] */
	public function recipients(): array {
		return $this->notify ?? array( get_option( 'admin_email' ) );
	}

	public function has_closed(): bool {
		return '' !== $this->closes && new DateTimeImmutable( $this->closes, wp_timezone() ) <= current_datetime();
	}
}
