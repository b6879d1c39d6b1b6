<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Snippets\Destination;
use WP_Error;
use WP_REST_Request;

/** `designs`: how the block and the edit screen find forms and save them. */
final class Routes {
	public static function register(): void {
		$may_place = array( Capabilities::class, 'may_place_blocks' );
		$may_save  = array( self::class, 'may_save' );

		$text    = array( 'type' => 'string' );
		$needed  = array( 'required' => true );
		$changes = array(
			'title'    => $needed + $text,
			'design'   => $needed + $text,
			'version'  => array( 'type' => 'integer' ),
			'settings' => array(
				'type'                 => 'object',
				'additionalProperties' => $text,
			),
		);
		$routes  = array(
			array( 'GET', '', 'index', $may_place, array() ),
			array( 'GET', '/named', 'named', $may_place, array( 'slug' => $needed + $text ) ),
			array( 'POST', '/snippet-warning', 'snippet_warning', $may_place, array( 'html' => $needed + $text ) ),
			array( 'POST', '', 'create', $may_save, $changes ),
			array( 'POST', '/(?P<id>\d+)', 'update', $may_save, $changes ),
		);
		foreach ( $routes as [ $method, $path, $handler, $permission, $arguments ] ) {
			$route = array(
				'methods'             => $method,
				'callback'            => array( self::class, $handler ),
				'permission_callback' => $permission,
				'args'                => $arguments,
			);
			register_rest_route( Form::REST_NAMESPACE, "/designs$path", $route );
		}
	}

	public static function may_save( WP_REST_Request $request ): bool {
		return current_user_can( Capabilities::EDIT_FORMS ) && ( ! isset( $request['settings'] ) || SettingsBox::may_change() );
	}

	public static function index(): array {
		$published = array_filter( Form::all(), fn( Form $form ) => $form->is_published() );
		return array_map( array( Description::class, 'brief' ), array_values( $published ) );
	}

	/** A form that is not there is an ordinary state of a block, so it is `null` and no error. */
	public static function named( WP_REST_Request $request ): array {
		$form     = Form::named( $request['slug'] );
		$is_shown = $form && ( $form->is_published() || current_user_can( 'edit_post', $form->id() ) );
		return array( 'form' => $is_shown ? Description::full( $form ) : null );
	}

	public static function snippet_warning( WP_REST_Request $request ): array {
		return array( 'warning' => Destination::first_warning_in( $request['html'] ) );
	}

	/** @return array|WP_Error */
	public static function create( WP_REST_Request $request ) {
		return Saving::save( $request, null );
	}

	/** @return array|WP_Error */
	public static function update( WP_REST_Request $request ) {
		$form = Form::with_id( (int) $request->get_url_params()['id'] );
		if ( ! $form || 'trash' === $form->post->post_status ) {
			return new WP_Error( 'fieldkeeper_no_form', __( 'This form has been deleted, or is in the Trash.', 'fieldkeeper' ), array( 'status' => 404 ) );
		}
		if ( ! current_user_can( 'edit_post', $form->id() ) ) {
			return new WP_Error( 'rest_forbidden', __( 'Sorry, you are not allowed to edit this form.', 'fieldkeeper' ), array( 'status' => 403 ) );
		}
		return Saving::save( $request, $form );
	}
}
