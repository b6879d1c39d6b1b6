<?php
namespace Fieldkeeper;

/** The plugin's own files. */
final class Files {
	/** Reads one of the JSON files that the build writes to data/. */
	public static function data( string $name ): array {
		static $read = array();
		return $read[ $name ] ??= json_decode( file_get_contents( dirname( __DIR__ ) . "/data/$name.json" ), true );
	}

	public static function url( string $path ): string {
		return plugins_url( $path, PLUGIN_FILE );
	}
}
