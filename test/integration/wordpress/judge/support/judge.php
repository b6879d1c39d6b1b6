<?php
// Reads a job from each line of JSON, and writes a line with its results. php.js describes both.

use Fieldkeeper\Judge\Design;
use Fieldkeeper\Judge\InvalidDesign;
use Fieldkeeper\Judge\Judge;
use Fieldkeeper\Judge\Post;

require __DIR__ . '/load.php';

/** `$_FILES` as PHP makes it for names that end in `[]`. */
function files_of( array $files ): array {
	$tree = array();
	foreach ( $files as $file ) {
		foreach ( $file + array( 'tmp_name' => '/nowhere', 'error' => UPLOAD_ERR_OK ) as $fact => $value ) {
			$tree[ $file['field'] ][ $fact ][] = $value;
		}
	}
	return $tree;
}

function post_of( array $case, Design $design ): Post {
	if ( isset( $case['files'] ) ) {
		parse_str( $case['body'], $fields );
		return Post::from_php( $fields, files_of( $case['files'] ), $design );
	}
	return isset( $case['json'] ) ? Post::from_json( $case['json'] ) : Post::from_urlencoded( $case['body'] );
}

function result_of( array $case, Design $design, array $job ): array {
	$started = microtime( true );
	$post    = post_of( $case, $design );
	$now     = ( new DateTimeImmutable( $job['now'] ?? 'now' ) )->setTimezone( new DateTimeZone( $job['timeZone'] ?? 'UTC' ) );
	$result  = (array) Judge::judge( $design, $post, $now );

	$result['seconds'] = microtime( true ) - $started;
	if ( isset( $job['action'] ) ) {
		$result['refilled'] = $design->refilled( $job['action'], $post, $case['errors'] ?? $result['errors'] );
	}
	$result['megabytes'] = memory_get_peak_usage() >> 20;
	return $result;
}

function run( array $job ): array {
	try {
		$design = Design::from_array( $job['design'] );
	} catch ( InvalidDesign $error ) {
		return array( 'invalid' => $error->getMessage() );
	}
	return array(
		'isUnchanged' => $design->to_array() === $job['design'],
		'html'        => isset( $job['action'] ) ? $design->html( $job['action'] ) : null,
		'redirect'    => $design->redirect(),
		'results'     => array_map( fn( array $case ) => result_of( $case, $design, $job ), $job['posts'] ?? array() ),
	);
}

while ( $line = fgets( STDIN ) ) {
	echo json_encode( run( json_decode( $line, true, 512, JSON_THROW_ON_ERROR ) ), JSON_THROW_ON_ERROR ), "\n";
}
