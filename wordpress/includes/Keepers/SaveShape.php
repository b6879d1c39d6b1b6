<?php
namespace Fieldkeeper\Keepers;

use Closure;
use Fieldkeeper\Files;
use stdClass;

/** Checks that decoded JSON is a save, as the keeper's own `readSave` does. It does not check for cheating. */
final class SaveShape {
	private const VERSION = 1;

	/** @param mixed $save With objects as `stdClass`. */
	public static function fits( $save ): bool {
		if ( ! self::save_check()( $save ) ) {
			return false;
		}
		$living = array_filter( $save->pets, fn( array $row ) => ! isset( $row[8]->death ) );
		return count( array_unique( array_column( $save->pets, 0 ) ) ) === count( $save->pets )
			&& count( $living ) <= Files::data( 'keeper' )['maxPets'];
	}

	private static function save_check(): Closure {
		$count  = self::between( 0 );
		$number = self::between( -1e16 );
		$past   = array(
			'name'    => 'is_string',
			'species' => 'is_string',
			'how'     => self::one_of( 'sell', 'gift', 'release' ),
			'score'   => $number,
		);
		$decor  = array(
			'id'   => 'is_string',
			'item' => 'is_string',
			'x'    => $number,
			'y'    => $number,
		);
		return self::shape(
			array(
				'version'           => self::one_of( self::VERSION ),
				'at'                => $count,
				'seen'              => $count,
				'clock'             => $count,
				'money'             => $count,
				'score'             => $number,
				'pets'              => self::list_of( self::pet_check() ),
				'past'              => self::list_of( self::shape( $past, array( 'code' => self::or_null( 'is_string' ) ) ) ),
				'items'             => self::record_of( $count ),
				'decor'             => self::list_of( self::shape( $decor ) ),
				'gifts'             => self::list_of( 'is_string' ),
				'sizes'             => self::list_of( self::size_check() ),
				'backgrounds'       => self::record_of( 'is_string' ),
				'recentBackgrounds' => self::list_of( 'is_string' ),
				'options'           => self::shape( array_fill_keys( array( 'sound', 'motion', 'holiday' ), 'is_bool' ) ),
				'writers'           => self::record_of( $count ),
			)
		);
	}

	/** A pet is a row: id, name, species, sex, happiness, age, two lists of times, and whatever else is unusual. */
	private static function pet_check(): Closure {
		$number  = self::between( -1e16 );
		$times   = self::record_of( $number );
		$unusual = array(
			'spot'          => self::or_null( self::shape( array_fill_keys( array( 'x', 'y' ), $number ) ) ),
			'miserableDays' => self::between( 0 ),
			'death'         => self::one_of( 'neglect', 'age', null ),
			'score'         => $number,
			'stored'        => 'is_bool',
			'gift'          => 'is_bool',
			'unnamed'       => 'is_bool',
			'motion'        => 'is_string',
			'size'          => self::or_null( self::size_check() ),
			'droppings'     => self::list_of( self::between( 0 ) ),
		);
		$sex     = self::one_of( 'female', 'male', null );
		$cells   = array( 'is_string', 'is_string', 'is_string', $sex, self::between( 0, 100 ), self::between( 0, 1e14 ), $times, $times, self::shape( array(), $unusual ) );
		// The times say how long ago something happened, which cannot be before the pet's birth.
		$is_within_life = fn( array $row ) => max( array( 0, ...array_values( (array) $row[6] ), ...array_values( (array) $row[7] ) ) ) <= $row[5];
		return fn( $row ) => is_array( $row ) && self::shape( $cells )( (object) $row ) && $is_within_life( $row );
	}

	private static function size_check(): Closure {
		return self::shape( array(), array_fill_keys( array( 'width', 'height' ), self::or_null( self::between( 1 ) ) ) );
	}

	private static function between( float $least, float $most = 1e16 ): Closure {
		return fn( $value ) => ( is_int( $value ) || is_float( $value ) ) && $value >= $least && $value <= $most;
	}

	private static function one_of( ...$values ): Closure {
		return fn( $value ) => in_array( $value, $values, true );
	}

	private static function or_null( callable $check ): Closure {
		return fn( $value ) => null === $value || $check( $value );
	}

	private static function list_of( callable $check ): Closure {
		return fn( $value ) => is_array( $value ) && count( array_filter( $value, $check ) ) === count( $value );
	}

	private static function record_of( callable $check ): Closure {
		return fn( $value ) => $value instanceof stdClass && self::list_of( $check )( (array) $value );
	}

	private static function shape( array $required, array $optional = array() ): Closure {
		return function ( $value ) use ( $required, $optional ): bool {
			if ( ! $value instanceof stdClass ) {
				return false;
			}
			$given = (array) $value;
			foreach ( $required + array_intersect_key( $optional, $given ) as $key => $check ) {
				if ( ! array_key_exists( $key, $given ) || ! $check( $given[ $key ] ) ) {
					return false;
				}
			}
			return true;
		};
	}
}
