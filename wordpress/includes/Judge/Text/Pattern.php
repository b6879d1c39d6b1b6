<?php
namespace Fieldkeeper\Judge\Text;

/** Runs a regular expression that comes from a design, where anyone who may edit forms can have put it. */
final class Pattern {
	/** Gives the match and its groups, an empty list for no match, or null when PCRE cannot compile it or gives up. */
	public static function match( string $source, string $text, string $flags = '' ): ?array {
		set_error_handler( fn() => true );
		$result = preg_match( "/$source/u$flags", $text, $match );
		restore_error_handler();
		return false === $result ? null : $match;
	}
}
