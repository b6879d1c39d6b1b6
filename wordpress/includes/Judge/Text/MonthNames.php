<?php
namespace Fieldkeeper\Judge\Text;

/** Finds the month that the words in a typed date stand for. */
final class MonthNames {
	private const MIN_ABBREVIATION_LENGTH = 3;

	/** Letters that people type in each other's place: the dotless i, and Arabic and Persian forms of yeh, kaf and heh. */
	private const LIKE_LETTERS = array(
		"\u{131}" => 'i',
		"\u{649}" => "\u{64a}",
		"\u{6cc}" => "\u{64a}",
		"\u{6a9}" => "\u{643}",
		"\u{629}" => "\u{647}",
	);

	/** A text without case or accents, so that `MARZ` finds `März`. */
	public static function fold( string $text ): string {
		$bare = preg_replace( '/[\x{300}-\x{36f}\x{64b}-\x{65f}\x{640}]/u', '', Unicode::decomposed( Unicode::lower( $text ) ) );
		return strtr( $bare, self::LIKE_LETTERS );
	}

	/** The months that fit every word. With no words, or only fillers such as `de`, that is all twelve. */
	public static function months_fitting( array $words, array $months_by_word ): array {
		$months = range( 1, 12 );
		foreach ( $words as $word ) {
			$months = array_intersect( $months, self::months_fitting_word( $word, $months_by_word ) );
		}
		return array_values( $months );
	}

	/** A word may be cut short, as in `Sept`, or contracted, as in `Mrz`, or have `ae` for `ä`. */
	private static function months_fitting_word( string $word, array $months_by_word ): array {
		$known = $months_by_word[ $word ] ?? $months_by_word[ preg_replace( '/ae/', 'a', $word, 1 ) ] ?? null;
		if ( $known || Unicode::length( $word ) < self::MIN_ABBREVIATION_LENGTH ) {
			return $known ?? array();
		}
		$names = preg_grep( "/^$word/", array_keys( $months_by_word ) );
		if ( ! $names && preg_match( '/^[a-z][b-df-hj-np-tv-xz]+$/D', $word ) ) {
			$names = preg_grep( '/^' . implode( '.*', str_split( $word ) ) . '/', array_keys( $months_by_word ) );
		}
		return array_merge( array(), ...array_map( fn( string $name ) => $months_by_word[ $name ], $names ) );
	}
}
