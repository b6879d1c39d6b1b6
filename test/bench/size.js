// What a real page fetches, in gzip bytes, beside its budget.
import { startServer } from '../../demo/server/server.ts';
import { BUDGETS, gzipBytes } from '../../scripts/build/budgets.js';
import { launchChromium, pageRoute, settle } from '../support/site.js';

const FORM = `<val-form><form>
<val-field><label>Email <input name="email" type="email" required maxlength="80"></label></val-field>
<val-field name="age" label="Age" rules="required|integer|min:18|max:120"></val-field>
<val-field name="height" label="Height" rules="number"></val-field>
<val-field name="password" label="Password" type="password" rules="length:8,64|pattern:.*\\d.*"></val-field>
<val-field name="again" label="Again" type="password" rules="equal:password"></val-field>
<val-field rules="checked:1,2"><fieldset><legend>Crops</legend>
<label><input type="checkbox" name="crops[]" value="fruit"> Fruit</label>
<label><input type="checkbox" name="crops[]" value="flowers"> Flowers</label>
</fieldset></val-field>
<button>Join</button></form></val-form>`;

const FARM = `<pet-keeper save-key="farm">
<pet-species name="dragon" src="/icon.svg" price="40" height="90" motion="hop"></pet-species>
<pet-motion name="hop" moves="40 -20 200  40 20 200  0 0 600"></pet-motion>
<pet-item name="trout" type="food" price="5" happiness="8">{name} gulps the trout.</pet-item>
<pet-animal name="Ember" species="dragon" sex="female" x="100" y="120"></pet-animal>
</pet-keeper>`;

const KEEPERS = {
  '': '<pet-keeper></pet-keeper>',
  ', a farm by tags': FARM,
  ', a built-in pet by tags': '<pet-keeper><pet-animal name="Pip" species="dog"></pet-animal></pet-keeper>',
};

const script = (file) => `<script ${file.includes('classic') ? '' : 'type="module"'} src="/dist/${file}"></script>`;
const PAGES = [
  { file: 'fieldkeeper.js', body: FORM },
  { file: 'fieldkeeper.classic.js', body: FORM },
  ...Object.entries(KEEPERS).flatMap(([kind, body]) =>
    ['pet-keeper.js', 'pet-keeper.classic.js'].map((file) => ({ file, kind, body })),
  ),
];

const { server, origin } = await startServer(
  0,
  PAGES.map(({ file, body }, at) => pageRoute(`/size/${at}`, body, script(file))),
);
async function bytesOf(addresses) {
  let bytes = 0;
  for (const address of addresses) bytes += gzipBytes(await (await fetch(address)).arrayBuffer());
  return bytes;
}

const browser = await launchChromium();
for (const [at, { file, kind = '' }] of PAGES.entries()) {
  const budget = BUDGETS[file.replace('.classic', '')];
  // A profile of its own, so that no keeper finds the save of another.
  const profile = await browser.createBrowserContext();
  const page = await profile.newPage();
  const addresses = new Set();
  page.on('request', (request) => request.url().includes('/dist/') && addresses.add(request.url()));
  await page.goto(`${origin}/size/${at}`);
  await settle(page);
  if (await page.$('val-form button')) await page.click('val-form button');
  await page.waitForNetworkIdle();
  const bytes = await bytesOf(addresses);
  console.log(`${file}${kind}: ${bytes} of ${budget} gzip bytes, in ${addresses.size} files`);
  if (bytes > budget) process.exitCode = 1;
  if (await page.$('[name=age]')) {
    // A form with generated controls fetches the part that refills it after Back, once there is something to refill.
    addresses.clear();
    await page.type('[name=age]', '30');
    await page.waitForNetworkIdle();
    console.log(`  and ${await bytesOf(addresses)} on the first edit, with generated controls`);
  }
  await profile.close();
}
await browser.close();
server.closeAllConnections();
server.close();
