import type { Catalogue } from '../../messages.ts';

export default { date: 'Enter a real date, like {example}' } satisfies Catalogue;
