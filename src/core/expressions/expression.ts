import jsep from 'jsep';
import type { Mistake } from '../mistakes.ts';
import { remember } from '../remember.ts';
import { readFraction } from './fraction.ts';
import { FUNCTIONS, OPERATORS, type Operation } from './operations.ts';
import { NOT, tokenize, type Term } from './tokens.ts';
import { flagItem, numberItem, textItem, type Value } from './value.ts';

/** Gives the value of a name. It is all that an expression can reach. */
export type LookUp = (name: string) => Value;
type Evaluate = (lookUp: LookUp) => Value;

export interface Expression {
  /** The names that it reads, as written. */
  names: string[];
  evaluate: Evaluate;
}

class Unreadable extends Error {
  readonly mistake: Mistake;

  constructor(mistake: Mistake) {
    super(mistake.text);
    this.mistake = mistake;
  }
}

const LONG_TEXT = 400;

/** Whether work on a value takes long enough to be worth remembering. */
const isLarge = (value: Value): boolean =>
  value instanceof Map || Array.isArray(value) || (value?.kind === 'text' && value.text.length > LONG_TEXT);

/** Every operand is evaluated, so an expression always depends on the same names. */
function applying(operation: Operation, operands: Evaluate[]): Evaluate {
  // In `line / sum(rows.line)` every row asks for the same sum, which is worked out once.
  const last = new WeakMap<object, [values: Value[], result: Value]>();
  return (lookUp) => {
    const values = operands.map((operand) => operand(lookUp));
    const large = values.find(isLarge);
    if (!large) return operation(...values);
    const isKnown = last.get(large)?.[0].every((value, at) => value === values[at]);
    if (!isKnown) last.set(large, [values, operation(...values)]);
    return last.get(large)![1];
  };
}

function compile(tree: jsep.Expression, terms: Term[]): Expression {
  const names = new Set<string>();
  const termOf = (node: jsep.Expression) => terms[+(node as jsep.Identifier).name.slice(1)]!;

  function term({ kind, text }: Term): Evaluate {
    if (kind === 'name' && !/^(?:true|false)$/i.test(text)) {
      names.add(text);
      return (lookUp) => lookUp(text);
    }
    const value = {
      number: () => numberItem(readFraction(text)),
      quoted: () => textItem(text, 'quoted'),
      name: () => flagItem(/^t/i.test(text)),
    }[kind]();
    return () => value;
  }

  function call(name: string, operands: jsep.Expression[]): Evaluate {
    const builtin = FUNCTIONS.get(name.toLowerCase());
    if (!builtin)
      throw new Unreadable({
        text: `calls “${name}”, which is no function.`,
        wrong: name,
        choices: [...FUNCTIONS.keys()],
      });
    if (operands.length < builtin.least || operands.length > builtin.most)
      throw new Unreadable({ text: `gives “${name}” the wrong number of values. Write it like ${builtin.example}.` });
    return applying(builtin.run, operands.map(part));
  }

  /** `nots` is what stands left of the last `not` in a run of them. */
  function negated(nots: jsep.Expression, operand: Evaluate): Evaluate {
    const result = applying(OPERATORS.get('!')!, [operand]);
    const { type, operator, left, right } = nots as jsep.BinaryExpression;
    if ((type as string) === 'Literal') return result;
    if (operator === NOT && right.type === 'Literal') return negated(left, result);
    throw new Unreadable({ text: 'needs brackets around “not” and what it negates.' });
  }

  function part(any: jsep.Expression): Evaluate {
    const node = any as jsep.CoreExpression;
    switch (node.type) {
      case 'Identifier':
        return term(termOf(node));
      case 'CallExpression':
        return call(termOf(node.callee).text, node.arguments);
      case 'ConditionalExpression':
        return call('if', [node.test, node.consequent, node.alternate]);
      case 'UnaryExpression':
        return applying(OPERATORS.get(node.operator)!, [
          ...(node.operator === '!' ? [] : [() => null]),
          part(node.argument),
        ]);
      case 'BinaryExpression':
        if (node.operator === NOT) return negated(node.left, part(node.right));
        return applying(OPERATORS.get(node.operator)!, [part(node.left), part(node.right)]);
      default:
        throw new Unreadable({ text: 'has a comma outside a function. Write numbers like 1234.5.' });
    }
  }

  const evaluate = part(tree);
  return { names: [...names], evaluate };
}

/** Reads an expression, or says what is wrong with it in words that continue "The expression". */
export const parseExpression = remember((source): Expression | Mistake => {
  const tokens = tokenize(source);
  if (!('code' in tokens)) return tokens;
  try {
    return compile(jsep(tokens.code), tokens.terms);
  } catch (error) {
    if (error instanceof Unreadable) return error.mistake;
    return { text: 'cannot be read. Check its brackets, and that each “?” has its “:”.' };
  }
});
