<?php
/** Loads `Fieldkeeper\Inbox\Entries` from `Inbox/Entries.php`, when it is first used. */

namespace Fieldkeeper;

spl_autoload_register(
	function ( string $name ): void {
		[ $vendor, $rest ] = explode( '\\', $name, 2 ) + array( '', '' );
		$file              = __DIR__ . '/' . strtr( $rest, '\\', '/' ) . '.php';
		if ( __NAMESPACE__ === $vendor && is_file( $file ) ) {
			require $file;
		}
	}
);
