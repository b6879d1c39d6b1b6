// What a real page fetches, in gzip bytes, beside its budget.
import { gzipSync } from 'node:zlib';
import { startServer } from '../../demo/server/server.ts';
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

const script = (file) => `<script ${file.includes('classic') ? '' : 'type="module"'} src="/dist/${file}"></script>`;
const PAGES = [
  { file: 'fieldkeeper.js', body: FORM, budget: 20_000 },
  { file: 'fieldkeeper.classic.js', body: FORM, budget: 20_000 },
  { file: 'pet-keeper.js', body: '<pet-keeper></pet-keeper>', budget: 30_000 },
  { file: 'pet-keeper.classic.js', body: '<pet-keeper></pet-keeper>', budget: 30_000 },
];

const { server, origin } = await startServer(
  0,
  PAGES.map(({ file, body }) => pageRoute(`/size/${file}`, body, script(file))),
);
const browser = await launchChromium();
for (const { file, budget } of PAGES) {
  const page = await browser.newPage();
  const addresses = new Set();
  page.on('request', (request) => request.url().includes('/dist/') && addresses.add(request.url()));
  await page.goto(`${origin}/size/${file}`);
  await settle(page);
  if (await page.$('val-form button')) await page.click('val-form button');
  await page.waitForNetworkIdle();
  let bytes = 0;
  for (const address of addresses) bytes += gzipSync(await (await fetch(address)).arrayBuffer(), { level: 9 }).length;
  console.log(`${file}: ${bytes} of ${budget} gzip bytes, in ${addresses.size} files`);
  if (bytes > budget) process.exitCode = 1;
  await page.close();
}
await browser.close();
server.closeAllConnections();
server.close();
