import { controlsIn } from '../core/definition/controls.ts';
import { htmlOf } from '../core/definition/html.ts';
import { attributesOf, has } from '../core/definition/markup.ts';
import { named, type Tag } from '../core/definition/parsed-tree.ts';
import { sketchField } from '../core/definition/sketch-field.ts';
import { checkFieldCount } from '../core/limits.ts';
import { optionsToAdd, sketchListed, startingCodes } from '../core/option-lists.ts';
import { Edits } from './edits.ts';
import type { Found } from './find-form.ts';
import { localeAt } from './locale-at.ts';

/** An id that nothing else on the page has, and that the browser will not make. */
export const idAt = ({ location }: Tag): string => `val-at-${location?.startOffset ?? 0}`;

const GENERATED_ID = /^val-at-\d+-field$/;

/** The tags of one name in an element, including those in the templates of its repeats. */
function tagsIn(parent: Tag, name: string): Tag[] {
  return parent.all(named(name, 'template')).flatMap((tag) => {
    if (!tag.content) return [tag];
    const isRowTemplate = tag.parentElement!.localName === 'val-repeat';
    return isRowTemplate ? tagsIn(tag.content, name) : [];
  });
}

function needsGeneratedControls(field: Tag): boolean {
  const hasNameOrLabel = ['name', 'data-name', 'label'].some((name) => field.attributes.has(name));
  return hasNameOrLabel && controlsIn(field).length === 0;
}

/** The page with the labels and controls that the browser would generate, or nothing if it would generate none. */
export function withGeneratedControls(
  source: string,
  root: Tag,
  { owns, region }: Found,
  locale?: string,
): string | undefined {
  const emptyFields = tagsIn(root, 'val-field').filter((field) => owns(field) && needsGeneratedControls(field));
  if (emptyFields.length === 0) return undefined;
  checkFieldCount(emptyFields.length);

  const edits = new Edits(source);
  for (const field of emptyFields) {
    const children = sketchField(attributesOf(field), `${idAt(field)}-field`, localeAt(field, region, locale));
    // Write them on one line, so that a mistake further down keeps its line number.
    edits.append(field, children.map((child) => htmlOf(child, '')).join(''));
  }
  return edits.write();
}

/** The list that a select's field names. A split field takes none. */
function listFor(select: Tag, field: Tag | undefined): string | null {
  if (!field) return has(select, 'data-validation') ? select.getAttribute('data-options-from') : null;
  const controls = controlsIn(field);
  return controls.length === 1 && controls[0] === select ? field.getAttribute('options-from') : null;
}

/** The page with the options that `options-from` would add in the browser, or nothing if it would add none. */
export function withListedOptions(
  source: string,
  root: Tag,
  { owns, region }: Found,
  locale?: string,
): string | undefined {
  const edits = new Edits(source);
  for (const select of tagsIn(root, 'select').filter(owns)) {
    const field = select.nearest(named('val-field'));
    const list = listFor(select, field);
    if (!list) continue;
    const isGenerated = field !== undefined && GENERATED_ID.test(select.getAttribute('id') ?? '');
    const chosen = isGenerated ? startingCodes(select, field.attributes.get('value')) : [];
    const options = optionsToAdd(select, list, localeAt(select, region, locale));
    edits.append(select, options.map((option) => htmlOf(sketchListed(option, chosen.includes(option.value)))).join(''));
  }
  const written = edits.write();
  return written === source ? undefined : written;
}
