<?php
namespace Fieldkeeper\Judge;

/** As in src/core/limits.ts. */
final class Limits {
	public const FIELDS       = 10000;
	public const ROWS         = 1000;
	public const VALUE_LENGTH = 1000000;
	public const NESTING      = 32;
	/** No number, date or code is longer. */
	public const TYPED_LENGTH = 400;
	/** A field may post under several names. */
	public const POSTED_NAMES = 2 * self::FIELDS;
}
