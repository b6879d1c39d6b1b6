const TAGS = 'pet-species,pet-motion,pet-item,pet-animal,pet-label,pet-rules,pet-need,pet-action';

/** A stray paragraph makes the parser close a keeper early, so the tags that follow it are its own too. */
export function claimTags(host: HTMLElement): HTMLElement[] {
  const all = [...(host.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(`pet-keeper,${TAGS}`)];
  const after = all.slice(all.indexOf(host) + 1);
  const end = after.findIndex((tag) => tag.localName === 'pet-keeper');
  const tags = end < 0 ? after : after.slice(0, end);
  for (const tag of tags) if (!host.contains(tag)) tag.hidden = true;
  return tags;
}

/** Calls `changed` when the tags inside a keeper say something else. */
export function watchTags(host: HTMLElement, changed: () => void, signal: AbortSignal): void {
  const spelling = () => [...host.querySelectorAll(TAGS)].map((tag) => tag.outerHTML).join();
  const before = spelling();
  const observer = new MutationObserver((records) => {
    const inside = records.some(({ type, target }) => type !== 'attributes' || target !== host);
    if (inside && spelling() !== before) changed();
  });
  observer.observe(host, { childList: true, subtree: true, attributes: true, characterData: true });
  signal.addEventListener('abort', () => observer.disconnect());
}
