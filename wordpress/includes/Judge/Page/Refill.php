<?php
namespace Fieldkeeper\Judge\Page;

use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Names;
use Fieldkeeper\Judge\Model\PostedForm;
use Fieldkeeper\Judge\Model\Row;

/** Joins a design's pieces into the form with a post's rows, answers and errors, marked up as the script would do it. */
final class Refill {
	/** A short post can claim thousands of rows. Those past this much HTML are left out, as no person has filled them in. */
	private const MAX_ROW_BYTES = 2000000;

	private Page $blank;
	private PostedForm $form;
	private Errors $errors;
	/** @var Field[] By their ids in this post. */
	private array $fields = array();
	/** By the same ids, the id of each field's first control. */
	private array $control_ids = array();
	/** For each row that is being written, from the outside in: the ids in its markup, and the suffix that they get. */
	private array $open_rows = array();
	private int $row_bytes   = 0;

	public function __construct( string $action, PostedForm $form, array $errors ) {
		$this->blank  = new Page( $action );
		$this->form   = $form;
		$this->errors = new Errors( $form, $errors );
		foreach ( $form->fields as $field ) {
			$this->fields[ Row::id_in( $field->row, $field->written['id'] ) ] = $field;
		}
	}

	public function write( array $pieces ): string {
		$parts = array_map( fn( $piece ) => $this->write_piece( $piece, null ), $pieces );
		// The summary links to the controls, so it is written last.
		foreach ( $pieces as $at => $piece ) {
			if ( 'host' === ( $piece['role'] ?? '' ) ) {
				$summary      = $this->errors->summary( $this->control_ids );
				$parts[ $at ] = ( new StartTag( $parts[ $at ] ) )->toggle( 'rendered', '' !== $summary )->html() . $summary;
			}
		}
		return implode( '', $parts );
	}

	/** @param string|array $piece HTML, or a slot. */
	private function write_piece( $piece, ?Row $row ): string {
		if ( is_string( $piece ) || 'form' === $piece['role'] ) {
			return $this->with_row_ids( $this->blank->write( array( $piece ) ) );
		}
		$tag   = new StartTag( $this->with_row_ids( $piece['html'] ) );
		$id    = Row::id_in( $row, $piece['id'] ?? '' );
		$field = $this->fields[ $id ] ?? null;
		if ( $row && ! empty( $piece['takesRowName'] ) ) {
			$attribute = null === $tag->get( 'name' ) && null !== $tag->get( 'data-name' ) ? 'data-name' : 'name';
			$tag->set( $attribute, Names::in_row( $row->name, $tag->get( $attribute ) ?? '' ) );
		}
		switch ( $piece['role'] ) {
			case 'control':
				return $field ? $this->write_control( $tag, $field, $piece['index'] ?? 0 ) : $tag->html();
			case 'message':
				return $field ? $this->errors->message_at( $field, $tag ) : '';
			case 'details':
				return $this->errors->are_among( $piece['fields'] ?? array() ) ? $tag->toggle( 'open', true )->html() : $tag->html();
			case 'repeat':
				return $tag->toggle( 'data-val-rows', true )->html() . $this->write_rows( $piece['row'] ?? array(), $this->form->layout->rows[ $id ] ?? array() );
			default:
				return $tag->html();
		}
	}

	private function write_control( StartTag $tag, Field $field, int $index ): string {
		Controls::refill( $tag, $field, $index );
		if ( $this->errors->are_at( $field ) ) {
			$this->errors->mark( $tag, $field );
			if ( 0 === $index ) {
				$this->control_ids[ Errors::id_of( $field ) ] = $tag->get( 'id' ) ?? Errors::id_of( $field ) . '-control';
				$tag->set( 'id', $this->control_ids[ Errors::id_of( $field ) ] );
			}
		}
		return $tag->html();
	}

	/** @param Row[] $rows Those that were posted. */
	private function write_rows( array $pieces, array $rows ): string {
		$pattern = $this->with_row_ids( $this->blank->write( $pieces ) );
		$ids     = Ids::in( $pattern );
		$html    = "<template>$pattern</template>";
		foreach ( $rows as $row ) {
			$this->row_bytes += strlen( $pattern );
			if ( $this->row_bytes > self::MAX_ROW_BYTES ) {
				break;
			}
			$this->open_rows[] = array( $ids, preg_replace( '/\s/', '_', implode( '-', Names::steps( $row->name ) ) ) );
			$inside            = implode( '', array_map( fn( $piece ) => $this->write_piece( $piece, $row ), $pieces ) );
			$html             .= '<div data-val-row="' . StartTag::escape( $row->name ) . "\">$inside</div>";
			array_pop( $this->open_rows );
		}
		return $html;
	}

	private function with_row_ids( string $html ): string {
		foreach ( $this->open_rows as [ $ids, $suffix ] ) {
			$html = Ids::with_suffix( $html, $ids, $suffix );
		}
		return $html;
	}
}
