import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { changing } from './changing-text.ts';
import type { KeeperReply, LeaderboardReply, Standing } from './core/hub-replies.ts';
import { HubView, type Loaded } from './hub/hub-view.ts';
import { leaderboardStyles } from './hub/leaderboard-styles.ts';
import { nameOf } from './hub/member-name.ts';
import { askHub } from './hub/request.ts';
import { asNumber, asText } from './setup/attributes.ts';
import { frameStyles } from './styles.ts';

const MEDALS = ['gold', 'silver', 'bronze'];

/** Members with the same score share a rank. */
function ranksOf(members: Standing[]): number[] {
  const ranks: number[] = [];
  for (const [index, { score }] of members.entries()) {
    ranks.push(score === members[index - 1]?.score ? ranks[index - 1]! : index + 1);
  }
  return ranks;
}

/**
 * The members of a keeper on a hub, with the best score first.
 *
 * @tag pet-leaderboard
 * @slot empty - Shown while nobody has played.
 * @csspart table - The table.
 * @csspart row - Each member's row.
 * @csspart more - The button that shows the next page.
 * @csspart notice - The message shown when the hub is out of reach.
 * @fires {CustomEvent} pet-error - A page did not load. `detail` is `{code, message}`.
 */
export class PetLeaderboard extends LitElement {
  static override styles = [frameStyles, leaderboardStyles];
  static override properties = {
    hub: { converter: asText },
    member: { converter: asText },
    profile: { converter: asText },
    limit: { converter: asNumber },
  };

  /**
   * The address of a keeper on a hub.
   * @attr hub
   */
  declare hub: string | undefined;
  /**
   * Highlights the row of the member who has this id (their token's `sub`).
   * @attr member
   */
  declare member: string | undefined;
  /**
   * Links each name to this address, in which `{member}` is replaced by the member's id.
   * @attr profile
   */
  declare profile: string | undefined;
  /**
   * How many members each page has. The default is 20.
   * @attr limit
   */
  declare limit: number | undefined;

  readonly #view: HubView<LeaderboardReply> = new HubView(this, () => (this.hub ? this.#askForPage() : undefined));

  /** Resolves when the hub has answered, and the table is drawn. */
  get ready(): Promise<void> {
    return this.updateComplete.then(() => this.#view.loading);
  }

  /** Loads the table from the hub again, from the first page. */
  refresh(): Promise<void> {
    return this.#view.load();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('hub') || changed.has('limit')) this.#view.restart();
  }

  protected override render(): TemplateResult {
    const { data, problem, say } = this.#view;
    const retry = data ? nothing : html`<button class="link" @click=${() => this.refresh()}>${say('retry')}</button>`;
    const notice = html`<p class="notice" part="notice"><span>${changing(problem)}</span>${retry}</p>`;
    const more = html`<button class="more" part="more" @click=${this.#showMore}>${changing(say('leaderboard.more'))}</button>`;
    return html`${data ? keyed(this.#view.locale, this.#renderTable(data.members)) : nothing}
      <div role="status">${problem ? notice : nothing}</div>
      ${data?.next ? more : nothing}`;
  }

  async #askForPage(earlier?: LeaderboardReply): Promise<Loaded<LeaderboardReply>> {
    const query = new URLSearchParams();
    if (Number(this.limit) >= 1) query.set('limit', String(Math.floor(this.limit!)));
    if (earlier?.next) query.set('after', earlier.next);
    const [page, { config }] = await Promise.all([
      askHub<LeaderboardReply>(this.hub!, `leaderboard?${query}`),
      askHub<KeeperReply>(this.hub!, ''),
    ]);
    // A member whose score fell since the last page was loaded can be on both pages.
    const byMember = new Map([...(earlier?.members ?? []), ...page.members].map((each) => [each.member, each]));
    const members = [...byMember.values()].sort((a, b) => b.score - a.score);
    return { data: { members, next: page.next }, config };
  }

  readonly #showMore = async (): Promise<void> => {
    const earlier = this.#view.data!;
    await this.#view.load(() => this.#askForPage(earlier));
    this.renderRoot.querySelectorAll<HTMLElement>('tbody th')[earlier.members.length]?.focus();
  };

  #renderTable(members: Standing[]): TemplateResult {
    const { say, config } = this.#view;
    if (members.length === 0) return html`<slot name="empty"><p class="nobody">${say('leaderboard.empty')}</p></slot>`;
    const ranks = ranksOf(members);
    const rows = repeat(
      members,
      ({ member }) => member,
      (standing, index) => this.#renderRow(standing, ranks[index]!),
    );
    return html`<table part="table" aria-label=${say('leaderboard')}>
      <thead><tr>
        <th scope="col">${say('leaderboard.rank')}</th>
        <th scope="col">${say('leaderboard.member')}</th>
        <th scope="col" class="number">${say('leaderboard.pets')}</th>
        ${config.scoring ? html`<th scope="col" class="number">${say('score')}</th>` : nothing}
      </tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
  }

  #renderRow(standing: Standing, rank: number): TemplateResult {
    const { say, config, locale } = this.#view;
    const { member, score, pets } = standing;
    const number = (value: number) => changing(value.toLocaleString(locale));
    const name = html`<bdi translate="no">${changing(nameOf(standing, say))}</bdi>`;
    const address = this.#profileOf(member);
    const medal = score > 0 ? MEDALS[rank - 1] : undefined;
    return html`<tr part="row" aria-current=${member === String(this.member)}>
      <td><span class="rank ${medal ?? ''}">${number(rank)}</span></td>
      <th scope="row" tabindex="-1">${address ? html`<a href=${address}>${name}</a>` : name}</th>
      <td class="number">${number(pets)}</td>
      ${config.scoring ? html`<td class="number"><b dir="ltr">${number(score)}</b></td>` : nothing}
    </tr>`;
  }

  /** The address of a member's profile, unless `profile` is missing or is not http or https. */
  #profileOf(member: string): string | undefined {
    if (!this.profile) return undefined;
    const link = document.createElement('a');
    link.href = this.profile.replace(/\{member\}|%7Bmember%7D/gi, () => encodeURIComponent(member));
    return /^https?:$/.test(link.protocol) ? link.href : undefined;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'pet-leaderboard': PetLeaderboard;
  }
}
