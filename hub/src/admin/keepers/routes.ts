// `/admin/keepers`: the owner's pages for keepers.
import { Hono } from 'hono';
import type { Services } from '../../services.ts';
import { editPages } from './edit.ts';
import type { KeeperPages } from './frame.ts';
import { listPages } from './list.ts';
import { logPage } from './log.ts';
import { memberPages } from './member.ts';
import { membersPages } from './members.ts';
import { sharePage } from './share.ts';

export function keeperPages(services: Services): Hono {
  const pages: KeeperPages = new Hono({ strict: false });
  pages.use(async (c, next) => {
    c.set('keeper', await services.keepers.get(c.req.param('name')));
    await next();
  });
  for (const addPages of [membersPages, memberPages, sharePage, editPages, logPage]) addPages(pages, services);
  return listPages(services).route('/keepers/:name', pages);
}
