<?php
namespace Fieldkeeper\Judge;

/** The result of validating a post. Its texts are plain, and not HTML. */
final class Verdict {
	/** Each has `field`, `rule` and `message`. A post with none is valid. */
	public array $errors = array();
	/** A trap was filled in. That is among the errors too. */
	public bool $is_spam = false;
	/** Each has `name`, `label`, `text` and `value`. */
	public array $answers = array();
	/** @var Upload[] The uploads that belong to a field. */
	public array $uploads = array();
	/** @var string[] Some of the names that were posted, and that the form does not have. */
	public array $ignored = array();
}
