import type { Catalogue } from '../../messages.ts';

const unread = 'Enter a real date, like {example}';

export default {
  'min.date': 'Enter {min} or later',
  'max.date': 'Enter {max} or earlier',
  after: 'Enter a date after {other}',
  'after.time': 'Enter a time after {other}',
  'after.number': 'Enter a number above {other}',
  'after.unread': unread,
  before: 'Enter a date before {other}',
  'before.time': 'Enter a time before {other}',
  'before.number': 'Enter a number below {other}',
  'before.unread': unread,
} satisfies Catalogue;
