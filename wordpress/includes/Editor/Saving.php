<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Forms\Content;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Forms\Settings;
use Fieldkeeper\Inbox\Closure;
use Fieldkeeper\Inbox\Receive\Limits;
use Fieldkeeper\Judge\InvalidDesign;
use WP_Error;
use WP_REST_Request;

/** Saves and publishes a form with its settings, or if anything is wrong, none of it. */
final class Saving {
	/**
	 * The design comes as a text of JSON, as it is stored.
	 *
	 * @param Form|null $form Null makes a new one.
	 * @return array|WP_Error
	 */
	public static function save( WP_REST_Request $request, ?Form $form ) {
		$before   = $form ? $form->content() : null;
		$title    = sanitize_text_field( $request['title'] );
		$input    = new SettingsInput( $form ? $form->settings() : new Settings(), $request['settings'] ?? array() );
		$mistakes = '' === $title ? array( 'title' => __( 'Give the form a name.', 'fieldkeeper' ) ) : array();
		try {
			$design = Content::from_json( $request['design'] )->design;
		} catch ( InvalidDesign $error ) {
			$mistakes['design'] = $error->getMessage();
		}
		$mistakes += isset( $request['settings'] ) ? $input->mistakes : array();
		if ( $mistakes ) {
			return new WP_Error( 'fieldkeeper_mistakes', implode( ' ', $mistakes ), array( 'status' => 422 ) + compact( 'mistakes' ) );
		}
		if ( $before && isset( $request['version'] ) && $request['version'] !== $before->number ) {
			return self::conflict_with( $before );
		}

		$saved = Form::save( $title, $design, $form ? $form->id() : 0 );
		$saved = is_wp_error( $saved ) ? $saved : self::publish( $saved );
		if ( is_wp_error( $saved ) ) {
			return $saved;
		}
		if ( isset( $request['settings'] ) ) {
			$input->settings->save( $saved->id() );
		}
		$warnings = array_merge( self::warnings_after( $before, $saved->content() ), self::current_warnings( $saved ) );
		return array(
			'form'     => Description::full( $saved ),
			'warnings' => $warnings,
		);
	}

	/** @return string[] */
	public static function warnings_after( ?Content $before, ?Content $after ): array {
		if ( ! $before || ! $after || $after->keeps_prices_of( $before ) ) {
			return array();
		}
		return array( __( 'The prices have changed. If your site has a page cache, clear it now: a page that still shows the old prices cannot be sent.', 'fieldkeeper' ) );
	}

	/** @return string[] Warnings about the form's present state: it is closed or full, or allows larger files than the site takes. */
	public static function current_warnings( Form $form ): array {
		$warnings = array( Closure::explain( $form ) );
		$limit    = Limits::file_bytes();
		if ( $form->content() && $form->content()->design->largest_file() > $limit ) {
			/* translators: %s: a size, such as 2 MB. */
			$text       = __( 'This form allows larger files than the %s that your site takes. Lower the field’s limit, or ask your host to raise upload_max_filesize.', 'fieldkeeper' );
			$warnings[] = sprintf( $text, size_format( $limit ) );
		}
		return array_values( array_filter( $warnings ) );
	}

	private static function conflict_with( Content $newer ): WP_Error {
		$data = array(
			'status'  => 409,
			'version' => $newer->number,
		);
		return new WP_Error( 'fieldkeeper_conflict', __( 'This form was changed elsewhere after you opened it. Save again to replace that version, which stays in the revisions.', 'fieldkeeper' ), $data );
	}

	/**
	 * WordPress gives a post its slug now, from its title.
	 *
	 * @return Form|WP_Error
	 */
	private static function publish( Form $form ) {
		if ( $form->is_published() ) {
			return $form;
		}
		$changes = array(
			'ID'            => $form->id(),
			'post_status'   => 'publish',
			'post_date'     => current_time( 'mysql' ),
			'post_date_gmt' => current_time( 'mysql', true ),
		);
		$saved   = wp_update_post( $changes, true );
		return is_wp_error( $saved ) ? $saved : Form::with_id( $saved );
	}
}
