import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** The `name` and the `bytes` of each file that `start` has the browser save. */
export async function downloads(page, start) {
  const downloadPath = mkdtempSync(path.join(tmpdir(), 'downloads-'));
  const session = await page.browser().target().createCDPSession();
  const browserContextId = page.browserContext().id;
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    browserContextId,
    downloadPath,
    eventsEnabled: true,
  });
  const saved = new Promise((resolve) =>
    session.on('Browser.downloadProgress', ({ state }) => state === 'completed' && resolve()),
  );
  await Promise.all([saved, start()]);
  const files = readdirSync(downloadPath).map((name) => ({ name, bytes: readFileSync(path.join(downloadPath, name)) }));
  rmSync(downloadPath, { recursive: true });
  return files;
}
