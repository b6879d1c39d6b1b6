<?php
namespace Fieldkeeper\Keepers;

/** Puts a member's saves in WordPress's export and erasure of personal data, earlier games' included. */
final class PersonalData {
	private const NAME = 'fieldkeeper-pets';

	public static function add_exporter( array $exporters ): array {
		$exporters[ self::NAME ] = array(
			'exporter_friendly_name' => __( 'Pet games', 'fieldkeeper' ),
			'callback'               => array( self::class, 'export' ),
		);
		return $exporters;
	}

	public static function add_eraser( array $erasers ): array {
		$erasers[ self::NAME ] = array(
			'eraser_friendly_name' => __( 'Pet games', 'fieldkeeper' ),
			'callback'             => array( self::class, 'erase' ),
		);
		return $erasers;
	}

	public static function export( string $email ): array {
		$items = array();
		foreach ( self::saves_of( $email )->all() as $game => $text ) {
			$items[] = array(
				'group_id'    => self::NAME,
				'group_label' => __( 'Pet games', 'fieldkeeper' ),
				'item_id'     => self::NAME . "-$game",
				'data'        => self::describe( $game, $text ),
			);
		}
		return array(
			'data' => $items,
			'done' => true,
		);
	}

	public static function erase( string $email ): array {
		$saves   = self::saves_of( $email );
		$deleted = array_map( array( $saves, 'delete' ), array_keys( $saves->all() ) );
		return array(
			'items_removed'  => in_array( true, $deleted, true ),
			'items_retained' => in_array( false, $deleted, true ),
			'messages'       => array(),
			'done'           => true,
		);
	}

	private static function saves_of( string $email ): Saves {
		return new Saves( (int) email_exists( $email ) );
	}

	private static function describe( string $game, string $text ): array {
		$keeper = Keeper::with_id( (int) $game );
		$save   = json_decode( $text )->save ?? null;
		// WordPress prints these values as HTML.
		$row = fn( string $name, string $value ) => array(
			'name'  => $name,
			'value' => htmlspecialchars( $value, ENT_NOQUOTES ),
		);
		return array(
			$row( __( 'Keeper', 'fieldkeeper' ), $keeper ? $keeper->title() : $game ),
			$row( __( 'Pets', 'fieldkeeper' ), implode( ', ', array_column( $save->pets ?? array(), 1 ) ) ),
			$row( __( 'Save', 'fieldkeeper' ), $save ? wp_json_encode( $save, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES ) : $text ),
		);
	}
}
