<?php
namespace Fieldkeeper\Judge\Text;

use Fieldkeeper\Judge\Limits;
use Fieldkeeper\Judge\Model\Failure;

/** Reads text against a mask such as `(999) 999-9999`. It changes separators, and never drops a letter or a digit. */
final class Mask {
	public const FULL = 'full';
	/** A right beginning. */
	public const PARTIAL = 'partial';
	private const WRONG  = 'wrong';

	private array $plan;

	public function __construct( array $plan ) {
		$this->plan = $plan;
	}

	/** The text as the mask writes it, if it fills the mask. */
	public function write( string $text ): ?string {
		[ $state, $written ] = $this->fit( $text );
		return self::FULL === $state ? $written : null;
	}

	public function state_of( string $text ): string {
		return $this->fit( $text )[0];
	}

	public function failure(): Failure {
		return new Failure( 'mask', null, array( 'example' => $this->plan['example'] ) );
	}

	private function fit( string $text ): array {
		if ( Unicode::is_longer( $text, Limits::TYPED_LENGTH ) ) {
			return array( self::WRONG, '' );
		}
		$rest    = Unicode::composed( Unicode::normalize_typed( $text ) );
		$written = '';
		foreach ( $this->plan['steps'] as $step ) {
			$rest     = (string) substr( $rest, strlen( Pattern::match( $step['gap'], $rest, 'i' )[0] ?? '' ) );
			$written .= $step['literal'];
			if ( '' === $rest ) {
				return array( isset( $step['accepts'] ) ? self::PARTIAL : self::FULL, $written );
			}
			$character = isset( $step['accepts'] ) ? Pattern::match( "^{$step['accepts']}", $rest )[0] ?? null : null;
			if ( null === $character ) {
				break;
			}
			$written .= $character;
			$rest     = (string) substr( $rest, strlen( $character ) );
		}
		return array( self::WRONG, '' );
	}
}
