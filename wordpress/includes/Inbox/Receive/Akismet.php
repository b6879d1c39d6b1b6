<?php
namespace Fieldkeeper\Inbox\Receive;

/** Asks the Akismet plugin, on a site that has it and has given it a key. */
final class Akismet {
	/** A post is not spam just because Akismet cannot be reached. */
	public static function finds_spam( Visit $visit, Arrival $arrival ): bool {
		if ( ! is_callable( array( \Akismet::class, 'get_api_key' ) ) || ! \Akismet::get_api_key() ) {
			return false;
		}
		$question = array(
			'blog'                 => get_option( 'home' ),
			'blog_lang'            => get_locale(),
			'blog_charset'         => 'UTF-8',
			'user_ip'              => $visit->client_address(),
			'user_agent'           => $visit->request->get_header( 'user_agent' ),
			'referrer'             => $visit->request->get_header( 'referer' ),
			'comment_type'         => 'contact-form',
			'comment_author'       => array_column( $arrival->verdict->answers, 'text', 'name' )['name'] ?? '',
			'comment_author_email' => $arrival->sender(),
			'comment_content'      => implode( "\n", array_column( $arrival->verdict->answers, 'text' ) ),
		);
		$reply    = \Akismet::http_post( http_build_query( $question, '', '&' ), 'comment-check' );
		return 'true' === trim( $reply[1] ?? '' );
	}
}
