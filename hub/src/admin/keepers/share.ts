// The snippets that put a keeper on a site.
import { html } from 'hono/html';
import { originOf } from '../../client.ts';
import type { Keeper } from '../../keepers/library.ts';
import { backgroundIn } from '../../keepers/markup.ts';
import type { Services } from '../../services.ts';
import { notice, type Html } from '../layout.ts';
import { snippetBox, warningIfLocal } from '../sharing.ts';
import { keeperPage, keeperPath, type KeeperPages } from './frame.ts';

const TOKEN_HINT =
  'Have your site put the signed-in member’s token in the place of TOKEN. “Give a forum pets”, in the manual, shows how to make one.';
const ID_HINT = 'Put the member’s id in the place of ID.';

const attribute = (name: string, value: string): string =>
  ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

function snippetsFor(origin: string, keeper: Keeper, takesTokens: boolean): Html[] {
  const background = backgroundIn(keeper.markup);
  const backgroundAttribute = background ? attribute('background', background) : '';
  const gameHints = [takesTokens && TOKEN_HINT, keeper.config.guests && 'A visitor with no token plays as a guest.'];
  const snippets = [
    [
      'Game',
      'pet-keeper',
      (takesTokens ? ' token="TOKEN"' : '') + backgroundAttribute,
      gameHints.filter(Boolean).join(' '),
    ],
    [
      'Profile',
      'pet-keeper',
      ` member="ID"${backgroundAttribute}`,
      `A member’s field, as others see it. ${ID_HINT} Add the viewer’s token to let them pet an animal.`,
    ],
    ['Card', 'pet-card', ' member="ID"', `One pet with the member’s name and score, for beside a post. ${ID_HINT}`],
    ['Leaderboard', 'pet-leaderboard', '', 'The members with the highest scores.'],
  ] as const;
  const script = `<script type="module" src="${origin}/fieldkeeper/pet-keeper.js"></script>`;
  return snippets.map(([title, tag, attributes, hint]) => {
    const element = `<${tag}${attribute('hub', `${origin}/keepers/${keeper.name}`)}${attributes}></${tag}>`;
    return html`<section class="card">
      <h2>${title}</h2>
      <p class="hint">${hint}</p>
      ${snippetBox(title.toLowerCase(), `${title} snippet`, ['<div>', script, element, '</div>'].join('\n'), 6)}
    </section>`;
  });
}

export function sharePage(pages: KeeperPages, { options }: Services): void {
  pages.get('/share', (c) => {
    const { keeper } = c.var;
    const origin = originOf(c, options);
    const { guests } = keeper.config;
    const hasSecret = Boolean(options.memberSecret);
    const nobody = html`Nobody can play yet. Set HUB_MEMBER_SECRET for your site’s members, or
      <a href="${keeperPath(keeper, 'edit')}">let guests play</a>.`;
    const content = html`${warningIfLocal(origin)} ${!hasSecret && !guests && notice('error', nobody)}
    ${snippetsFor(origin, keeper, hasSecret || !guests)}`;
    return c.html(keeperPage(keeper, 'share', content));
  });
}
