<?php
namespace Fieldkeeper\Judge;

use Fieldkeeper\Judge\Model\PostedForm;
use Fieldkeeper\Judge\Page\Filter;
use Fieldkeeper\Judge\Page\Ids;
use Fieldkeeper\Judge\Page\Page;
use Fieldkeeper\Judge\Page\Refill;
use Fieldkeeper\Judge\Text\Language;

/** A form as `compileForm` has made it. wordpress/client/compile/design.ts describes the format. */
final class Design {
	public const VERSION = 1;

	private array $stored;
	/** @var Language[] */
	private array $languages = array();

	private function __construct( array $stored ) {
		$this->stored = $stored;
	}

	/** @throws InvalidDesign With a message that says what is wrong. */
	public static function from_array( array $stored ): self {
		$version = $stored['version'] ?? null;
		if ( is_int( $version ) && $version > self::VERSION ) {
			throw new InvalidDesign( 'This form was made with a newer version of Fieldkeeper. Update the plugin.' );
		}
		Shape::check( $stored );
		return new self( $stored );
	}

	public function to_array(): array {
		return $this->stored;
	}

	/** Passes all of its HTML through `$filter`. Whatever else it holds is escaped when it is shown. */
	public function with_filtered_html( callable $filter ): self {
		return new self( ( new Filter( $filter ) )->design( $this->stored ) );
	}

	public function markup(): string {
		return $this->stored['markup'];
	}

	public function locale(): string {
		return $this->stored['definition']['locale'];
	}

	/** @return string[] A line for each thing that a total is worked out from. */
	public function prices(): array {
		return $this->stored['prices'];
	}

	/** @return string[] A plain sentence for each check that only the browser makes. */
	public function browser_only(): array {
		return $this->stored['browserOnly'];
	}

	/** The most bytes that a `fileSize` rule allows, or zero if the form has none. */
	public function largest_file(): int {
		$rules = array_merge( array(), ...array_column( $this->stored['fields'], 'rules' ) );
		$sizes = array_filter( $rules, fn( array $rule ) => 'fileSize' === $rule['name'] );
		return (int) max( array( 0, ...array_column( array_column( $sizes, 'params' ), 'bytes' ) ) );
	}

	/** The HTML of the `success` slot. */
	public function thanks(): ?string {
		return $this->stored['thanks'] ?? null;
	}

	/** The address in the `redirect` attribute, unless it has another scheme than http or https. */
	public function redirect(): ?string {
		$address = $this->stored['redirect'] ?? '';
		return preg_match( '~^(?:https?://|(?![^/?#]*:))[^\x00-\x1f]+$~iD', $address ) ? $address : null;
	}

	/** Each has `name`, `label`, `email`, `computed`, and may have `choices`. */
	public function questions(): array {
		return $this->stored['questions'];
	}

	/** The form, for a page. Its ids get a suffix where this request has shown them before. */
	public function html( string $action ): string {
		return Ids::made_unique( ( new Page( $action ) )->write( $this->stored['page'] ) );
	}

	/** The form with what was posted, and with `$errors`. Each has a `message`, and may have a `field`. */
	public function refilled( string $action, Post $post, array $errors ): string {
		// Free the fields that were built to validate the post. They are in a reference cycle with their form, so PHP still holds them.
		gc_collect_cycles();
		$form = new PostedForm( $this, $post, new \DateTimeImmutable() );
		return ( new Refill( $action, $form, $errors ) )->write( $this->stored['page'] );
	}

	// The methods below are only for the classes in this namespace.

	public function definition(): array {
		return $this->stored['definition'];
	}

	public function plan_of( string $field_id ): array {
		return $this->stored['fields'][ $field_id ];
	}

	/** The submit buttons that post under a name. */
	public function buttons(): array {
		return $this->stored['buttons'];
	}

	/** Without a locale, that of the form. */
	public function language( ?string $locale = null ): Language {
		$locale ??= $this->locale();
		return $this->languages[ $locale ] ??= new Language( $locale, $this->stored['languages'][ $locale ] );
	}
}
