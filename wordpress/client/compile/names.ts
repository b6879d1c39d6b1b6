// The names that a post to WordPress can carry.
import { holdsMany, type FieldDefinition } from '../../../src/core/definition/definition.ts';
import type { Tag } from '../../../src/core/definition/parsed-tree.ts';
import { isListName, stepsOf } from '../../../src/core/names.ts';
import { subjectOf } from '../../../src/server/mistakes.ts';
import { keyOfName } from '../../../src/server/post.ts';
import { fieldsIn, type WrittenForm } from '../../../src/server/read-form.ts';

/** WordPress reads these names from a request's body, and then may not pass the request on to the plugin. */
const TAKEN_BY_WORDPRESS = [
  'rest_route',
  '_wpnonce',
  '_fields',
  'wp_customize',
  'customize_changeset_uuid',
  'wp_scrape_key',
];

/** The body of a post with files reaches the plugin only as PHP has parsed it. */
const isMultipart = ({ definition }: WrittenForm): boolean => fieldsIn(definition).some(({ kind }) => kind === 'file');

const nameOf = (tag: Tag): string => tag.getAttribute('name') ?? '';

/** `a.b[c]` is `['a_b', 'c']` in `$_POST`. */
function phpPathOf(name: string): string[] {
  const [head = '', ...steps] = name.replace(/\[\]$/, '').split('[');
  return [head.trimStart().replace(/[. ]/g, '_'), ...steps.map((step) => step.replace(/\].*/, ''))];
}

const startsWith = (path: string[], start: string[]): boolean => start.every((step, at) => step === path[at]);

function multipartMistakeIn(name: string, others: Map<string, string[]>): string | undefined {
  if (!/^[^[\]"\r\n]+(?:\[[^[\]"\r\n]+\])*(?:\[\])?$/.test(name.replaceAll('[][', '[0]['))) {
    return 'PHP cannot read this name in a form with files. Use letters, digits and dashes.';
  }
  const path = others.get(name)!;
  for (const [other, otherPath] of others) {
    if (startsWith(otherPath, path) && keyOfName(other) !== keyOfName(name)) {
      return `PHP cannot tell this name from “${other}” in a form with files. Rename one of them.`;
    }
  }
  return undefined;
}

/**
 * A lone checkbox's name cannot end in `[]`, so PHP would overwrite its value with that of a later field of the same
 * name.
 */
function overwrittenBoxesIn({ definition }: WrittenForm): string[] {
  const fields = fieldsIn(definition).filter(({ name, disabled }) => name && !disabled);
  const isOverwritten = ({ kind, name }: FieldDefinition, at: number): boolean =>
    kind === 'box' && fields.findLastIndex((other) => other.name === name) > at;
  return fields.filter(isOverwritten).map(({ name }) => name);
}

export function nameMistakesIn(written: WrittenForm): string[] {
  const controls = [...written.fields.values()].flatMap((field) => field.controls);
  const buttons = written.region.all((tag) => tag.localName === 'button' || tag.getAttribute('type') === 'submit');
  const repeats = [...written.repeats.values()].map(({ repeat }) => repeat);
  const tagsByName = new Map([...controls, ...buttons, ...repeats].reverse().map((tag) => [nameOf(tag), tag]));
  tagsByName.delete('');
  const paths = new Map([...controls, ...buttons].map((tag) => [nameOf(tag), phpPathOf(nameOf(tag))]));
  const hasFiles = isMultipart(written);
  const overwritten = hasFiles ? overwrittenBoxesIn(written) : [];

  function mistakeIn(name: string): string | undefined {
    if (TAKEN_BY_WORDPRESS.includes(phpPathOf(name)[0]!)) return 'WordPress uses this name itself. Choose another.';
    if (overwritten.includes(name)) return 'In a form with files, a checkbox must be the last field with its name.';
    return hasFiles && paths.has(name) ? multipartMistakeIn(name, paths) : undefined;
  }
  return [...tagsByName].reverse().flatMap(([name, tag]) => {
    const mistake = mistakeIn(name);
    return mistake ? `${subjectOf(tag, name)}: ${mistake}` : [];
  });
}

/** Of several values under one name, PHP keeps only the last, unless the name ends in `[]`. Gives the names to change. */
export function namesForPhp(written: WrittenForm): Map<Tag, string> {
  const names = new Map<Tag, string>();
  if (!isMultipart(written)) return names;

  const fields = fieldsIn(written.definition).filter(({ disabled }) => !disabled);
  const controlsOf = ({ id }: FieldDefinition): Tag[] => written.fields.get(id)!.controls;
  const keyOfTag = (tag: Tag): string => stepsOf(nameOf(tag)).join('.');
  const postingOf = (field: FieldDefinition): Tag[] =>
    field.segments ? controlsOf(field) : controlsOf(field).slice(0, 1);
  const keys = fields.flatMap(postingOf).map(keyOfTag);
  // With `[]` a lone checkbox would become a group. It follows its hidden twin, so its value is the one that PHP keeps.
  const boxKeys = new Set(
    fields
      .filter(({ kind }) => kind === 'box')
      .flatMap(controlsOf)
      .map(keyOfTag),
  );
  const isShared = (key: string): boolean => keys.indexOf(key) !== keys.lastIndexOf(key) && !boxKeys.has(key);

  for (const field of fields) {
    for (const control of controlsOf(field).filter(nameOf)) {
      const name = nameOf(control).replaceAll('[][', '[0][');
      const needsList = !isListName(name) && (holdsMany(field) || isShared(keyOfTag(control)));
      names.set(control, needsList ? `${name}[]` : name);
    }
  }
  return names;
}
