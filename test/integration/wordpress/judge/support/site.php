<?php
// A site of forms for PHP's own server. `/order` shows and judges the design in order.json, and `?twice` shows it twice.

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\Judge;
use Fieldkeeper\Judge\Post;

$path = parse_url( $_SERVER['REQUEST_URI'], PHP_URL_PATH );
if ( ! preg_match( '~^/\w+$~', $path ) ) {
	return false;
}
require __DIR__ . '/load.php';

function show( string $body ): void {
	echo '<!doctype html><html lang="en"><meta charset="utf-8"><title>Form</title><link rel="icon" href="data:,">';
	echo '<script type="module" src="/fieldkeeper.js"></script>', "<main><h1>Form</h1>$body</main>";
}

$design = Design::from_array( json_decode( file_get_contents( getenv( 'PLUGIN' ) . "$path.json" ), true ) );
if ( 'POST' !== $_SERVER['REQUEST_METHOD'] ) {
	show( $design->html( $path ) . ( isset( $_GET['twice'] ) ? $design->html( $path ) : '' ) );
	return;
}

$is_multipart = 0 === strpos( $_SERVER['CONTENT_TYPE'], 'multipart/' );
$post         = $is_multipart ? Post::from_php( $_POST, $_FILES, $design ) : Post::from_urlencoded( file_get_contents( 'php://input' ) );
$verdict      = Judge::judge( $design, $post, new DateTimeImmutable() );
$contents     = array_map( fn( $upload ) => file_get_contents( $upload->path ), $verdict->uploads );
// What only a server can know, under the name that the field has in the design.
if ( in_array( 'Cars', array_column( $verdict->answers, 'text' ), true ) ) {
	$verdict->errors[] = array(
		'field'   => 'topics',
		'message' => 'That group is full',
	);
}
file_put_contents( getenv( 'PLUGIN' ) . '/verdict.json', json_encode( (array) $verdict + compact( 'contents' ) ) );

http_response_code( $verdict->errors ? 422 : 201 );
if ( 'application/json' === $_SERVER['HTTP_ACCEPT'] ) {
	header( 'Content-Type: application/json' );
	echo json_encode( $verdict->errors ? array( 'errors' => $verdict->errors ) : array( 'id' => '1' ) );
} else {
	show( $verdict->errors ? $design->refilled( $path, $post, $verdict->errors ) : '<p>Thank you.</p>' );
}
