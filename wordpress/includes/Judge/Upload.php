<?php
namespace Fieldkeeper\Judge;

/** A file that came with a post. Its name and type are what the visitor's browser claimed. */
final class Upload {
	public string $field;
	public string $name;
	public string $type;
	/** Where PHP has put it. */
	public string $path;
	public int $size;

	public function __construct( string $field, string $name, string $type, string $path, int $size ) {
		$this->field = $field;
		$this->name  = $name;
		$this->type  = $type;
		$this->path  = $path;
		$this->size  = $size;
	}
}
