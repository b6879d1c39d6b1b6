<?php
namespace Fieldkeeper\Snippets;

/** TinyMCE drops tags and attributes that it has not been told of. */
final class ClassicEditor {
	private const NON_EMPTY = 'area audio br code col embed hr iframe img link meta object param pre script source td th track video wbr';

	public static function keep_tags( array $settings ): array {
		$all  = array_keys( AllowedTags::tags() );
		$adds = array(
			'custom_elements'         => preg_grep( '/-/', $all ),
			'extended_valid_elements' => array_map( fn( string $tag ) => $tag . '[*]', array_merge( $all, array( '#p', 'div', 'span' ) ) ),
		);
		// Otherwise a keeper with no tags inside it is swept away as empty. The setting replaces TinyMCE's own list.
		$settings['non_empty_elements'] = ( $settings['non_empty_elements'] ?? self::NON_EMPTY ) . ' ' . implode( ' ', $all );
		foreach ( $adds as $setting => $names ) {
			$settings[ $setting ] = ltrim( ( $settings[ $setting ] ?? '' ) . ',' . implode( ',', $names ), ',' );
		}
		// TinyMCE's own list has `controls`, whose value a keeper needs.
		$settings['boolean_attributes'] ??= 'autoplay checked defer disabled loop multiple nowrap readonly selected';
		return $settings;
	}
}
