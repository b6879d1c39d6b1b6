// Keeps a pasted form from thanking a visitor for a post that WordPress answered with some ordinary page.
// Snippets\LostAnswers marks those pages.

const pathOf = (address: string): string => new URL(address).pathname.replace(/\/$/, '');

function isStray(response: Response): boolean {
  const reason = response.headers.get('Fieldkeeper-Stray');
  // If the reply is the form's own page, the form's usual check of that page is enough.
  return reason === 'fields' || (reason === 'address' && pathOf(response.url) !== pathOf(location.href));
}

// It listens first, so that a listener of the site's own has the last word.
addEventListener(
  'val-reply',
  ({ detail }) => {
    if (detail.outcome === 'delivered' && isStray(detail.response)) detail.outcome = 'unconfirmed';
  },
  { capture: true },
);

export {};
