<?php
// A must-use plugin of the tests' site. It writes mail to a file, and keeps WordPress from asking other hosts.

add_filter(
	'pre_wp_mail',
	function ( $result, $mail ) {
		if ( get_option( 'test_mail_is_down' ) ) {
			do_action( 'wp_mail_failed', new WP_Error( 'wp_mail_failed', 'The mail server is down.' ) );
			return false;
		}
		file_put_contents( WP_CONTENT_DIR . '/../../mail.jsonl', json_encode( $mail ) . "\n", FILE_APPEND | LOCK_EX );
		return true;
	},
	10,
	2
);
add_filter( 'pre_option_show_avatars', fn() => '0' );
remove_action( 'admin_init', '_maybe_update_core' );
remove_action( 'admin_init', '_maybe_update_plugins' );
remove_action( 'admin_init', '_maybe_update_themes' );
remove_action( 'load-plugins.php', 'wp_update_plugins' );
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
