<?php
namespace Fieldkeeper\Forms;

/** A note on the site's own pages, for someone who can edit them. */
final class EditorNote {
	/** A theme's colours are unknown, so the note sets both its text colour and its background. */
	private const STYLE = 'padding: 0.75em 1em; border-inline-start: 4px solid #dba617; background: #fcf9e8; color: #1d2327; font-size: 0.9rem';

	/** `$text` is plain. The caller checks who is reading. */
	public static function render( string $text ): string {
		return sprintf(
			'<p class="fieldkeeper-note" style="%s"><strong>%s</strong> %s</p>',
			self::STYLE,
			esc_html__( 'Only editors see this.', 'fieldkeeper' ),
			esc_html( $text )
		);
	}
}
