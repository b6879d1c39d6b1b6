<?php
/**
 * Plugin Name: Fieldkeeper
 * Description: Makes the val-form and pet-keeper tags work in posts, pages and widgets, and adds their builders to Tools.
 * Version: 0.0.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 *
 * The build sets the version, and puts the scripts and attributes.json beside this file.
 */

namespace Fieldkeeper;

defined( 'ABSPATH' ) || exit;

const VERSION = '0.0.0';

/** Each script, and the markup that needs it. */
const SCRIPTS = array(
	'fieldkeeper' => '/<val-[a-z]/i',
	'pet-keeper'  => '/<pet-(keeper|card|leaderboard)/i',
);

const GLOBAL_ATTRIBUTES = 'id class style title lang dir role hidden slot data-* aria-label aria-labelledby aria-describedby aria-hidden';

/** `form` and `formaction` are left out: with them a post could steer another form on the page. */
const CONTROL_ATTRIBUTES = 'name type value required readonly disabled checked placeholder autocomplete autocapitalize inputmode enterkeyhint spellcheck min max minlength maxlength step pattern rows cols accept multiple capture list size';

/** What attributes.json, which is made from the element classes, does not tell. */
const MORE_TAGS = array(
	'val-field'  => CONTROL_ATTRIBUTES,
	'form'       => 'action method enctype target autocomplete accept-charset novalidate',
	'input'      => CONTROL_ATTRIBUTES . ' formnovalidate validates',
	'select'     => CONTROL_ATTRIBUTES,
	'textarea'   => CONTROL_ATTRIBUTES . ' wrap',
	'button'     => 'formnovalidate validates',
	'option'     => 'value label selected disabled',
	'optgroup'   => 'label disabled',
	'datalist'   => '',
	'template'   => '',
	'output'     => 'name for',
	'fieldset'   => 'name disabled',
	'pet-item'   => 'text',
	'pet-animal' => 'width height',
	'pet-label'  => 'text',
	'pet-action' => 'text',
);

/** kses checks the protocol of these, as it does that of `href` and `action`. */
const ADDRESS_ATTRIBUTES = array( 'redirect', 'store-url', 'config-src', 'src-walk', 'src-happy', 'src-sad' );

const TINYMCE_NON_EMPTY = 'area audio br code col embed hr iframe img link meta object param pre script source td th track video wbr';

function allow( string $names ): array {
	return array_fill_keys( array_filter( explode( ' ', $names ) ), true );
}

/** Our tags and the controls that they wrap, in the shape that kses takes. */
function tags(): array {
	static $tags;
	if ( $tags ) {
		return $tags;
	}
	$own  = json_decode( file_get_contents( __DIR__ . '/attributes.json' ), true );
	$tags = array();
	foreach ( array_keys( $own + MORE_TAGS ) as $tag ) {
		$tags[ $tag ] = allow( implode( ' ', array( GLOBAL_ATTRIBUTES, $own[ $tag ] ?? '', MORE_TAGS[ $tag ] ?? '' ) ) );
		// This one names functions of the page to call, so no value of it will do.
		$tags[ $tag ]['data-customrules'] = array( 'values' => array() );
	}
	return $tags;
}

/** kses has no pattern for `message-<rule>`, so those in the text that it is about to read are allowed by name. */
function message_attributes( ?string $html = null ): array {
	static $found = array();
	if ( null !== $html && preg_match_all( '/\smessage-\K[a-z\d-]+(?=\s*=)/i', $html, $rules ) ) {
		foreach ( $rules[0] as $rule ) {
			$found[ 'message-' . strtolower( $rule ) ] = true;
		}
	}
	return $found;
}

function note_message_attributes( $html ) {
	message_attributes( (string) $html );
	return $html;
}

function allow_tags( $allowed, $context ) {
	if ( 'post' !== $context || ! apply_filters( 'fieldkeeper_allow_tags', true ) ) {
		return $allowed;
	}
	// Any element may be a slot's content, such as the thanks after sending, which is hidden until then.
	foreach ( $allowed as $tag => $attributes ) {
		if ( is_array( $attributes ) ) {
			$allowed[ $tag ]['slot']   = true;
			$allowed[ $tag ]['hidden'] = true;
		}
	}
	foreach ( tags() as $tag => $attributes ) {
		$allowed[ $tag ] = $attributes + ( is_array( $allowed[ $tag ] ?? null ) ? $allowed[ $tag ] : array() );
	}
	$allowed['val-form']  += message_attributes();
	$allowed['val-field'] += message_attributes();
	return $allowed;
}

function check_addresses( $attributes ) {
	return array_merge( $attributes, ADDRESS_ATTRIBUTES );
}

/** A page gets a script only when it shows a tag that needs it. */
function enqueue_for( $html ) {
	foreach ( SCRIPTS as $name => $markup ) {
		if ( is_string( $html ) && preg_match( $markup, $html ) ) {
			wp_enqueue_script( $name, plugins_url( "scripts/$name.classic.js", __FILE__ ), array(), VERSION, true );
		}
	}
	return $html;
}

/** The classic editor drops tags and attributes that it has not been told of. */
function tell_tinymce( $settings ) {
	$all  = array_keys( tags() );
	$adds = array(
		'custom_elements'         => preg_grep( '/-/', $all ),
		'extended_valid_elements' => array_map( fn( $tag ) => $tag . '[*]', array_merge( $all, array( '#p', 'div', 'span' ) ) ),
	);
	// Otherwise a keeper with no tags inside it is swept away as empty. The setting replaces TinyMCE's own list.
	$settings['non_empty_elements'] = ( $settings['non_empty_elements'] ?? TINYMCE_NON_EMPTY ) . ' ' . implode( ' ', $all );
	foreach ( $adds as $setting => $names ) {
		$settings[ $setting ] = ltrim( ( $settings[ $setting ] ?? '' ) . ',' . implode( ',', $names ), ',' );
	}
	// TinyMCE's own list has `controls`, whose value a keeper needs.
	$settings['boolean_attributes'] ??= 'autoplay checked defer disabled loop multiple nowrap readonly selected';
	return $settings;
}

require __DIR__ . '/builders.php';

add_filter( 'pre_kses', __NAMESPACE__ . '\note_message_attributes' );
add_filter( 'wp_kses_allowed_html', __NAMESPACE__ . '\allow_tags', 10, 2 );
add_filter( 'wp_kses_uri_attributes', __NAMESPACE__ . '\check_addresses' );
add_filter( 'tiny_mce_before_init', __NAMESPACE__ . '\tell_tinymce' );
add_filter( 'the_content', __NAMESPACE__ . '\enqueue_for', PHP_INT_MAX );
add_filter( 'widget_text', __NAMESPACE__ . '\enqueue_for', PHP_INT_MAX );
add_filter( 'render_block', __NAMESPACE__ . '\enqueue_for', PHP_INT_MAX );
