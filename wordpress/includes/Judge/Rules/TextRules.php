<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Reading;
use Fieldkeeper\Judge\Text\Pattern;
use Fieldkeeper\Judge\Text\Unicode;

/** How long a text is, and what it is made of. */
final class TextRules {
	private const PASSWORD_LENGTH = 8;

	/** What each rule refuses. Marks may follow a letter, and so may the joiners with which some scripts are spelt. */
	private const UNWANTED = array(
		'alpha'        => '/^\P{L}|[^\p{L}\p{M}\x{200c}\x{200d}]/u',
		'alphanumeric' => '/^[^\p{L}\p{Nd}]|[^\p{L}\p{M}\p{Nd}\x{200c}\x{200d}]/u',
		'plaintext'    => '/[^A-Za-z0-9]/',
		'noHtml'       => '~<[A-Za-z!/?]~',
	);

	public static function length( Check $check ): ?Failure {
		$length = self::length_of( $check );
		if ( isset( $check->params['length'] ) ) {
			return $check->fail_unless( $length === $check->params['length'] );
		}
		return $check->fail_unless( $check->is_within( $length ), 'range' );
	}

	public static function length_within( Check $check ): ?Failure {
		return $check->fail_unless( $check->is_within( self::length_of( $check ) ) );
	}

	public static function characters( Check $check ): ?Failure {
		return $check->fail_unless( ! preg_match( self::UNWANTED[ $check->name ], $check->text ) );
	}

	public static function password( Check $check ): ?Failure {
		$has = fn( string $category ) => preg_match( "/\\p{{$category}}/u", $check->text );
		return $check->fail_unless( $has( 'Lu' ) && $has( 'Ll' ) && $has( 'Nd' ) && Unicode::grapheme_count( $check->text ) >= self::PASSWORD_LENGTH );
	}

	public static function pattern( Check $check ): ?Failure {
		foreach ( 'email' === $check->field->type ? AddressRules::addresses_in( $check ) : array( $check->text ) as $text ) {
			// If PCRE gives up (null), let the text pass, since it may be valid.
			if ( array() === Pattern::match( "^(?:{$check->params['pcre']})\\z", $text ) ) {
				return $check->fail();
			}
		}
		return null;
	}

	public static function digits( Check $check ): ?Failure {
		$count = $check->params['count'] ?? null;
		return $check->fail_unless( self::are_digits( $check->text ) && strlen( $check->text ) === ( $count ?? strlen( $check->text ) ), null === $count ? null : 'exact' );
	}

	public static function digits_between( Check $check ): ?Failure {
		return $check->fail_unless( self::are_digits( $check->text ) && $check->is_within( strlen( $check->text ) ) );
	}

	/** Writes typed digits of any script as 0–9. The value stays text, so that `02134` keeps its zero. */
	public static function refine_digits( Reading $reading, Field $field ): void {
		$text = Unicode::plain_digits( $reading->text );
		if ( ( 'text' === $field->kind || 'parts' === $field->kind ) && 'password' !== $field->type && self::are_digits( $text ) ) {
			$reading->set_text( $text );
		}
	}

	private static function are_digits( string $text ): bool {
		return '' !== $text && ! preg_match( '/[^0-9]/', $text );
	}

	/** A browser adds line breaks when it posts a textarea with `wrap="hard"`, so those do not count there. */
	private static function length_of( Check $check ): int {
		$text = empty( $check->params['ignoresLineBreaks'] ) ? $check->text : str_replace( "\n", '', $check->text );
		return $check->is_native ? Unicode::length( $text ) : Unicode::grapheme_count( $text );
	}
}
