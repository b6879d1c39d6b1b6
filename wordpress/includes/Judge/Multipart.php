<?php
namespace Fieldkeeper\Judge;

use Fieldkeeper\Judge\Model\Layout;
use Fieldkeeper\Judge\Model\Names;
use Fieldkeeper\Judge\Text\Unicode;

/** Works out what a browser posted from what PHP has made of it. */
final class Multipart {
	/** PHP turns the dots and spaces before a name's first bracket into underscores. This leads back. */
	private array $written_heads = array();
	/** The keys of the form's fields, as in the first row of each repeat. */
	private array $field_keys = array();

	public function __construct( Design $design ) {
		$names = array();
		foreach ( $design->buttons() as [ 'name' => $name ] ) {
			array_push( $names, $name, "$name.x", "$name.y" );
		}
		foreach ( ( new Layout( $design ) )->fields as $field ) {
			$this->field_keys += array_fill_keys( array_map( array( Names::class, 'in_first_row' ), $field->keys ), true );
			foreach ( array( $field->definition, $field->written ) as $definition ) {
				array_push( $names, ...array_column( $definition['segments'] ?? array( $definition ), 'name' ) );
			}
		}
		foreach ( $names as $name ) {
			$head = explode( '[', $name )[0];

			$this->written_heads[ strtr( ltrim( $head, ' ' ), '. ', '__' ) ] = $head;
		}
	}

	/** Yields each name with a text or an upload. */
	public function entries( array $post, array $files ): \Generator {
		foreach ( $post as $head => $value ) {
			yield from $this->flatten( $this->name_of( $head ), $value );
		}
		foreach ( $files as $head => $file ) {
			$uploads = self::uploads_in( $file['name'], $file['type'], $file['tmp_name'], $file['size'], $file['error'] );
			yield from $this->flatten( $this->name_of( $head ), $uploads );
		}
	}

	/** @param int|string $head A key of `$_POST` or `$_FILES`. */
	private function name_of( $head ): string {
		return $this->written_heads[ $head ] ?? Unicode::scrub( (string) $head );
	}

	/**
	 * `$_FILES` has a tree for each fact about the files. This gives one tree of uploads.
	 *
	 * @return array|Upload|string A control with no file gives an empty text.
	 */
	private static function uploads_in( ...$facts ) {
		[ $name, $type, $path, $size, $error ] = $facts;
		if ( ! is_array( $name ) ) {
			return UPLOAD_ERR_OK === $error ? new Upload( '', Unicode::scrub( $name ), Unicode::scrub( $type ), $path, $size ) : '';
		}
		$uploads = array();
		foreach ( array_keys( $name ) as $step ) {
			$uploads[ $step ] = self::uploads_in( ...array_column( $facts, $step ) );
		}
		return $uploads;
	}

	/** @param array|Upload|string $value What PHP has under that name. */
	private function flatten( string $name, $value ): \Generator {
		if ( ! is_array( $value ) ) {
			if ( $value instanceof Upload ) {
				$value->field = $name;
			}
			yield array( $name, $value );
			return;
		}
		foreach ( $value as $step => $inner ) {
			// To PHP, `a[]` and `a[0]` are the same. Only the form knows which it has.
			$inner_name = $name . '[' . Unicode::scrub( (string) $step ) . ']';
			$is_item    = is_int( $step ) && ! is_array( $inner ) && ! isset( $this->field_keys[ Names::in_first_row( Names::key( $inner_name ) ) ] );
			yield from $this->flatten( $is_item ? "{$name}[]" : $inner_name, $inner );
		}
	}
}
