<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Capabilities;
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

	/** Like `register_script`, for a script that saves forms. client/blocks/form/designs.ts describes the setup that it gets. */
	public static function register_form_script( string $name, array $dependencies ): string {
		$handle = self::register_script( $name, array_merge( $dependencies, array( 'wp-a11y', 'wp-api-fetch' ) ) );
		$setup  = array(
			'mayEditForms'   => current_user_can( Capabilities::EDIT_FORMS ),
			// The site's language, not the editor's. A locale such as de_DE_formal has a part that is no language tag.
			'language'       => implode( '-', array_slice( explode( '_', get_locale() ), 0, 2 ) ),
			'formsScript'    => self::script_url( 'fieldkeeper.classic' ),
			'builderScript'  => self::script_url( 'builder.classic' ),
			'compilerScript' => self::script_url( 'client/compiler' ),
		);
		self::provide( $handle, 'fieldkeeperFormSetup', $setup );
		return $handle;
	}

	/** Gives a script a value, as the global `$name`. */
	public static function provide( string $handle, string $name, $value ): void {
		wp_add_inline_script( $handle, sprintf( 'var %s = %s;', $name, wp_json_encode( $value, JSON_HEX_TAG ) ), 'before' );
	}

	public static function enqueue_style( string $name ): void {
		wp_enqueue_style( "fieldkeeper-$name", Files::url( "styles/$name.css" ), array(), VERSION );
	}

	/** What the builder's dialog and the preview need, whichever block uses them. */
	public static function enqueue_for_blocks(): void {
		self::enqueue_style( 'editor' );
		self::provide( 'wp-blocks', 'fieldkeeperPreviewPage', PreviewPage::address() );
	}
}
