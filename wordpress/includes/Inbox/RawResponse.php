<?php
namespace Fieldkeeper\Inbox;

use WP_HTTP_Response;
use WP_REST_Request;
use WP_REST_Response;

/** A REST reply that is not JSON: a page, or a download. */
final class RawResponse extends WP_REST_Response {
	/** @var resource */
	private $body;

	/**
	 * The body is made whole before anything is sent, so a failure gives an error and not half a file.
	 *
	 * @param iterable<string> $chunks
	 */
	public function __construct( iterable $chunks, int $status, array $headers ) {
		$this->body = fopen( 'php://temp', 'w+' );
		foreach ( $chunks as $chunk ) {
			if ( fwrite( $this->body, $chunk ) !== strlen( $chunk ) ) {
				throw new \RuntimeException( 'The temporary folder has no room for the reply.' );
			}
		}
		parent::__construct( null, $status, $headers );
	}

	/** @param iterable<string> $chunks */
	public static function download( iterable $chunks, string $name, string $type ): self {
		// The name in ASCII for old programs, and then in full, as RFC 6266 has it.
		$ascii   = preg_replace( '/[^a-zA-Z\d_ .()+,=@-]/', '_', $name );
		$full    = $ascii === $name ? '' : "; filename*=UTF-8''" . rawurlencode( $name );
		$headers = array(
			'Content-Type'            => $type,
			'Content-Disposition'     => "attachment; filename=\"$ascii\"$full",
			'Content-Security-Policy' => "default-src 'none'; sandbox",
			'Cache-Control'           => 'private, no-store',
		);
		return new self( $chunks, 200, $headers );
	}

	/** @param mixed $is_served Another plugin's filter may have left anything. */
	public static function serve( $is_served, WP_HTTP_Response $response, WP_REST_Request $request ): bool {
		if ( $is_served || ! $response instanceof self ) {
			return (bool) $is_served;
		}
		// A stray line from another plugin would spoil a file.
		if ( ob_get_length() ) {
			ob_clean();
		}
		if ( 'HEAD' !== $request->get_method() ) {
			rewind( $response->body );
			stream_copy_to_stream( $response->body, fopen( 'php://output', 'w' ) );
		}
		// WordPress would go on to send more headers.
		exit;
	}
}
