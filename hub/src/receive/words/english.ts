/** What a visitor may be told. Each language has these. */
const visitorMessages = {
  thanks: 'Thank you. Your answers have arrived.',
  closed: 'This form has closed.',
  full: 'This form is full, and takes no more answers.',
  retired: 'This is an old version of the form. Ask the site’s owner for the current one.',
  wrongSite: 'This form cannot be sent from this site.',
  needsProof: 'This form needs JavaScript, to tell people from robots. Turn it on, and send the form again.',
  tooOften: 'Too many forms have come from your connection. Wait a minute, and send it again.',
  unavailable: 'Your answers could not be stored just now. Please send them again in a few minutes.',
  tooMuchText: 'Your answers are too long. They may have {max} MB of text at most.',
  fileTooLarge: '“{name}” is too large. A file may be {max} MB at most.',
  postTooLarge: 'The files are too large. Together they may be {max} MB at most.',
  tooManyFiles: 'There are too many files. Send {max} at most.',
  goBack: 'Nothing was sent. Go back in your browser to return to your answers.',
};

/** These are for whoever set the form up, or wrote the program that posts. */
const developerMessages = {
  missing: 'There is no such form, or no such version of it.',
  unreadable: 'The post was cut off, or is not what its Content-Type says.',
  notJson: 'The post must be a JSON object.',
  wrongType: 'A post must be URL-encoded, multipart or JSON, and its Content-Type must say which.',
  badKey: 'An Idempotency-Key may have up to 255 ASCII characters.',
  keyReused: 'This Idempotency-Key was used before, with other answers.',
};

export const english = { ...visitorMessages, ...developerMessages };

export type Words = typeof english;
export type Translation = typeof visitorMessages;
