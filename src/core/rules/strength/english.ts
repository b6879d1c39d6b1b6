import type { Catalogue } from '../../messages.ts';

export default {
  strength: 'This is too easy to guess. Add a few unrelated words',
  'strength.common': 'This is too like a common password. Use a few unrelated words',
  'strength.keyboard': 'Keys that lie side by side are easy to guess. Use a few unrelated words',
  'strength.repeat': 'Repeats are easy to guess. Use a few unrelated words',
  'strength.sequence': 'Runs like abc or 123 are easy to guess. Use a few unrelated words',
  'strength.date': 'Dates and years are easy to guess. Use a few unrelated words',
  'strength.word': 'One word or name is easy to guess. Add a few unrelated words',
} satisfies Catalogue;
