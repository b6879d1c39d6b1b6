<?php
namespace Fieldkeeper\Judge\Rules;

use Fieldkeeper\Judge\Model\Datatypes;
use Fieldkeeper\Judge\Model\Failure;
use Fieldkeeper\Judge\Model\Field;
use Fieldkeeper\Judge\Model\Reading;
use Fieldkeeper\Judge\Text\DateReader;
use Fieldkeeper\Judge\Text\Dates;
use Fieldkeeper\Judge\Text\Moments;

/** Dates, and other moments. */
final class DateRules {
	public static function date( Check $check ): ?Failure {
		$date = Datatypes::read_date( $check->text, $check->field );
		return $date instanceof Failure ? $check->fail( $date->key, $date->params ) : null;
	}

	/** The field's value becomes the ISO date, so that other rules and formulas can compare it. */
	public static function refine( Reading $reading, Field $field ): void {
		$date = Datatypes::read_date( $reading->text, $field );
		if ( is_string( $date ) ) {
			$reading->set_text( $date );
		}
	}

	/** `min`, `max` and `range`, when they are given moments. */
	public static function bounds( Check $check ): ?Failure {
		$moment = self::moment_in( $check->text, $check );
		$bounds = array_map( fn( string $bound ) => self::resolve( $bound, $check ), array_filter( $check->params, 'is_string' ) );
		if ( null === $moment && array_filter( $bounds, array( Moments::class, 'looks_like_date' ) ) === $bounds ) {
			return $check->not_a_date();
		}
		$satisfies = fn( string $bound, string $name ) => null !== $moment && Moments::unit_of( $moment ) === Moments::unit_of( $bound )
			&& Moments::compare( $moment, $bound ) !== ( 'min' === $name ? -1 : 1 );
		$satisfied = count( array_filter( $bounds, $satisfies, ARRAY_FILTER_USE_BOTH ) );

		$runs_over_midnight = 2 === count( $bounds ) && 'time' === Moments::unit_of( $bounds['min'] ) && strcmp( $bounds['min'], $bounds['max'] ) > 0;
		return $check->fail_unless( $satisfied >= ( $runs_over_midnight ? 1 : count( $bounds ) ), 'date', self::written( $bounds, $check ) );
	}

	/** `after` and `before`, which take a day or another field. They pass when that is empty or unreadable, as it has its own message. */
	public static function order( Check $check ): ?Failure {
		$direction = 'after' === $check->name ? 1 : -1;
		$other     = $check->other_field();
		if ( $other && $other->is_hidden() ) {
			return null;
		}
		if ( $other && is_float( $check->reading->value ) ) {
			$limit = $other->reading()->value;
			return $check->fail_unless( ! is_float( $limit ) || ( $check->reading->value <=> $limit ) === $direction, 'number', array( 'other' => $other->label() ) );
		}
		$moment = self::moment_in( $check->text, $check );
		$limit  = $other ? self::moment_in( $other->reading()->text, $check ) : self::resolve( $check->params['other'], $check );
		if ( null === $moment || ( null !== $limit && Moments::unit_of( $moment ) !== Moments::unit_of( $limit ) ) ) {
			return $check->fail( 'unread', array( 'example' => $check->field->language->dates['example'] ) );
		}
		if ( null === $limit || Moments::compare( $moment, $limit ) === $direction ) {
			return null;
		}
		if ( $other ) {
			return $check->fail( false === strpos( $moment, ':' ) ? null : 'time', array( 'other' => $other->label() ) );
		}
		return $check->fail( null, self::written( array( 'other' => $limit ), $check ) );
	}

	public static function weekdays( Check $check ): ?Failure {
		$date = self::day_in( $check );
		if ( null === $date ) {
			return $check->not_a_date();
		}
		return $check->fail_unless( in_array( Moments::weekday_of( $date ), $check->params['days'], true ), null, array( 'days' => $check->params['dayNames'] ) );
	}

	public static function not_on( Check $check ): ?Failure {
		$date = self::day_in( $check );
		if ( null === $date ) {
			return $check->not_a_date();
		}
		foreach ( $check->params['periods'] as $period ) {
			[ $from, $to ] = array_map( fn( string $end ) => self::resolve( $end, $check ), $period );
			if ( $from <= $date && $date <= $to ) {
				return $check->fail( $from === $to ? null : 'period', self::written( compact( 'date', 'from', 'to' ), $check ) );
			}
		}
		return null;
	}

	/** Reads a date as people write it, or any moment as a control gives it. */
	private static function moment_in( string $text, Check $check ): ?string {
		$date = ( new DateReader( $check->field->language, $check->field->form->today ) )->read_sure( $text );
		return $date ?? ( Moments::is_moment( $text ) && ! Moments::looks_like_date( $text ) ? $text : null );
	}

	private static function day_in( Check $check ): ?string {
		$moment = self::moment_in( $check->text, $check );
		return null !== $moment && 'day' === Moments::unit_of( $moment ) ? substr( $moment, 0, strlen( 'yyyy-mm-dd' ) ) : null;
	}

	private static function resolve( string $written, Check $check ): string {
		return Moments::resolve( $written, $check->field->form->today );
	}

	private static function written( array $moments, Check $check ): array {
		return array_map( fn( string $moment ) => Dates::write_short( $moment, $check->field->language, $check->field->form->today ), $moments );
	}
}
