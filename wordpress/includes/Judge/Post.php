<?php
namespace Fieldkeeper\Judge;

use Fieldkeeper\Judge\Model\Names;
use Fieldkeeper\Judge\Text\Unicode;

/** What a visitor sent, however it was encoded. All of its texts are valid UTF-8. */
final class Post {
	/** Room for the indexes of rows, and for any ordinary name. Each step inside a longer one would repeat it. */
	private const MAX_SPREAD_LENGTH = 2000;

	/** By `Names::key`: the `name` as it was posted, its `values`, and whether it came as a list in JSON. */
	public array $entries = array();
	/** The keys of empty lists and objects. They have no value, but show that their row is there. */
	public array $empty_keys = array();
	/** Something in it nests past the limit, and was left out. */
	public bool $is_too_deep = false;
	/** It has more names than any form, and the rest were left out. */
	public bool $has_too_many_names = false;

	private function __construct() {
	}

	/** PHP's own parser would change some names, and keep only the last value of each. */
	public static function from_urlencoded( string $body ): self {
		$post = new self();
		$pair = strtok( $body, '&' );
		while ( false !== $pair && ! $post->has_too_many_names ) {
			[ $name, $value ] = explode( '=', $pair, 2 ) + array( '', '' );
			$post->add( Unicode::scrub( urldecode( $name ) ), urldecode( $value ) );
			$pair = strtok( '&' );
		}
		return $post;
	}

	/** `$decoded` is an object of values, flat or nested. */
	public static function from_json( array $decoded ): self {
		$post = new self();
		foreach ( $decoded as $name => $value ) {
			$name = Unicode::scrub( (string) $name );
			$post->spread( $name, Names::key( $name ), $value, 1 );
		}
		return $post;
	}

	/** Takes the unslashed `$_POST`, and `$_FILES`. */
	public static function from_php( array $post, array $files, Design $design ): self {
		$read = new self();
		foreach ( ( new Multipart( $design ) )->entries( $post, $files ) as [ $name, $value ] ) {
			$read->add( $name, $value );
		}
		return $read;
	}

	/** @param mixed $value A text, an upload, or a simple value from JSON. */
	private function add( string $name, $value, ?string $key = null ): void {
		$key ??= Names::key( $name );
		if ( ! isset( $this->entries[ $key ] ) ) {
			if ( substr_count( $key, Names::SEPARATOR ) >= Limits::NESTING ) {
				$this->is_too_deep = true;
				return;
			}
			if ( count( $this->entries ) >= Limits::POSTED_NAMES ) {
				$this->has_too_many_names = true;
				return;
			}
			$this->entries[ $key ] = array( 'name' => $name );
		}
		$this->entries[ $key ]['values'][] = is_string( $value ) ? Unicode::scrub( $value ) : $value;
	}

	/** @param mixed $value Any value from JSON. */
	private function spread( string $name, string $key, $value, int $depth ): void {
		if ( ! is_array( $value ) || strlen( $key ) > self::MAX_SPREAD_LENGTH ) {
			$this->add( $name, is_array( $value ) ? '' : $value, $key );
		} elseif ( array() === $value ) {
			$this->empty_keys[] = $key;
		} elseif ( array_values( $value ) === $value && ! array_filter( $value, 'is_array' ) ) {
			$this->add_list( $name, $key, $value );
		} elseif ( $depth >= Limits::NESTING ) {
			$this->is_too_deep = true;
		} else {
			foreach ( $value as $step => $inner ) {
				$step = Unicode::scrub( (string) $step );
				$this->spread( "{$name}[$step]", $key . Names::SEPARATOR . $step, $inner, $depth + 1 );
			}
		}
	}

	private function add_list( string $name, string $key, array $values ): void {
		foreach ( $values as $value ) {
			$this->add( $name, $value, $key );
		}
		if ( isset( $this->entries[ $key ] ) ) {
			$this->entries[ $key ]['is_list'] = true;
		}
	}
}
