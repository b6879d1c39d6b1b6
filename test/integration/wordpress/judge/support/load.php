<?php
// Loads the judge from the folder that PLUGIN names, without WordPress. Any notice is an exception.

error_reporting( E_ALL );
set_error_handler(
	function ( int $level, string $message, string $file, int $line ): void {
		throw new ErrorException( $message, 0, $level, $file, $line );
	}
);
require getenv( 'PLUGIN' ) . '/includes/autoload.php';
