// What JSON Schema can ask for and HTML cannot.
import { supplyMessages, supplyRules } from '../../registry.ts';
import type { Rule } from '../../rule.ts';
import { amountOf } from '../number.ts';
import { numbers, type Bounds } from '../parameters.ts';
import english from './english.ts';

const exclusiveMinimum: Rule<Bounds> = {
  read: numbers(['min']),
  validate: (text, context) => amountOf(text, context) > context.params.min!,
};

const exclusiveMaximum: Rule<Bounds> = {
  read: numbers(['max']),
  validate: (text, context) => amountOf(text, context) < context.params.max!,
};

/** On a field in a repeat: no other row of that repeat has the same text there. */
const uniqueItems: Rule = {
  validate(text, { field, scope }) {
    const column = scope.find(field.replace(/\[\d+\](?!.*\[\d+\])/, ''));
    return !column.some(({ spec, hidden, verdict }) => spec.name !== field && !hidden && verdict.reading.text === text);
  },
};

supplyRules({ exclusiveMinimum, exclusiveMaximum, uniqueItems });
supplyMessages('en', english);
