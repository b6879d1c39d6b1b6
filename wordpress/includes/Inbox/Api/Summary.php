<?php
namespace Fieldkeeper\Inbox\Api;

use Fieldkeeper\Forms\Form;
use Fieldkeeper\Inbox\Entries;
use Fieldkeeper\Inbox\Questions;

/** Adds up the entries in a form's Inbox folder, for the fields that it has today. The rows of a repeat count together. */
final class Summary {
	private Questions $questions;
	private array $days = array();
	/** By a question's name, and then by the value that was chosen. */
	private array $chosen = array();
	/** By a question's name, all its answers that are numbers. */
	private array $numbers = array();

	public static function of( Form $form ): array {
		$content            = $form->content();
		$summary            = new self();
		$summary->questions = new Questions( $content ? $content->design->questions() : array() );
		foreach ( Entries::of_form( $form->id() )->in_folder( 'inbox' )->each() as $entry ) {
			$summary->days[] = $entry->local_time( 'Y-m-d' );
			array_map( array( $summary, 'add_answer' ), $entry->record['answers'] );
		}
		return $summary->to_array();
	}

	private function add_answer( array $answer ): void {
		$question = $this->questions->find( $answer['name'] );
		$value    = $answer['value'] ?? null;
		if ( ! $question ) {
			return;
		}
		$name = $question['name'];
		if ( is_int( $value ) || is_float( $value ) ) {
			$this->numbers[ $name ][] = $value;
		}
		foreach ( empty( $question['choices'] ) ? array() : (array) $value as $each ) {
			$text                           = is_string( $each ) ? $each : json_encode( $each );
			$this->chosen[ $name ][ $text ] = ( $this->chosen[ $name ][ $text ] ?? 0 ) + 1;
		}
	}

	private function to_array(): array {
		$days = array_count_values( $this->days );
		ksort( $days );
		$summary = array(
			'total'   => count( $this->days ),
			'days'    => array_map( fn( string $day, int $count ) => compact( 'day', 'count' ), array_keys( $days ), $days ),
			'choices' => array(),
			'numbers' => array(),
		);
		foreach ( $this->questions->all() as $question ) {
			[ 'name' => $name, 'label' => $label ] = $question;
			if ( ! empty( $question['choices'] ) ) {
				$add_count            = fn( array $choice ) => $choice + array( 'count' => $this->chosen[ $name ][ $choice['value'] ] ?? 0 );
				$counts               = array_map( $add_count, $question['choices'] );
				$summary['choices'][] = compact( 'name', 'label', 'counts' );
			}
			if ( isset( $this->numbers[ $name ] ) ) {
				$count                = count( $this->numbers[ $name ] );
				$sum                  = self::round( self::sum_of( $this->numbers[ $name ] ) );
				$mean                 = self::round( $sum / $count );
				$summary['numbers'][] = compact( 'name', 'label', 'count', 'sum', 'mean' );
			}
		}
		return $summary;
	}

	/** Compensated (Neumaier) summation: it tracks the rounding error, so that 100,000 prices still add up to the cent. */
	private static function sum_of( array $numbers ): float {
		$sum  = 0.0;
		$lost = 0.0;
		foreach ( $numbers as $number ) {
			[ $large, $small ] = abs( $sum ) >= abs( $number ) ? array( $sum, $number ) : array( $number, $sum );
			$sum               = $large + $small;
			$lost             += $large - $sum + $small;
		}
		return $sum + $lost;
	}

	/** To the 15 digits that a float always holds. */
	private static function round( float $number ): float {
		return (float) sprintf( '%.14e', $number );
	}
}
