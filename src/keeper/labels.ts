/** The words of the field and the toolbar. A site replaces any of them by its key. */
export const LABELS = {
  keeper: 'Pets',
  shop: 'Shop',
  ledger: 'Ledger',
  inventory: 'Inventory',
  play: 'Play',
  looks: 'Looks',
  backgrounds: 'Backgrounds',
  options: 'Options',
  menu: 'Pet menu',
  pause: 'Pause motion',
  resume: 'Resume motion',
  money: 'Coins',
  score: 'Score',
  holiday: 'On holiday',
  holidayOver: 'The holiday is over.',
  hello: 'Hello!',
  empty: 'No pets here yet.',
  clean: 'Clean up after {name}',
  dismiss: 'Dismiss',
  getCode: 'Get a save code',
  away: 'Welcome back! You were away for {days} days.',
  awayCapped: 'Welcome back! You were away for {days} days, but only {counted} passed here.',
  allowance: 'Your allowance of {amount} has come.',
  'death.age': '{name} has died of old age.',
  'death.neglect': '{name} has died of neglect.',
  unsaved: 'Your game is not being saved, because storage is full or blocked ({reason}).',
  offline: 'Your game could not be saved just now ({reason}). We will keep trying.',
  signIn: 'Sign in to load and save your pets.',
  damaged: 'Your save is damaged. It has been set aside untouched.',
  newer: 'Your save is from a newer version. It has been set aside untouched.',
  tooLarge: 'Your save is over 2 MB. It has been set aside untouched.',
  notSaving: 'What you do here will not be saved.',
  undone: 'Something that you did earlier no longer fits: {reason}',
  wallet: 'The payment did not go through: {reason}',
  noPart: 'Part of the game did not load. Check your connection and reload the page.',
  noPicture: 'The picture {address} did not load.',
  noGame: 'No game has been loaded yet.',
  noCodes: 'This site has turned save and gift codes off.',
  readonly: 'These pets can only be looked at.',
};

export type Label = keyof typeof LABELS;

/** The views, in the order of the toolbar. Each name is also the key of its label. */
export const VIEWS = ['shop', 'ledger', 'inventory', 'play', 'looks', 'backgrounds', 'options'] as const;
export type View = (typeof VIEWS)[number];
