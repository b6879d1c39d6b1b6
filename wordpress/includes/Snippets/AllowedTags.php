<?php
namespace Fieldkeeper\Snippets;

use Fieldkeeper\Files;

/** Tells kses, which filters what people without `unfiltered_html` save, about our tags and the controls that they wrap. */
final class AllowedTags {
	private const GLOBAL_ATTRIBUTES = array(
		'id', 'class', 'style', 'title', 'lang', 'dir', 'role', 'hidden', 'slot', 'data-*', 'aria-label', 'aria-labelledby',
		'aria-describedby', 'aria-hidden',
	);

	/** `form` and `formaction` are left out: with them a post could steer another form on the page. */
	private const CONTROL_ATTRIBUTES = array(
		'name', 'type', 'value', 'required', 'readonly', 'disabled', 'checked', 'placeholder', 'autocomplete', 'autocapitalize',
		'inputmode', 'enterkeyhint', 'spellcheck', 'min', 'max', 'minlength', 'maxlength', 'step', 'pattern', 'rows', 'cols',
		'accept', 'multiple', 'capture', 'list', 'size',
	);

	/** Tags and attributes besides those in data/attributes.json, which is made from the element classes. */
	private const MORE_TAGS = array(
		'val-field'  => self::CONTROL_ATTRIBUTES,
		'form'       => array( 'action', 'method', 'enctype', 'target', 'autocomplete', 'accept-charset', 'novalidate' ),
		'input'      => array( ...self::CONTROL_ATTRIBUTES, 'formnovalidate', 'validates', 'tabindex' ),
		'select'     => self::CONTROL_ATTRIBUTES,
		'textarea'   => array( ...self::CONTROL_ATTRIBUTES, 'wrap' ),
		'button'     => array( 'formnovalidate', 'validates' ),
		'option'     => array( 'value', 'label', 'selected', 'disabled' ),
		'optgroup'   => array( 'label', 'disabled' ),
		'datalist'   => array(),
		'template'   => array(),
		'output'     => array( 'name', 'for' ),
		'fieldset'   => array( 'name', 'disabled' ),
		'pet-item'   => array( 'text' ),
		'pet-animal' => array( 'width', 'height' ),
		'pet-label'  => array( 'text' ),
		'pet-action' => array( 'text' ),
	);

	/** kses checks the protocol of these, as it does that of `href` and `action`. */
	private const ADDRESS_ATTRIBUTES = array( 'redirect', 'store-url', 'config-src', 'src-walk', 'src-happy', 'src-sad' );

	private static array $message_attributes = array();

	/** In the shape that kses takes. */
	public static function tags(): array {
		static $tags = array();
		if ( $tags ) {
			return $tags;
		}
		$own = Files::data( 'attributes' );
		foreach ( array_keys( $own + self::MORE_TAGS ) as $tag ) {
			$names        = array_merge( self::GLOBAL_ATTRIBUTES, $own[ $tag ] ?? array(), self::MORE_TAGS[ $tag ] ?? array() );
			$tags[ $tag ] = array_fill_keys( $names, true );
			// This attribute names functions for the page to call, so allow no value for it.
			$tags[ $tag ]['data-customrules'] = array( 'values' => array() );
		}
		return $tags;
	}

	/** Filters the markup of a form or a keeper, whatever `fieldkeeper_allow_tags` says about posts. */
	public static function filter( string $html ): string {
		self::note_message_attributes( $html );
		return wp_kses( $html, self::add_to( wp_kses_allowed_html( 'post' ) ) );
	}

	/** kses has no pattern for `message-<rule>`, so those in the text that it is about to read are allowed by name. */
	public static function note_message_attributes( ?string $html ): ?string {
		preg_match_all( '/\smessage-\K[a-z\d-]+(?=\s*=)/i', $html ?? '', $rules );
		foreach ( $rules[0] as $rule ) {
			self::$message_attributes[ 'message-' . strtolower( $rule ) ] = true;
		}
		return $html;
	}

	/** @param mixed $context Its name, or in WordPress's own calls with a list of tags, `explicit`. */
	public static function allow_in_posts( array $allowed, $context ): array {
		return 'post' === $context && apply_filters( 'fieldkeeper_allow_tags', true ) ? self::add_to( $allowed ) : $allowed;
	}

	public static function check_addresses( array $attributes ): array {
		return array_merge( $attributes, self::ADDRESS_ATTRIBUTES );
	}

	private static function add_to( array $allowed ): array {
		// Any element may be a slot's content, such as the thanks after sending, which is hidden until then.
		foreach ( $allowed as $tag => $attributes ) {
			if ( is_array( $attributes ) ) {
				$allowed[ $tag ]['slot']   = true;
				$allowed[ $tag ]['hidden'] = true;
			}
		}
		foreach ( self::tags() as $tag => $attributes ) {
			$allowed[ $tag ] = $attributes + ( is_array( $allowed[ $tag ] ?? null ) ? $allowed[ $tag ] : array() );
		}
		$allowed['val-form']  += self::$message_attributes;
		$allowed['val-field'] += self::$message_attributes;
		return $allowed;
	}
}
