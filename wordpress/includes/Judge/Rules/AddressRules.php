<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Model\Reading;
use Fieldkeeper\Judge\Text\Email;
use Fieldkeeper\Judge\Text\Unicode;
use Fieldkeeper\Judge\Text\Url;

/** Email and web addresses. */
final class AddressRules {
	public static function email( Check $check ): ?Failure {
		foreach ( self::addresses_in( $check ) as $address ) {
			if ( ! Email::is_valid( $address ) ) {
				return $check->fail();
			}
		}
		return null;
	}

	/** An http or https address. For `type="url"` it is any absolute URL, as in HTML. */
	public static function url( Check $check ): ?Failure {
		return $check->fail_unless( ( $check->is_native || Url::is_for_the_web( $check->text ) ) && Url::is_valid( $check->text ) );
	}

	public static function refine( Reading $reading ): void {
		$reading->set_text( Unicode::without_invisible( $reading->text ) );
	}

	public static function addresses_in( Check $check ): array {
		return $check->field->definition['multiple'] ? array_map( array( Unicode::class, 'trim' ), explode( ',', $check->text ) ) : array( $check->text );
	}
}
