<?php
namespace Fieldkeeper\Inbox\Receive;

use Fieldkeeper\Forms\Content;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Closure;
use Fieldkeeper\Judge\Post;
use WP_REST_Request;

/** One request to a form's address, and what is known of it so far. */
final class Visit {
	public WP_REST_Request $request;
	public ?Form $form = null;
	/** The version of the form that the visitor has. */
	public ?Content $content = null;

	public function __construct( WP_REST_Request $request ) {
		$this->request = $request;
	}

	public function wants_json(): bool {
		return str_contains( strtolower( $this->request->get_header( 'accept' ) ?? '' ), 'application/json' );
	}

	public function locale(): string {
		return $this->content ? $this->content->design->locale() : get_locale();
	}

	/** Finds the form, and takes its newest version until another is chosen. */
	public function find_form(): Form {
		$form = Form::named( $this->request->get_url_params()['slug'] );
		if ( ! $form || ! $form->content() ) {
			throw new Refusal( 404, 'missing' );
		}
		$this->form    = $form;
		$this->content = $form->content();
		return $form;
	}

	/** Takes the version that the address names, if the form is open and that version's prices still hold. */
	public function open_version(): void {
		$this->check_open();
		$newest = $this->form->content();
		$asked  = $this->request->get_query_params()['v'] ?? '';
		$number = '' === $asked ? $newest->number : (int) $asked;
		if ( $number < 1 || $number > $newest->number ) {
			throw new Refusal( 404, 'missing' );
		}
		$content = $this->form->version( $number );
		if ( ! $content || ! $newest->keeps_prices_of( $content ) ) {
			throw new Refusal( 410, 'retired' );
		}
		$this->content = $content;
	}

	public function check_open(): void {
		$closure = $this->form->is_published() ? Closure::of( $this->form ) : 'closed';
		if ( $closure ) {
			throw new Refusal( 410, $closure );
		}
	}

	public function key_hash(): ?string {
		$key = trim( $this->request->get_header( 'idempotency_key' ) ?? '' );
		if ( ! preg_match( '/^[ -~]{0,255}$/D', $key ) ) {
			throw new Refusal( 400, 'badKey' );
		}
		return '' === $key ? null : hash( 'sha256', $key );
	}

	public function read_post(): Post {
		$request = $this->request;
		$type    = $request->get_content_type()['value'] ?? '';
		$body    = (string) $request->get_body();
		$bytes   = max( (int) $request->get_header( 'content_length' ), strlen( $body ) );
		if ( 'multipart/form-data' === $type ) {
			Limits::check_multipart( $bytes, $request->get_body_params(), $request->get_file_params() );
			return Post::from_php( $request->get_body_params(), $request->get_file_params(), $this->content->design );
		}
		Limits::check_text( $bytes );
		if ( strlen( $body ) < $bytes ) {
			throw new Refusal( 400, 'unreadable' );
		}
		if ( 'application/x-www-form-urlencoded' === $type ) {
			return Post::from_urlencoded( $body );
		}
		if ( ! $request->is_json_content_type() ) {
			throw new Refusal( 415, 'wrongType' );
		}
		// WordPress has already refused what is no JSON at all.
		if ( ! str_starts_with( ltrim( $body ), '{' ) ) {
			throw new Refusal( 400, 'notJson' );
		}
		return Post::from_json( $request->get_json_params() );
	}

	public function has_readable_post(): bool {
		try {
			return $this->content && $this->read_post();
		} catch ( \Throwable $error ) {
			return false;
		}
	}

	/** Behind a proxy, the site must say where the visitor's own address is found. A header proves nothing by itself. */
	public function client_address(): string {
		return (string) apply_filters( 'fieldkeeper_client_address', $_SERVER['REMOTE_ADDR'] ?? '' );
	}
}
