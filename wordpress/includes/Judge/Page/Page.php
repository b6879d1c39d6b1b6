<?php
namespace Fieldkeeper\Judge\Page;

/** Joins a design's pieces into the form as it was written. */
final class Page {
	private string $action;

	public function __construct( string $action ) {
		$this->action = $action;
	}

	public function write( array $pieces ): string {
		return implode( '', array_map( fn( $piece ) => is_string( $piece ) ? $piece : $this->write_slot( $piece ), $pieces ) );
	}

	private function write_slot( array $slot ): string {
		switch ( $slot['role'] ) {
			case 'form':
				return ( new StartTag( $slot['html'] ) )->set( 'action', $this->action )->html();
			case 'repeat':
				return $slot['html'] . ( $slot['before'] ?? '' ) . $this->write( $slot['row'] ?? array() ) . ( $slot['after'] ?? '' );
			case 'message':
				return '';
			default:
				return $slot['html'];
		}
	}
}
