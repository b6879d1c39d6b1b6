// A real forum writes `hub`, `token` and `member` into its pages. This one is static, so a script sets them.
const HUB = '/keepers/meadow';

const keeper = document.querySelector('pet-keeper')!;
const leaderboard = document.querySelector('pet-leaderboard')!;
const cards = [...document.querySelectorAll('pet-card')];
const accountButtons = [...document.querySelectorAll<HTMLButtonElement>('.accounts button')];
const profile = new URLSearchParams(location.search).get('member');

const signedIn = (): string => sessionStorage.getItem('forum-member') ?? '';

/** The site's server signs the token. A real one would go by its session, and not take the member's word. */
async function fetchToken(): Promise<void> {
  const member = signedIn();
  const response = member ? await fetch(`/forum-token?${new URLSearchParams({ member })}`) : undefined;
  const token = response?.ok ? await response.text() : undefined;
  if (member === signedIn()) keeper.token = token;
}

async function showAccount(): Promise<void> {
  for (const button of accountButtons) {
    if (button.value) button.ariaPressed = String(button.value === signedIn());
  }
  leaderboard.member = signedIn();
  await fetchToken();
}

async function start(): Promise<void> {
  for (const button of accountButtons) {
    button.addEventListener('click', () => {
      sessionStorage.setItem('forum-member', button.value);
      void showAccount();
    });
  }
  keeper.addEventListener('pet-token', fetchToken);
  keeper.addEventListener('pet-change', () => [leaderboard, ...cards].map((view) => view.refresh()));
  if (profile) {
    keeper.member = profile;
    document.querySelector('#field-title')!.textContent = 'Profile';
    document.querySelector<HTMLElement>('#to-own')!.hidden = false;
  }
  for (const view of [keeper, leaderboard, ...cards]) view.hub = HUB;
  await showAccount();
  document.querySelector<HTMLElement>('#forum')!.hidden = false;
}

const hasHub: unknown = await fetch('has-hub.json').then((response) => response.json());
if (hasHub) await start();
await import('fieldkeeper/keeper');

export {};
