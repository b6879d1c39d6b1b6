<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Forms\Form;
use Fieldkeeper\Forms\PostType;
use Fieldkeeper\Inbox\Closure;
use Fieldkeeper\Inbox\Entries;
use WP_Post;

/** The list of forms. */
final class ListScreen {
	public static function set_up(): void {
		if ( PostType::NAME !== get_current_screen()->post_type ) {
			return;
		}
		add_filter( 'manage_' . PostType::NAME . '_posts_columns', array( self::class, 'columns' ) );
		add_action( 'manage_' . PostType::NAME . '_posts_custom_column', array( self::class, 'render_cell' ), 10, 2 );
		add_filter( 'display_post_states', array( self::class, 'add_state' ), 10, 2 );
		add_filter( 'post_row_actions', array( self::class, 'row_actions' ), 10, 2 );
		add_filter( 'bulk_actions-edit-' . PostType::NAME, fn( array $actions ) => array_diff_key( $actions, array( 'edit' => true ) ) );
		add_filter( 'disable_months_dropdown', '__return_true' );
		add_action( 'admin_enqueue_scripts', array( self::class, 'enqueue' ) );
		if ( self::shows_trash() ) {
			add_action( 'admin_notices', array( self::class, 'warn_of_deletion' ) );
		}
	}

	public static function enqueue(): void {
		Assets::enqueue_style( 'form-screens' );
		wp_enqueue_script( Assets::register_script( 'form-list' ) );
	}

	public static function warn_of_deletion(): void {
		printf(
			'<div class="notice notice-warning"><p>%s</p></div>',
			esc_html__( 'A form keeps its entries while it is in the Trash. Deleting it permanently also deletes its entries and their files.', 'fieldkeeper' )
		);
	}

	public static function columns( array $columns ): array {
		$ours = self::shows_trash() ? array() : array( 'fieldkeeper_shortcode' => __( 'Shortcode', 'fieldkeeper' ) );
		if ( current_user_can( Capabilities::READ_ENTRIES ) ) {
			$ours['fieldkeeper_entries'] = __( 'Entries', 'fieldkeeper' );
		}
		return array_diff_key( $columns, array( 'date' => true ) ) + $ours + $columns;
	}

	public static function render_cell( string $column, int $post_id ): void {
		$form = Form::with_id( $post_id );
		if ( 'fieldkeeper_shortcode' === $column && $form->is_published() ) {
			printf( '<code>%s</code>', esc_html( Description::shortcode_of( $form ) ) );
		} elseif ( 'fieldkeeper_entries' === $column ) {
			self::render_entries( $form );
		}
	}

	public static function add_state( array $states, WP_Post $post ): array {
		$words = array(
			'closed' => _x( 'Closed', 'a form', 'fieldkeeper' ),
			'full'   => _x( 'Full', 'a form', 'fieldkeeper' ),
		);
		return $states + array_intersect_key( $words, array( Closure::of( new Form( $post ) ) ?? '' => true ) );
	}

	/** Adds Duplicate. Removes Quick Edit, since a new slug would take the form off every page that has it. */
	public static function row_actions( array $actions, WP_Post $post ): array {
		unset( $actions['inline hide-if-no-js'] );
		$form = new Form( $post );
		if ( ! isset( $actions['edit'] ) || ! $form->content() ) {
			return $actions;
		}
		$link = sprintf(
			'<a href="%s" aria-label="%s">%s</a>',
			esc_url( Duplicate::link_for( $form ) ),
			/* translators: %s: a form's title. */
			esc_attr( sprintf( __( 'Duplicate “%s”', 'fieldkeeper' ), $form->title() ) ),
			esc_html__( 'Duplicate', 'fieldkeeper' )
		);
		return array(
			'edit'      => $actions['edit'],
			'duplicate' => $link,
		) + $actions;
	}

	private static function render_entries( Form $form ): void {
		$counts = Entries::counts( $form->id() );
		/* translators: %s: a number. */
		$text = esc_html( sprintf( _n( '%s entry', '%s entries', $counts['total'], 'fieldkeeper' ), number_format_i18n( $counts['total'] ) ) );
		echo self::shows_trash() ? $text : sprintf( '<a href="%s">%s</a>', esc_url( $form->entries_screen() ), $text );
		if ( $counts['unread'] > 0 ) {
			/* translators: %s: a number of entries. */
			$unread = sprintf( _n( '%s unread', '%s unread', $counts['unread'], 'fieldkeeper' ), number_format_i18n( $counts['unread'] ) );
			printf( ' <span class="fieldkeeper-unread">%s</span>', esc_html( $unread ) );
		}
	}

	private static function shows_trash(): bool {
		return 'trash' === ( $_GET['post_status'] ?? '' );
	}
}
