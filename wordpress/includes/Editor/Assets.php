<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Files;
use const Fieldkeeper\VERSION;

/** The scripts and styles of the editing screens. */
final class Assets {
	/** The address of a file in scripts/, for a script that loads it only when it is needed. */
	public static function script_url( string $name ): string {
		return add_query_arg( 'ver', VERSION, Files::url( "scripts/$name.js" ) );
	}

	/** Registers the bundle of client/`$name`.ts as `fieldkeeper-$name`, and gives that handle. */
	public static function register_script( string $name, array $dependencies = array() ): string {
		$handle = "fieldkeeper-$name";
		wp_register_script( $handle, Files::url( "scripts/client/$name.js" ), $dependencies, VERSION, true );
		wp_set_script_translations( $handle, 'fieldkeeper' );
		return $handle;
	}

	/** Gives a script a value, as the global `$name`. */
	public static function provide( string $handle, string $name, $value ): void {
		wp_add_inline_script( $handle, sprintf( 'var %s = %s;', $name, wp_json_encode( $value, JSON_HEX_TAG ) ), 'before' );
	}

	public static function enqueue_style(): void {
		wp_enqueue_style( 'fieldkeeper-editor', Files::url( 'styles/editor.css' ), array(), VERSION );
	}

	/** What the builder's dialog and the preview need, whichever block uses them. */
	public static function enqueue_for_blocks(): void {
		self::enqueue_style();
		self::provide( 'wp-blocks', 'fieldkeeperPreviewPage', PreviewPage::address() );
	}
}
