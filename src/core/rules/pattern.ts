import { remember } from '../remember.ts';
import type { Rule } from '../rule.ts';

/** HTML compiles with `v`, which refuses common classes such as `[\w-]`; older flags read those as their author meant. */
const compile = remember((source): RegExp | undefined => {
  for (const flag of ['v', 'u', '']) {
    try {
      // Compiled alone first, or `a)|(b` would escape the anchors.
      return new RegExp(`^(?:${new RegExp(source, flag).source})$`, flag);
    } catch {
      continue;
    }
  }
});

export const pattern: Rule<{ pattern: string }> = {
  read: ([source]) => (source && compile(source) ? { pattern: source } : 'takes a regular expression'),
  validate: (text, { params, spec }) =>
    (spec.type === 'email' && spec.multiple ? text.split(',').map((address) => address.trim()) : [text]).every((each) =>
      compile(params.pattern)!.test(each),
    ),
};
