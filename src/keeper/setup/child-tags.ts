import { CONFIG_TAGS } from '../core/config-tags.ts';

const TAG_SELECTOR = CONFIG_TAGS.join(',');

/**
 * A keeper's config tags: all of those between its start tag and the next keeper.
 * A stray `<p>` makes the parser close a keeper early. The tags left outside it are hidden, so their text does not show.
 */
export function claimTags(host: HTMLElement): HTMLElement[] {
  const all = [...(host.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(`pet-keeper,${TAG_SELECTOR}`)];
  const after = all.slice(all.indexOf(host) + 1);
  const end = after.findIndex((tag) => tag.localName === 'pet-keeper');
  const tags = end < 0 ? after : after.slice(0, end);
  for (const tag of tags) if (!host.contains(tag)) tag.hidden = true;
  return tags;
}

/** Calls `onChange` when the config tags inside a keeper change. */
export function watchTags(host: HTMLElement, onChange: () => void, signal: AbortSignal): void {
  const markup = () => [...host.querySelectorAll(TAG_SELECTOR)].map((tag) => tag.outerHTML).join();
  const before = markup();
  const observer = new MutationObserver((records) => {
    const childrenChanged = records.some(({ type, target }) => type !== 'attributes' || target !== host);
    if (childrenChanged && markup() !== before) onChange();
  });
  observer.observe(host, { childList: true, subtree: true, attributes: true, characterData: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
