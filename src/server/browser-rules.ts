// Takes out the rules that only a visitor's browser can run, for a server that validates other people's forms.
import type { RuleUse } from '../core/definition/definition.ts';
import { datatypeOf } from '../core/model/typed-value.ts';
import { keyOf } from '../core/names.ts';
import { registry } from '../core/registry.ts';
import { explain } from '../core/spelling.ts';
import { subjectOf } from './mistakes.ts';
import { elementOf, fieldsIn, type WrittenForm } from './read-form.ts';

const runsHere = ({ key }: RuleUse): boolean => key !== 'remote' && registry.rules.has(key);

/** An unknown name may be a site's own rule or a typo, so the note suggests a spelling. */
function noteOn(kind: 'rule' | 'datatype', name: string, known: Iterable<string>): string {
  const text = `The ${kind} “${name}” is not checked on the server.`;
  return keyOf(name) === 'remote' ? text : explain({ text, wrong: name, choices: known });
}

/** Gives a sentence for each rule or datatype that it took out. */
export function skipBrowserRules({ definition, fields }: WrittenForm): string[] {
  return fieldsIn(definition).flatMap((field) => {
    const skipped = [...field.rules, ...field.warnings].filter((use) => !runsHere(use));
    const notes = skipped.map(({ name }) => noteOn('rule', name, registry.rules.keys()));
    if (skipped.length > 0) {
      field.rules = field.rules.filter(runsHere);
      field.warnings = field.warnings.filter(runsHere);
    }
    if (field.datatype && !datatypeOf(field)) {
      notes.push(noteOn('datatype', field.datatype, registry.datatypes.keys()));
      field.datatype = undefined;
    }
    return notes.map((note) => `${subjectOf(elementOf(fields.get(field.id)!), field.name)}: ${note}`);
  });
}
