<?php
namespace Fieldkeeper\Setup;

use Fieldkeeper\Capabilities;

final class Install {
	public static function update(): void {
		foreach ( Capabilities::BY_ROLE as $name => $capabilities ) {
			$role = get_role( $name );
			foreach ( $role ? $capabilities : array() as $capability ) {
				$role->add_cap( $capability );
			}
		}
	}
}
