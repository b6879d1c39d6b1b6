<?php
namespace Fieldkeeper\Judge\Formulas;

use Fieldkeeper\Judge\Text\Unicode;

/** One thing that a formula works with. */
final class Item {
	public const NUMBER = 'number';
	public const FLAG   = 'flag';
	public const TEXT   = 'text';
	/** Text from the formula itself. */
	public const QUOTED = 'quoted';
	/** The value of an option. */
	public const CHOICE = 'choice';

	public string $kind;
	/** What it counts as in arithmetic, if anything. */
	public ?Fraction $amount;

	private ?string $text;

	public function __construct( string $kind, ?string $text, ?Fraction $amount ) {
		$this->kind   = $kind;
		$this->text   = $text;
		$this->amount = $amount;
	}

	public static function number( ?Fraction $amount ): ?self {
		return $amount ? new self( self::NUMBER, null, $amount ) : null;
	}

	public static function flag( bool $is_on ): self {
		return new self( self::FLAG, $is_on ? 'true' : 'false', Fraction::whole( (int) $is_on ) );
	}

	public static function of_text( string $text, string $kind ): ?self {
		return '' === $text ? null : new self( $kind, $text, Fraction::read( Unicode::trim( $text ) ) );
	}

	public function text(): string {
		return $this->text ??= $this->amount->decimal();
	}

	public function is_unticked(): bool {
		return self::FLAG === $this->kind && 'false' === $this->text;
	}
}
