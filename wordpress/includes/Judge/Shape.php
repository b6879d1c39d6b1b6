<?php
namespace Fieldkeeper\Judge;

/**
 * Checks that a design has the shape in wordpress/client/compile/design.ts.
 * A type is a name from the table below or one of PHP's, or `type[]` for a list or a map of them.
 */
final class Shape {
	/** A key that ends in `?` may be missing. */
	private const TYPES = array(
		'design'     => 'version:int markup:string definition:definition fields:plan[] languages:language[] page:piece[] thanks?:string redirect?:string
			questions:question[] buttons:button[] prices:string[] browserOnly:string[]',
		'definition' => 'locale:string settings:string[] fields:field[] repeats:repeat[] conditions:condition[] namedButtons:submit[]',
		'pattern'    => 'position:int postsWithoutScript:bool fields:field[] repeats:repeat[] conditions:condition[]',
		'field'      => 'id:string name:string label:string locale:string kind:string type:string multiple:bool disabled:bool unchecked:bool
			rules:array[] attributes:string[] conditions:string[] start:string[] datatype?:string compute?:formula requiredIf?:formula choices?:choice[]
			segments?:segment[] data?:string[] disabledChoices?:int[] keepsName?:bool',
		'choice'     => 'value:string disabled:bool data:string[] conditions:string[]',
		'segment'    => 'name:string type:string part?:string maxLength?:number disabled?:bool offered?:string[]',
		'repeat'     => 'id:string name:string label:string min:int max:int conditions:string[] pattern:pattern',
		'condition'  => 'id:string field?:string tree?:tree',
		'formula'    => 'tree?:tree',
		'tree'       => 'type:string digits?:string text?:string value?:bool name?:string operator?:string operands?:tree[]',
		'submit'     => 'name:string value?:string',
		'plan'       => 'rules:rule[] datatype?:datatype mask?:mask isExempt?:bool isTwin?:bool keeps?:string labels?:string[]',
		'rule'       => 'name:string params:array alias?:string other?:string native?:bool segment?:int message?:string',
		'datatype'   => 'name:string example?:string amount?:amount',
		'amount'     => 'scale?:int signed:bool typed:notation canonical:notation style:style',
		'notation'   => 'separators:separators[] units:string[] groupsInPairs:bool',
		'separators' => 'group:string decimal:string',
		'style'      => 'group:string decimal:string positive:string negative:string groupsFrom:int groupSize:int',
		'mask'       => 'example:string steps:step[]',
		'step'       => 'literal:string gap:string accepts?:string',
		'language'   => 'messageLanguage:string messages:message[] digits:string[] separators:separators[] numberStyle:style dates?:dates',
		'dates'      => 'example:string short?:string long:string[] orders:string[][] vocabularies:vocabulary[]',
		'vocabulary' => 'monthsByWord:int[][] weekdays:array[]',
		'slot'       => 'role:string html:string id?:string index?:int takesRowName?:bool fields?:string[] before?:string row?:piece[] after?:string',
		'question'   => 'name:string label:string email:bool computed:bool choices?:option[]',
		'option'     => 'value:string label:string',
		'button'     => 'name:string value:string label:string',
	);

	/** Each is a string, or else of the type given here. */
	private const STRING_OR = array(
		'piece'   => 'slot',
		'message' => 'string[]',
	);

	private const TESTS = array(
		'string' => 'is_string',
		'int'    => 'is_int',
		'number' => 'is_numeric',
		'bool'   => 'is_bool',
		'array'  => 'is_array',
	);

	/** @throws InvalidDesign With the place of the first thing that is wrong. */
	public static function check( array $design ): void {
		self::check_value( $design, 'design', 'design' );
		self::expect( Design::VERSION === $design['version'], 'design.version' );
		self::expect( isset( $design['languages'][ $design['definition']['locale'] ] ), 'design.languages' );
		self::check_references( $design['definition'], $design );
	}

	private static function expect( bool $is_right, string $place ): void {
		if ( ! $is_right ) {
			// The place may hold keys that anyone wrote.
			$place = preg_replace( '/[^\w.-]/', '?', $place );
			throw new InvalidDesign( "This is not a form that Fieldkeeper can read: $place is missing or wrong." );
		}
	}

	/** @param mixed $value Anything. */
	private static function check_value( $value, string $type, string $place ): void {
		if ( isset( self::STRING_OR[ $type ] ) ) {
			$type = is_string( $value ) ? 'string' : self::STRING_OR[ $type ];
		}
		self::expect( ( self::TESTS[ $type ] ?? 'is_array' )( $value ), $place );
		if ( '[]' === substr( $type, -2 ) ) {
			foreach ( $value as $key => $item ) {
				self::check_value( $item, substr( $type, 0, -2 ), "$place.$key" );
			}
			return;
		}
		foreach ( self::members_of( $type ) as [ , $key, $optional, $member_type ] ) {
			if ( ! $optional || isset( $value[ $key ] ) ) {
				self::check_value( $value[ $key ] ?? null, $member_type, "$place.$key" );
			}
		}
	}

	private static function members_of( string $type ): array {
		static $members = array();
		if ( ! isset( $members[ $type ] ) ) {
			preg_match_all( '/(\w+)(\??):(\S+)/', self::TYPES[ $type ] ?? '', $members[ $type ], PREG_SET_ORDER );
		}
		return $members[ $type ];
	}

	private static function check_references( array $section, array $design ): void {
		foreach ( $section['fields'] as $field ) {
			self::expect( isset( $design['fields'][ $field['id'] ] ), "design.fields.{$field['id']}" );
			self::expect( isset( $design['languages'][ $field['locale'] ] ), "design.languages.{$field['locale']}" );
		}
		foreach ( $section['repeats'] as $repeat ) {
			self::expect( max( $repeat['min'], $repeat['max'] ) <= Limits::ROWS, "the number of rows of {$repeat['id']}" );
			self::check_references( $repeat['pattern'], $design );
		}
	}
}
