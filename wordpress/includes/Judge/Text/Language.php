<?php
namespace Fieldkeeper\Judge\Text;

/** What one language says, and how it writes numbers. */
final class Language {
	public string $locale;
	/** Its own `group` and `decimal`, and those that it uses with the digits 0–9. */
	public array $separators;
	public array $latin_separators;
	/** From zero to nine. */
	public array $digits;
	/** The facts that `Dates` needs. Only a form with dates has them. */
	public array $dates;

	private array $facts;

	public function __construct( string $locale, array $facts ) {
		$this->locale = $locale;
		$this->facts  = $facts;
		$this->digits = $facts['digits'];
		$this->dates  = $facts['dates'] ?? array();

		[ $this->separators, $this->latin_separators ] = $facts['separators'];
	}

	public function say( string $key, array $params = array() ): string {
		return $this->fill_in( $this->template( $key, $params ) ?? $key, $params );
	}

	/** A message with its placeholders. The last number that it fills in picks its plural form. */
	public function template( string $key, array $params ): ?string {
		$message = $this->facts['messages'][ $key ] ?? null;
		if ( ! is_array( $message ) ) {
			return $message;
		}
		preg_match_all( '/\{([\w-]+)\}/', $message['other'], $names );
		$counts = array_filter( array_map( fn( string $name ) => $params[ $name ] ?? null, $names[1] ), 'is_numeric' );
		return $message[ $counts ? $this->plural_form( (float) end( $counts ) ) : 'other' ] ?? $message['other'];
	}

	/** A placeholder with no value stays as it is written. */
	public function fill_in( string $template, array $params ): string {
		$fill = fn( array $found ) => isset( $params[ $found[1] ] ) ? $this->text_of( $params[ $found[1] ] ) : $found[0];
		return preg_replace_callback( '/(?|\{\{\s*([\w-]+)\s*\}\}|\{([\w-]+)\})/', $fill, $template );
	}

	/** Writes figures such as `-1234.5` in one of the design's number styles. */
	public function write_number( string $figures, array $style ): string {
		[ $whole, $fraction ] = explode( '.', ltrim( $figures, '-' ) ) + array( '', '' );
		if ( strlen( $whole ) >= $style['groupsFrom'] ) {
			$groups = str_split( strrev( substr( $whole, 0, -3 ) ), $style['groupSize'] );
			$whole  = strrev( implode( ',', $groups ) ) . ',' . substr( $whole, -3 );
		}
		$marks   = array(
			',' => $style['group'],
			'.' => $style['decimal'],
		);
		$written = strtr( '' === $fraction ? $whole : "$whole.$fraction", $marks + $this->digits );
		return str_replace( '#', $written, '-' === $figures[0] ? $style['negative'] : $style['positive'] );
	}

	/** Like `Unicode::normalize_typed`, but also reads numerals that Unicode does not class as digits, such as 二〇二六. */
	public function normalize_typed( string $text ): string {
		return Unicode::normalize_typed( strtr( $text, array_flip( $this->digits ) ) );
	}

	/** @param mixed $value A parameter of a message. */
	private function text_of( $value ): string {
		if ( is_int( $value ) || is_float( $value ) ) {
			return $this->write_number( Numbers::in_figures( Numbers::text_of( $value ) ), $this->facts['numberStyle'] );
		}
		return is_array( $value ) ? implode( ', ', array_filter( $value, 'is_scalar' ) ) : Numbers::text_of( $value );
	}

	/** CLDR's rules, for the languages that we have messages in. */
	private function plural_form( float $count ): string {
		$language = $this->facts['messageLanguage'];
		$count    = abs( $count );
		$is_whole = floor( $count ) === $count;
		$tail     = fmod( $count, 100 );
		if ( 1.0 === $count || ( $count < 2 && in_array( $language, array( 'fr', 'pt' ), true ) ) ) {
			return 'one';
		}
		if ( $is_whole && 'pl' === $language ) {
			return in_array( (int) $tail % 10, array( 2, 3, 4 ), true ) && ( $tail < 12 || $tail > 14 ) ? 'few' : 'many';
		}
		if ( $is_whole && 'ar' === $language ) {
			if ( $count <= 2 ) {
				return 0.0 === $count ? 'zero' : 'two';
			}
			return $tail < 3 ? 'other' : ( $tail <= 10 ? 'few' : 'many' );
		}
		// In the Romance languages, a round million takes a preposition.
		return $count > 0 && 0.0 === fmod( $count, 1e6 ) ? 'many' : 'other';
	}
}
