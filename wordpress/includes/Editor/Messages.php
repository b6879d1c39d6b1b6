<?php
namespace Fieldkeeper\Editor;

use Fieldkeeper\Forms\PostType;

/** What WordPress says after an action on forms, where it would speak of posts. */
final class Messages {
	private const UPDATED   = 1;
	private const RESTORED  = 5;
	private const PUBLISHED = 6;
	/** WordPress has no message of this number. */
	public const DUPLICATED = 20;

	public static function for_one( array $messages ): array {
		$revision = wp_post_revision_title( absint( $_GET['revision'] ?? 0 ), false );

		$messages[ PostType::NAME ] = array(
			self::UPDATED    => esc_html__( 'Form saved.', 'fieldkeeper' ),
			self::PUBLISHED  => esc_html__( 'Form saved.', 'fieldkeeper' ),
			/* translators: %s: a date and a time. */
			self::RESTORED   => sprintf( esc_html__( 'Form restored to the revision from %s.', 'fieldkeeper' ), $revision ),
			self::DUPLICATED => esc_html__( 'Form duplicated. This is the copy, which has no entries and no closing date.', 'fieldkeeper' ),
		);
		return $messages;
	}

	public static function for_several( array $messages, array $counts ): array {
		$messages[ PostType::NAME ] = array(
			/* translators: %s: a number. */
			'updated'   => _n( '%s form updated.', '%s forms updated.', $counts['updated'], 'fieldkeeper' ),
			/* translators: %s: a number. */
			'locked'    => _n( '%s form was left as it is, because somebody is editing it.', '%s forms were left as they are, because somebody is editing them.', $counts['locked'], 'fieldkeeper' ),
			/* translators: %s: a number. */
			'deleted'   => _n( '%s form permanently deleted, with its entries.', '%s forms permanently deleted, with their entries.', $counts['deleted'], 'fieldkeeper' ),
			/* translators: %s: a number. */
			'trashed'   => _n( '%s form moved to the Trash. Pages no longer show it.', '%s forms moved to the Trash. Pages no longer show them.', $counts['trashed'], 'fieldkeeper' ),
			/* translators: %s: a number. */
			'untrashed' => _n( '%s form restored from the Trash.', '%s forms restored from the Trash.', $counts['untrashed'], 'fieldkeeper' ),
		);
		return $messages;
	}
}
