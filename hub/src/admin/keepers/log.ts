// What staff and the owner have changed.
import { html } from 'hono/html';
import type { Keeper } from '../../keepers/library.ts';
import { readLog, type LogLine } from '../../keepers/staff-log.ts';
import { numberIn } from '../../request.ts';
import type { Services } from '../../services.ts';
import { timeElement, type Html } from '../layout.ts';
import { keeperPage, memberPath, nextPageLink, PAGE_SIZE, type KeeperPages } from './frame.ts';

function lineItem(keeper: Keeper, { staff, staff_name, member, member_name, change, saved }: LogLine): Html {
  const whose = member_name === null ? member : html`<a href="${memberPath(keeper, member)}">${member_name}</a>`;
  return html`<li>
    <div>
      <p><bdi>${whose}</bdi>: ${change}</p>
      <p class="hint"><bdi>${staff_name}</bdi>${staff !== null && ` (id ${staff})`}, ${timeElement(saved)}</p>
    </div>
  </li>`;
}

export function logPage(pages: KeeperPages, { store }: Services): void {
  pages.get('/log', async (c) => {
    const { keeper } = c.var;
    const lines = await readLog(store.db, keeper, PAGE_SIZE + 1, numberIn(c, 'after'));
    const content = html`<section class="card">
      <h2>Changes by staff</h2>
      <p class="hint">${lines.length > 0 ? 'The latest first.' : 'Nobody has changed a member’s game yet.'}</p>
      <ul class="rows">
        ${lines.slice(0, PAGE_SIZE).map((line) => lineItem(keeper, line))}
      </ul>
      ${nextPageLink(lines, 'Older changes')}
    </section>`;
    return c.html(keeperPage(keeper, 'log', content));
  });
}
