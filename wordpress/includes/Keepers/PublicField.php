<?php
namespace Fieldkeeper\Keepers;

use Fieldkeeper\Files;
use RuntimeException;
use stdClass;

/** What other people may see of a member's game: the same as on a hub, written as a save with nothing else in it. */
final class PublicField {
	/**
	 * Gives null alike for someone who has not played and for an ID that nobody has.
	 *
	 * @throws RuntimeException If the save cannot be read.
	 */
	public static function of( Keeper $keeper, int $member ): ?string {
		$game   = $keeper->game();
		$stored = $game ? ( new Saves( $member ) )->read( $game ) : null;
		return $stored ? wp_json_encode( self::from_save( $stored->save ) ) : null;
	}

	private static function from_save( stdClass $save ): array {
		$on_field = array_filter( $save->pets, fn( array $row ) => empty( $row[8]->death ) && empty( $row[8]->stored ) );
		// Show only a built-in background. With a URL, the member could log who views their profile.
		$background  = $save->backgrounds->field ?? '';
		$is_built_in = in_array( $background, Files::data( 'keeper' )['backgrounds'], true );
		$since       = self::start_of_absence( $save );
		return array(
			'version'           => $save->version,
			'at'                => $since,
			'seen'              => $since,
			'clock'             => 0,
			'money'             => 0,
			'score'             => $save->score,
			'pets'              => array_map( array( self::class, 'public_pet' ), array_values( $on_field ) ),
			'past'              => array(),
			'items'             => new stdClass(),
			'decor'             => array_map( fn( stdClass $decor ) => self::pick( $decor, 'id', 'item', 'x', 'y' ), $save->decor ),
			'gifts'             => array(),
			'sizes'             => array(),
			'backgrounds'       => array( 'field' => $is_built_in ? $background : '' ),
			'recentBackgrounds' => array(),
			'options'           => array(
				'sound'   => false,
				'motion'  => true,
				'holiday' => false,
			),
			'writers'           => new stdClass(),
		);
	}

	/** The viewer's keeper simulates the time since the member last played. It is rounded to whole days, to hide when they were online. */
	private static function start_of_absence( stdClass $save ): float {
		$days = $save->options->holiday ? 0 : max( 0, floor( ( time() - $save->at / 1000 ) / DAY_IN_SECONDS ) );
		return ( time() - $days * DAY_IN_SECONDS ) * 1000;
	}

	private static function public_pet( array $row ): array {
		[ $id, $name, $species, $sex, $happiness, $age, $met, , $unusual ] = $row;
		return array( $id, $name, $species, $sex, $happiness, $age, $met, new stdClass(), self::pick( $unusual, 'spot', 'motion', 'size' ) );
	}

	private static function pick( stdClass $from, string ...$keys ): stdClass {
		return (object) array_intersect_key( (array) $from, array_flip( $keys ) );
	}
}
