<?php
namespace Fieldkeeper\Judge\Text;

use Fieldkeeper\Judge\Formulas\Fraction;
use Fieldkeeper\Judge\Limits;

/** Reads and writes the amounts of one field whose datatype is `integer`, `decimal`, `currency` or `percent`. */
final class Amounts {
	/** A currency may have two, as in `$5 USD`. */
	private const MAX_UNITS = 2;

	private array $plan;
	private bool $is_whole;
	private Language $language;

	public function __construct( array $datatype, Language $language ) {
		$this->plan     = $datatype['amount'];
		$this->is_whole = 'integer' === $datatype['name'];
		$this->language = $language;
	}

	/** Gives the canonical text, or else null and the variant of the message. */
	public function read( string $text, bool $is_canonical ): array {
		if ( Unicode::is_longer( $text, Limits::TYPED_LENGTH ) ) {
			return array( null, 'long' );
		}
		$figures = $this->figures_in( $text, $is_canonical );
		// `5.00` is whole, but `5.000` may be five thousand as another language writes it.
		if ( null === $figures || ( $this->is_whole && preg_match( '/\.(?:0*[1-9]|000$)/', $figures ) ) ) {
			return array( null, $this->is_whole ? 'example' : null );
		}
		if ( '-' === $figures[0] && ! $this->plan['signed'] ) {
			return array( null, 'negative' );
		}
		$canonical = $this->to_scale( $figures );
		return Numbers::is_exact( $canonical ) ? array( $canonical, null ) : array( null, 'long' );
	}

	/** As the field shows these figures. */
	public function write( string $figures ): string {
		return $this->language->write_number( $this->to_scale( $figures ), $this->plan['style'] );
	}

	private function to_scale( string $figures ): string {
		if ( ! isset( $this->plan['scale'] ) ) {
			return Numbers::in_figures( $figures );
		}
		// The digits after the next cannot change how it is rounded.
		$amount = Fraction::read( preg_replace( '/(\.\d{21})\d+/', '$1', $figures ) );
		return $amount ? $amount->fixed( $this->plan['scale'] ) : $figures;
	}

	private function figures_in( string $text, bool $is_canonical ): ?string {
		if ( $is_canonical && preg_match( '/^-?(?:\d+\.?\d*|\.\d+)e[-+]?\d{1,2}$/iD', $text ) ) {
			return Numbers::in_figures( $text );
		}
		$notation = $this->plan[ $is_canonical ? 'canonical' : 'typed' ];
		$bare     = self::without_units( Unicode::lower( $this->language->normalize_typed( $text ) ), $notation['units'] );
		foreach ( $notation['separators'] as $separators ) {
			// The Arabic separators mean the same wherever they are typed.
			$written = str_replace( array( '٫', '٬' ), array( $separators['decimal'], $separators['group'] ), self::with_sign_first( $bare, $separators['decimal'] ) );
			$figures = Numbers::read_figures( $notation['groupsInPairs'] ? preg_replace( '/(?<=\d) (?=\d\d(?!\d))/', '', $written ) : $written, $separators );
			if ( null !== $figures ) {
				return $figures;
			}
		}
		return null;
	}

	/** Takes away the units that stand before or after all the digits. */
	private static function without_units( string $text, array $units, int $most = self::MAX_UNITS ): string {
		foreach ( $most > 0 ? $units : array() as $unit ) {
			$sides = array_map( 'trim', explode( $unit, $text, 2 ) );
			if ( 2 === count( $sides ) && count( preg_grep( '/\d/', $sides ) ) < 2 ) {
				return self::without_units( implode( '', $sides ), array_diff( $units, array( $unit ) ), $most - 1 );
			}
		}
		return $text;
	}

	/** Turns accounting brackets, or a minus at the end, into a minus at the front. */
	private static function with_sign_first( string $text, string $decimal ): string {
		if ( preg_match( '/^\((.*)\)$/D', $text, $inside ) ) {
			return '-' . trim( $inside[1] );
		}
		if ( '-' !== substr( $text, -1 ) ) {
			return $text;
		}
		// On a price tag, `12,-` is twelve and no cents.
		$without_dashes = preg_replace( '/-{1,2}$/D', '', $text );
		return substr( $without_dashes, -strlen( $decimal ) ) === $decimal ? $without_dashes : '-' . substr( $text, 0, -1 );
	}
}
