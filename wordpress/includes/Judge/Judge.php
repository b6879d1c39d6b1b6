<?php
namespace Fieldkeeper\Judge;

use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\PostedForm;

/** Validates a post as the form's own script would, and adds the checks that only a server can make. */
final class Judge {
	private const MAX_IGNORED        = 20;
	private const MAX_IGNORED_LENGTH = 100;

	/** `$now` is in the site's time zone, which decides what day it is. */
	public static function judge( Design $design, Post $post, \DateTimeImmutable $now ): Verdict {
		$form    = new PostedForm( $design, $post, $now );
		$verdict = new Verdict();
		foreach ( $form->fields as $field ) {
			array_push( $verdict->errors, ...self::errors_of( $field ) );
		}
		array_push( $verdict->errors, ...self::limit_errors( $form, $post ) );
		$verdict->is_spam = in_array( 'trap', array_column( $verdict->errors, 'rule' ), true );
		$verdict->answers = Answers::of( $form );
		$verdict->uploads = self::uploads_in( $form );
		$verdict->ignored = self::ignored_in( $form );
		return $verdict;
	}

	private static function error( string $field, string $rule, string $message ): array {
		return compact( 'field', 'rule', 'message' );
	}

	private static function errors_of( Field $field ): array {
		if ( '' === $field->name || $field->definition['disabled'] || $field->is_hidden() ) {
			return array();
		}
		if ( 'trap' === $field->written_type() ) {
			$is_filled = '' !== ( $field->input->entries[0] ?? '' );
			return $is_filled ? array( self::error( $field->name, 'trap', $field->language->say( 'trap' ) ) ) : array();
		}
		$failures = $field->is_exempt() ? array_filter( array( $field->tampering() ) ) : $field->failures();
		return array_map( fn( $failure ) => self::error( $field->name, $failure->rule, $failure->message_at( $field ) ), $failures );
	}

	private static function limit_errors( PostedForm $form, Post $post ): array {
		$exceeded = array_filter( $form->layout->exceeded_limits, fn( array $limit ) => $form->are_met( $limit['conditions'] ?? array() ) );
		if ( $post->has_too_many_names && ! in_array( 'fields', array_column( $exceeded, 'key' ), true ) ) {
			$exceeded[] = array(
				'key' => 'fields',
				'max' => Limits::FIELDS,
			);
		}
		if ( $post->is_too_deep ) {
			$exceeded[] = array(
				'key' => 'nesting',
				'max' => Limits::NESTING,
			);
		}
		$language = $form->design->language();
		return array_map( fn( array $limit ) => self::error( $limit['field'] ?? '', 'limit', $language->say( "limit.{$limit['key']}", $limit ) ), $exceeded );
	}

	private static function uploads_in( PostedForm $form ): array {
		$uploads = array();
		foreach ( $form->fields as $field ) {
			$files = $field->has_value() ? $field->input->files : array();
			foreach ( $field->holds_many() ? $files : array_slice( $files, 0, 1 ) as $file ) {
				$uploads[] = new Upload( $field->name, $file->name, $file->type, $file->path, $file->size );
			}
		}
		return $uploads;
	}

	private static function ignored_in( PostedForm $form ): array {
		$buttons = array_column( $form->design->buttons(), 'name' );
		$ignored = array();
		foreach ( array_keys( $form->values->extra() ) as $name ) {
			// An image button posts where it was clicked.
			if ( count( $ignored ) < self::MAX_IGNORED && ! in_array( preg_replace( '/\.[xy]$/D', '', (string) $name ), $buttons, true ) ) {
				$ignored[] = Text\Unicode::first( (string) $name, self::MAX_IGNORED_LENGTH );
			}
		}
		return $ignored;
	}
}
