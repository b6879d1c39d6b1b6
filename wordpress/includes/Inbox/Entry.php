<?php
namespace Fieldkeeper\Inbox;

/** One row of the entries table. */
final class Entry implements \JsonSerializable {
	public const FOLDERS = array( 'inbox', 'spam', 'bin' );
	public const COLUMNS = 'number, id, form_id, form_version, folder, is_read, saved, fingerprint, sender, record';

	/** It grows with each entry, and is never shown. */
	public int $number;
	public string $id;
	public int $form_id;
	public int $form_version;
	public string $folder;
	public bool $is_read;
	public int $saved;
	public string $fingerprint;
	/** The visitor's email address, or nothing. */
	public string $sender;
	/** It has `version`, `answers`, `files` and `ignored`. */
	public array $record;

	public function __construct( object $row ) {
		$this->number       = (int) $row->number;
		$this->id           = $row->id;
		$this->form_id      = (int) $row->form_id;
		$this->form_version = (int) $row->form_version;
		$this->folder       = $row->folder;
		$this->is_read      = (bool) $row->is_read;
		$this->saved        = (int) $row->saved;
		$this->fingerprint  = $row->fingerprint;
		$this->sender       = $row->sender;
		$this->record       = json_decode( $row->record, true, 512, JSON_THROW_ON_ERROR );
	}

	/** The answers that are not empty. */
	public function given_answers(): array {
		return array_values( array_filter( $this->record['answers'], fn( array $answer ) => '' !== $answer['text'] ) );
	}

	/** In the site's time zone, with digits that any program reads. */
	public function local_time( string $format ): string {
		return ( new \DateTimeImmutable( "@$this->saved" ) )->setTimezone( wp_timezone() )->format( $format );
	}

	/** As the inbox's API gives it. */
	public function jsonSerialize(): array {
		return array(
			'id'          => $this->id,
			'saved'       => gmdate( 'Y-m-d\TH:i:s.000\Z', $this->saved ),
			'folder'      => $this->folder,
			'read'        => $this->is_read,
			'formVersion' => $this->form_version,
		) + $this->record;
	}
}
