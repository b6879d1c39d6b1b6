<?php
namespace Fieldkeeper\Judge\Model;

/** Distributes the values that were posted under one name among the fields that have that name. */
final class SharedNames {
	/**
	 * Gives each claimant its values. With script, hidden fields post nothing. Without it, all do.
	 *
	 * @param Field[]     $claimants A field for each control that has the name, in the order of the page.
	 * @param bool[]|null $hidden    For each of them, once that is known.
	 */
	public static function distribute( array $values, array $claimants, ?array $hidden ): array {
		$conditional = array_filter( $claimants, fn( Field $field ) => (bool) $field->definition['conditions'] );
		if ( null === $hidden && $conditional && count( $values ) < count( $claimants ) ) {
			// Any of them may turn out to be the one that shows.
			return array_map( fn( Field $field ) => $field->is_twin() ? self::share_out( $values, array( $field ) )[0][0] : $values, $claimants );
		}
		$shown                 = array_diff_key( $claimants, array_filter( $hidden ?? array() ) );
		[ $shares, $is_exact ] = self::share_out( $values, $shown );
		return $is_exact ? $shares + array_fill_keys( array_keys( $claimants ), array() ) : self::share_out( $values, $claimants )[0];
	}

	/**
	 * A post keeps the page's order, so each field in turn takes what it can have posted. It also tells whether every
	 * value found a field. The rest go to the last one, which will refuse them.
	 */
	private static function share_out( array $values, array $claimants ): array {
		$shares = array();
		$next   = 0;
		$last   = null;
		foreach ( $claimants as $turn => $field ) {
			$shares[ $turn ] = self::share_of( $field, array_slice( $values, $next ) );
			$next           += count( $shares[ $turn ] );
			$last            = $field->is_twin() ? $last : $turn;
		}
		if ( null !== $last ) {
			$shares[ $last ] = array_merge( $shares[ $last ], array_slice( $values, $next ) );
		}
		return array( $shares, count( $values ) === $next );
	}

	private static function share_of( Field $field, array $values ): array {
		$left  = $field->choices()->quota;
		$share = array();
		foreach ( $field->holds_many() ? $values : array_slice( $values, 0, 1 ) as $value ) {
			$key          = is_string( $value ) ? $value : "\0" . json_encode( $value );
			$left[ $key ] = ( $left[ $key ] ?? 1 ) - 1;
			if ( $left[ $key ] < 0 || ! self::could_have_posted( $field, $value ) ) {
				break;
			}
			$share[] = $value;
		}
		return $share;
	}

	/** @param mixed $value As it was posted. */
	private static function could_have_posted( Field $field, $value ): bool {
		if ( $field->is_twin() ) {
			return ( $field->definition['start'][0] ?? '' ) === $value;
		}
		$choice = $field->has_choices() ? $field->choices()->meant_by( $value ) : null;
		return null === $choice || $field->choices()->offers( $choice );
	}
}
