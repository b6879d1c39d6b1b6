import type { Catalogue } from '../messages.ts';

export default {
  'ui.row': 'Item {number}',
  'ui.row.named': '{label} {number}',
  'ui.row.line': '{row}, {line}',
} satisfies Catalogue;
