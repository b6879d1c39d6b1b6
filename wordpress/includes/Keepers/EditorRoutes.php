<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\Form;
use RuntimeException;
use WP_Error;
use WP_REST_Request;

/** The routes that the blocks use in the editor. Anyone who has a block editor may place a keeper, but not change one. */
final class EditorRoutes {
	public static function register(): void {
		$may_place = array( Capabilities::class, 'may_place_blocks' );
		$text      = array(
			'type'     => 'string',
			'required' => true,
		);
		$save      = array(
			'methods'             => 'POST',
			'callback'            => array( self::class, 'save' ),
			'permission_callback' => fn() => current_user_can( Capabilities::EDIT_FORMS ),
			'args'                => array_fill_keys( array( 'title', 'markup' ), $text ),
		);
		$list      = array(
			'callback'            => array( self::class, 'list_published' ),
			'permission_callback' => $may_place,
		);
		$pets      = array(
			'callback'            => array( self::class, 'pets' ),
			'permission_callback' => $may_place,
		);
		register_rest_route( Form::REST_NAMESPACE, '/keepers', array( $list, $save ) );
		register_rest_route( Form::REST_NAMESPACE, '/keepers/(?P<id>[1-9]\d*)', $save );
		register_rest_route( Form::REST_NAMESPACE, '/keepers/(?P<id>\d+)/pets/(?P<member>\d+)', $pets );
	}

	public static function list_published(): array {
		Keeper::by_default();
		return array_map( array( self::class, 'describe' ), Keeper::all( array( 'post_status' => 'publish' ) ) );
	}

	/** @return array|WP_Error */
	public static function save( WP_REST_Request $request ) {
		$id     = (int) ( $request->get_url_params()['id'] ?? 0 );
		$design = Design::try_markup( $request['markup'] );
		if ( $id && ! Keeper::with_id( $id ) ) {
			return self::no_keeper();
		}
		if ( ! $design ) {
			return new WP_Error( 'fieldkeeper_not_a_keeper', __( 'That markup has no keeper in it.', 'fieldkeeper' ), array( 'status' => 400 ) );
		}
		$keeper = Keeper::save( sanitize_text_field( $request['title'] ) ?: __( 'Pets', 'fieldkeeper' ), $design, $id );
		return is_wp_error( $keeper ) ? $keeper : self::describe( $keeper );
	}

	/** @return array|WP_Error */
	public static function pets( WP_REST_Request $request ) {
		$keeper = Keeper::published_with_id( (int) $request['id'] );
		try {
			return $keeper ? array( 'save' => PublicField::of( $keeper, (int) $request['member'] ) ) : self::no_keeper();
		} catch ( RuntimeException $error ) {
			return new WP_Error( 'fieldkeeper_save_unreachable', __( 'The pets could not be loaded.', 'fieldkeeper' ) );
		}
	}

	private static function describe( Keeper $keeper ): array {
		return array(
			'id'        => $keeper->id(),
			'slug'      => $keeper->slug(),
			'title'     => $keeper->title(),
			'isDefault' => $keeper->is_default(),
			'markup'    => $keeper->design()->markup,
		);
	}

	private static function no_keeper(): WP_Error {
		return new WP_Error( 'fieldkeeper_no_keeper', __( 'That keeper no longer exists.', 'fieldkeeper' ), array( 'status' => 404 ) );
	}
}
