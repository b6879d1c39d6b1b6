<?php
namespace Fieldkeeper\Setup;

use Fieldkeeper\Capabilities;
use Fieldkeeper\Database;
use const Fieldkeeper\PLUGIN_FILE;

/** Asks what is to become of the site's data. A plugin that is being deleted cannot ask, as it is no longer active. */
final class DeactivationScreen {
	private const PAGE = 'fieldkeeper-deactivate';

	public static function add(): void {
		// Under options.php, a page has a title and no place in the menu.
		$title = __( 'Deactivate Fieldkeeper', 'fieldkeeper' );
		$hook  = add_submenu_page( 'options.php', $title, $title, 'activate_plugins', self::PAGE, array( self::class, 'show' ) );
		add_action( "load-$hook", array( self::class, 'take_answer' ) );
	}

	public static function ask_first( array $links ): array {
		if ( isset( $links['deactivate'] ) && Tables::are_current() && current_user_can( Capabilities::READ_ENTRIES ) ) {
			$address             = esc_url( admin_url( 'admin.php?page=' . self::PAGE ) );
			$links['deactivate'] = preg_replace( '/href="[^"]*"/', "href=\"$address\"", $links['deactivate'] );
		}
		return $links;
	}

	public static function take_answer(): void {
		if ( ! isset( $_POST['data'] ) ) {
			return;
		}
		check_admin_referer( self::PAGE );
		update_option( Uninstall::OPTION, 'delete' === $_POST['data'] && current_user_can( Capabilities::READ_ENTRIES ), false );
		$plugin = plugin_basename( PLUGIN_FILE );
		$query  = array(
			'action'   => 'deactivate',
			'plugin'   => rawurlencode( $plugin ),
			'_wpnonce' => wp_create_nonce( "deactivate-plugin_$plugin" ),
		);
		wp_safe_redirect( add_query_arg( $query, admin_url( 'plugins.php' ) ) );
		exit;
	}

	public static function show(): void {
		$count = Database::number( 'SELECT COUNT(*) FROM {entries}' );
		/* translators: %s: a number. */
		$total = sprintf( _n( 'This site has %s entry.', 'This site has %s entries.', $count, 'fieldkeeper' ), number_format_i18n( $count ) );
		?>
		<div class="wrap">
			<h1><?php esc_html_e( 'Deactivate Fieldkeeper', 'fieldkeeper' ); ?></h1>
			<p><?php esc_html_e( 'Deactivating deletes nothing. Forms and pets stop showing until you activate the plugin again.', 'fieldkeeper' ); ?></p>
			<form method="post">
				<?php wp_nonce_field( self::PAGE ); ?>
				<fieldset>
					<legend><h2><?php esc_html_e( 'If you then delete the plugin', 'fieldkeeper' ); ?></h2></legend>
					<p><label><input type="radio" name="data" value="keep" checked>
						<?php esc_html_e( 'Keep the forms, entries and pets, for when it is installed again', 'fieldkeeper' ); ?></label></p>
					<p><label><input type="radio" name="data" value="delete">
						<?php esc_html_e( 'Delete the forms, entries, uploaded files and members’ pets for good', 'fieldkeeper' ); ?></label></p>
					<p class="description"><?php echo esc_html( $total ); ?></p>
				</fieldset>
				<p class="submit">
					<button class="button button-primary"><?php esc_html_e( 'Deactivate', 'fieldkeeper' ); ?></button>
					<a class="button" href="<?php echo esc_url( admin_url( 'plugins.php' ) ); ?>"><?php esc_html_e( 'Cancel', 'fieldkeeper' ); ?></a>
				</p>
			</form>
		</div>
		<?php
	}
}
