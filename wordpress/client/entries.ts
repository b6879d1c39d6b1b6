// The Entries screen: gives the inbox a nonce for its requests.

/**
 * Refresh the nonce after a minute. It lasts for twelve hours or more, but ends early if its user signs out and in
 * again.
 */
const NONCE_LIFE_MS = 60_000;

const inbox = document.querySelector('val-inbox');
let nonce: { text: string; askedAt: number } | undefined;

async function headers(): Promise<HeadersInit> {
  if (!nonce || Date.now() - nonce.askedAt > NONCE_LIFE_MS) {
    const response = await fetch(inbox!.dataset.nonceAddress!, { cache: 'no-store' });
    // With no nonce WordPress answers 401, and the inbox asks the owner to sign in.
    if (!response.ok) return {};
    nonce = { text: (await response.text()).trim(), askedAt: Date.now() };
  }
  return { 'X-WP-Nonce': nonce.text };
}

if (inbox) inbox.headers = headers;

export {};
