<?php
namespace Fieldkeeper\Inbox\Api;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Entries;
use Fieldkeeper\Inbox\Entry;
use Fieldkeeper\Inbox\RawResponse;
use Fieldkeeper\Inbox\StoredFiles;
use WP_REST_Request;
use WP_REST_Response;

/** `forms/<slug>/entries` and the rest: the API that `<val-inbox>` reads. */
final class Routes {
	private const DEFAULT_LIMIT    = 50;
	private const MAX_LIMIT        = 200;
	private const MAX_QUERY_LENGTH = 500;
	private const ENTRY            = 'entries/(?P<id>[\w-]+)';

	private Form $form;
	private WP_REST_Request $request;

	public static function register(): void {
		$routes = array(
			array( 'GET', 'entries', 'list_entries' ),
			array( 'GET', 'entries\.(?P<format>csv|json)', 'export' ),
			array( 'GET', 'summary', 'summarize' ),
			array( 'GET', self::ENTRY, 'show_entry' ),
			array( 'PATCH', self::ENTRY, 'change_entry' ),
			array( 'DELETE', self::ENTRY, 'delete_entry' ),
			array( 'GET', self::ENTRY . '/files/(?P<number>\d+)', 'download_file' ),
		);
		foreach ( $routes as [ $method, $path, $handler ] ) {
			$route = array(
				'methods'             => $method,
				'callback'            => fn( WP_REST_Request $request ) => self::answer( $request, $handler ),
				'permission_callback' => fn() => current_user_can( Capabilities::READ_ENTRIES ),
			);
			register_rest_route( Form::REST_NAMESPACE, "/forms/(?P<slug>[^/]+)/$path", $route );
		}
	}

	private static function answer( WP_REST_Request $request, string $handler ): WP_REST_Response {
		try {
			return rest_ensure_response( ( new self( $request ) )->$handler() );
		} catch ( BadRequest $error ) {
			return new WP_REST_Response( array( 'message' => $error->getMessage() ), $error->getCode() );
		} catch ( \RuntimeException $error ) {
			return new WP_REST_Response( array( 'message' => $error->getMessage() ), 503 );
		}
	}

	private function __construct( WP_REST_Request $request ) {
		$this->request = $request;
		$form          = Form::named( $this->in_path( 'slug' ) );
		if ( ! $form ) {
			throw new BadRequest( __( 'There is no such form.', 'fieldkeeper' ), 404 );
		}
		$this->form = $form;
	}

	private function list_entries(): array {
		$matching = $this->matching( false );
		$limit    = min( $this->number_in_query( 'limit' ) ?? self::DEFAULT_LIMIT, self::MAX_LIMIT );
		$entries  = $matching->older_than( $this->number_in_query( 'after' ) ?? PHP_INT_MAX )->newest( $limit + 1 );
		return array(
			'entries' => array_slice( $entries, 0, $limit ),
			'total'   => $matching->count(),
			'next'    => count( $entries ) > $limit ? (string) $entries[ $limit - 1 ]->number : null,
		);
	}

	private function export(): RawResponse {
		$export = new Export( $this->form, $this->matching( true ) );
		$name   = $this->form->slug();
		return 'csv' === strtolower( $this->in_path( 'format' ) )
			? RawResponse::download( $export->as_csv(), "$name.csv", 'text/csv; charset=utf-8' )
			: RawResponse::download( $export->as_json(), "$name.json", 'application/json' );
	}

	private function summarize(): array {
		return Summary::of( $this->form );
	}

	private function show_entry(): array {
		return $this->entry()->jsonSerialize();
	}

	private function change_entry(): array {
		$change = json_decode( $this->request->get_body(), true );
		$fits   = is_array( $change )
			&& ! array_diff( array_keys( $change ), array( 'folder', 'read' ) )
			&& in_array( $change['folder'] ?? 'inbox', Entry::FOLDERS, true )
			&& is_bool( $change['read'] ?? true );
		if ( ! $fits ) {
			throw new BadRequest( __( 'Send JSON with “read” (true or false), or “folder” (inbox, spam, bin).', 'fieldkeeper' ), 400 );
		}
		Entries::change( $this->entry(), $change['folder'] ?? null, $change['read'] ?? null );
		return $this->show_entry();
	}

	private function delete_entry(): WP_REST_Response {
		Entries::of_site()->where( 'number = %d', $this->entry()->number )->delete();
		return new WP_REST_Response( null, 204 );
	}

	private function download_file(): RawResponse {
		$entry  = $this->entry();
		$number = (int) $this->in_path( 'number' );
		if ( ! isset( $entry->record['files'][ $number ] ) ) {
			throw new BadRequest( __( 'The entry has no such file.', 'fieldkeeper' ), 404 );
		}
		// The visitor's browser chose the file's type, so send a type that no browser runs.
		return RawResponse::download( StoredFiles::chunks_of( $entry, $number ), $entry->record['files'][ $number ]['name'], 'application/octet-stream' );
	}

	private function entry(): Entry {
		$entry = Entries::of_form( $this->form->id() )->where( 'id = %s', $this->in_path( 'id' ) )->first();
		if ( ! $entry ) {
			throw new BadRequest( __( 'There is no such entry. It may have been deleted.', 'fieldkeeper' ), 404 );
		}
		return $entry;
	}

	/** Only an export may be of all folders. */
	private function matching( bool $allows_all ): Entries {
		$query = $this->in_query( 'q' );
		if ( mb_strlen( $query ) > self::MAX_QUERY_LENGTH ) {
			/* translators: %d: a number. */
			throw new BadRequest( sprintf( __( 'A search may have %d characters at most.', 'fieldkeeper' ), self::MAX_QUERY_LENGTH ), 400 );
		}
		$entries = Entries::of_form( $this->form->id() )->with_words( $query );
		$folder  = strtolower( $this->in_query( 'folder' ) ) ?: 'inbox';
		if ( $allows_all && 'all' === $folder ) {
			return $entries;
		}
		if ( ! in_array( $folder, Entry::FOLDERS, true ) ) {
			throw new BadRequest( __( 'The folder must be one of inbox, spam, bin.', 'fieldkeeper' ), 400 );
		}
		return $entries->in_folder( $folder );
	}

	private function in_path( string $name ): string {
		return $this->request->get_url_params()[ $name ];
	}

	private function in_query( string $name ): string {
		$value = $this->request->get_query_params()[ $name ] ?? '';
		return is_string( $value ) ? trim( $value ) : '';
	}

	private function number_in_query( string $name ): ?int {
		$text = $this->in_query( $name );
		if ( '' !== $text && ! preg_match( '/^[1-9]\d{0,14}$/', $text ) ) {
			/* translators: %s: the name of a parameter. */
			throw new BadRequest( sprintf( __( '“%s” must be a whole number above 0.', 'fieldkeeper' ), $name ), 400 );
		}
		return '' === $text ? null : (int) $text;
	}
}
