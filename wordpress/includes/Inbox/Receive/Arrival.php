<?php
namespace Fieldkeeper\Inbox\Receive;

use Fieldkeeper\Database;
use Fieldkeeper\Inbox\Mail\Address;
use Fieldkeeper\Inbox\Questions;
use Fieldkeeper\Inbox\StoredFiles;
use Fieldkeeper\Judge\Judge;
use Fieldkeeper\Judge\Upload;
use Fieldkeeper\Judge\Verdict;

/** A post that has been validated, and may become an entry. */
final class Arrival {
	private const RECORD_VERSION = 1;

	public Verdict $verdict;
	private Visit $visit;
	private Questions $questions;

	public function __construct( Visit $visit ) {
		$design          = $visit->content->design;
		$this->visit     = $visit;
		$this->verdict   = Judge::judge( $design, $visit->read_post(), current_datetime() );
		$this->questions = new Questions( $design->questions() );
	}

	/** A hash of the stored answers only, so it cannot leak a password. Computed fields are left out, since they may depend on the date. */
	public function fingerprint(): string {
		$given  = array_filter( $this->verdict->answers, fn( array $answer ) => ! $this->question_is( $answer, 'computed' ) );
		$values = array_map( fn( array $answer ) => array( $answer['name'], $answer['value'] ), array_values( $given ) );
		$files  = array_map( fn( Upload $upload ) => hash_file( 'sha256', $upload->path ), $this->verdict->uploads );
		return hash( 'sha256', json_encode( array( $values, $files ), JSON_THROW_ON_ERROR ) );
	}

	/** The first email address among the answers, from a field that asks for one if there is such a field. */
	public function sender(): string {
		$addresses = array_filter( $this->verdict->answers, fn( array $answer ) => Address::is_plain( $answer['text'] ) );
		$asked_for = array_filter( $addresses, fn( array $answer ) => $this->question_is( $answer, 'email' ) );
		return array_values( $asked_for ?: $addresses )[0]['text'] ?? '';
	}

	/** Gives the entry's number. */
	public function insert( string $id, string $folder ): int {
		$uploads = array_values( $this->verdict->uploads );
		$number  = Database::insert(
			'entries',
			array(
				'id'           => $id,
				'form_id'      => $this->visit->form->id(),
				'form_version' => $this->visit->content->number,
				'folder'       => $folder,
				'is_read'      => 0,
				'saved'        => time(),
				'key_hash'     => $this->visit->key_hash(),
				'fingerprint'  => $this->fingerprint(),
				'sender'       => self::storable( 'sender', $this->sender() ),
				'record'       => $this->record_of( $uploads ),
				'search_text'  => self::storable( 'search_text', implode( "\n", array_column( $this->verdict->answers, 'text' ) ) ),
			)
		);
		foreach ( $uploads as $file_number => $upload ) {
			StoredFiles::add( $number, $file_number, $upload->path, $upload->size );
		}
		return $number;
	}

	/** @param Upload[] $uploads */
	private function record_of( array $uploads ): string {
		global $wpdb;
		$describe = fn( Upload $upload ) => array(
			'field' => $upload->field,
			'name'  => $upload->name,
			'size'  => $upload->size,
		);
		$record   = array(
			'version' => self::RECORD_VERSION,
			'answers' => $this->verdict->answers,
			'files'   => array_map( $describe, $uploads ),
			'ignored' => $this->verdict->ignored,
		);
		// An older character set has no emoji, so there they are kept as escapes.
		$holds_everything = 'utf8mb4' === $wpdb->charset && 'utf8mb4' === $wpdb->get_col_charset( Database::table( 'entries' ), 'record' );
		return json_encode( $record, JSON_THROW_ON_ERROR | JSON_UNESCAPED_SLASHES | ( $holds_everything ? JSON_UNESCAPED_UNICODE : 0 ) );
	}

	private static function storable( string $column, string $text ): string {
		global $wpdb;
		$kept = $wpdb->strip_invalid_text_for_column( Database::table( 'entries' ), $column, $text );
		return is_string( $kept ) ? $kept : '';
	}

	/** `$quality` is `computed` or `email`. */
	private function question_is( array $answer, string $quality ): bool {
		return ! empty( $this->questions->find( $answer['name'] )[ $quality ] );
	}
}
