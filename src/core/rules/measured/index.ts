// In `data-validation`, `min`, `max` and `range` measure a text that is not a number by its length.
import { supplyMessages, supplyRules } from '../../registry.ts';
import type { Rule } from '../../rule.ts';
import type { RuleUse } from '../../rule-list.ts';
import { graphemeCount } from '../length.ts';
import { amountOf } from '../number.ts';
import { isNumber, numbers, within, type Bounds } from '../parameters.ts';
import '../common.ts';
import english from './english.ts';

const measuredRule = (...names: (keyof Bounds)[]): Rule<Bounds> => ({
  read: numbers(names),
  validate(text, context) {
    const amount = amountOf(text, context);
    if (!Number.isNaN(amount)) return within(amount, context.params);
    return { valid: within(graphemeCount(text), context.params), key: 'length' };
  },
});

export const measured = (use: RuleUse): RuleUse =>
  /^(?:min|max|range)$/.test(use.key) && use.written.every(isNumber) ? { ...use, key: `${use.key}:length` } : use;

supplyRules(
  { min: measuredRule('min'), max: measuredRule('max'), range: measuredRule('min', 'max') },
  { 'min:length': 'min', 'max:length': 'max', 'range:length': 'range' },
);
supplyMessages('en', english);
