// A WordPress site with forms, and the requests that tests make of any inbox.
import assert from 'node:assert/strict';
import { before } from 'node:test';
import { compileForm } from '../../../../wordpress/client/compile/index.ts';
import { inboxRequests } from '../../../hub/support/hub.js';
import { useWordPress } from './wordpress.js';

const SAVE = `
$before = Fieldkeeper\\Forms\\Form::named( $input['name'] );
$form = Fieldkeeper\\Forms\\Form::save( ucfirst( $input['name'] ), Fieldkeeper\\Judge\\Design::from_array( $input['design'] ), $before ? $before->id() : 0 );
$settings = $form->settings();
foreach ( $input['settings'] as $name => $value ) {
  $settings->$name = $value;
}
$settings->save( $form->id() );
return $form->id();`;

const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** `forms` are by name, each `{html, ...settings}`. The site has no form but these, and no rate limit unless `isLimited`. */
export function useInbox(forms, { isLimited = false, ...options } = {}) {
  const site = useWordPress(options);
  let owner;
  Object.assign(site, inboxRequests(site), {
    /** `path` may have a query. */
    addressOf: (path) => `/?rest_route=/fieldkeeper/v1/forms/${path.replace('?', '&')}`,
    fetchApi: (path, { method, json, headers = owner } = {}) =>
      site.fetch(site.addressOf(path), { method, body: json && JSON.stringify(json), headers }),
    /** Makes the form if it is not there. Gives its id. */
    async changeForm(name, html, settings = {}) {
      const { design, mistakes } = await compileForm(html, { lang: 'en-US' });
      assert.equal(mistakes, undefined);
      const named = Object.entries(settings).map(([key, value]) => [snakeCase(key), value]);
      return site.php(SAVE, { name, design, settings: Object.fromEntries(named) });
    },
  });
  before(async () => {
    if (!isLimited) site.mustUse('no-rate-limit', `add_filter( 'fieldkeeper_rate_limit', fn() => 100000 );`);
    await site.php(`wp_delete_post( Fieldkeeper\\Forms\\Form::named( 'contact' )->id(), true );`);
    for (const [name, { html, ...settings }] of Object.entries(forms)) await site.changeForm(name, html, settings);
    owner = await site.signIn('admin');
  });
  return site;
}
