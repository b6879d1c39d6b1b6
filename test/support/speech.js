// What a screen reader would say.
import 'axe-core/axe.min.js';

export function nameOf(element) {
  window.axe.setup();
  try {
    return window.axe.commons.text.accessibleText(element).trim();
  } finally {
    window.axe.teardown();
  }
}

export const descriptionOf = (element) =>
  (element.getAttribute('aria-describedby')?.split(' ') ?? [])
    .map((id) => element.getRootNode().getElementById(id).textContent.trim())
    .join(' ');

/** What the live region of `host` says from now on, as a list that grows. */
export function announcementsOf(host) {
  const said = [];
  new MutationObserver((records) => {
    for (const { target, addedNodes } of records)
      if (target.matches?.('[aria-live]')) said.push(...[...addedNodes].map(({ data }) => data));
  }).observe(host.shadowRoot, { subtree: true, childList: true });
  return said;
}
