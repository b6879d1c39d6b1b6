import {
  contains,
  find,
  has,
  isTag,
  parentOf,
  pathTo,
  replace,
  set,
  tag,
  type Child,
  type Tag,
} from '../../markup/tree.ts';
import { controlsIn, fieldsIn } from './field.ts';
import { makeField } from './kinds.ts';
import { translateList } from './language.ts';
import { keepingCurrency } from './money.ts';
import { canStandBeside } from './moving.ts';
import {
  containersOf,
  contentHolderOf,
  isContainer,
  itemsDirectlyIn,
  itemsIn,
  markAsText,
  roleOf,
  rowOf,
  stepsIn,
} from './outline.ts';
import { PRESETS, type PresetName } from './presets.ts';
import { nameFrom } from './references.ts';
import { formOf, hasControlOfType, submitButtonOf } from './sending.ts';

// Each of our tags that may hold a block has a <div> around it, or a CMS would close it early.
export const makeStep = (label: string, ...content: Tag[]): Tag =>
  tag('div', {}, tag('val-step', { label }, ...content));

export const makeRepeat = (settings: { name: string; label: string; max?: number }, ...content: Tag[]): Tag =>
  tag('div', {}, tag('val-repeat', settings, ...content));

/** It has text because rich-text editors drop an empty tag. */
export const makeReview = (): Tag => tag('val-review', {}, 'Check your answers before you send them.');

const isReviewStep = (step: Tag): boolean => find(step, 'val-review') !== undefined && fieldsIn(step).length === 0;

/** The step or repeat that takes new items: that of the open item, or else the last step with questions. */
export function containerFor(design: Tag, open?: Tag): Tag | undefined {
  const own = open && (isContainer(open) ? open : containersOf(design, open).at(-1));
  return own ?? stepsIn(design).findLast((step) => !isReviewStep(step)) ?? stepsIn(design).at(-1);
}

/** The outermost wrapper of the submit button that holds no field, if `block` can be put before it. */
function buttonRowIn(design: Tag, parent: Tag, block: Tag): Tag | undefined {
  const button = submitButtonOf(design);
  const path = button ? pathTo(parent, button).slice(1) : [];
  const row = path.find((each) => controlsIn(each).length === 0 && !find(each, 'val-field') && !isContainer(each));
  return row && canStandBeside(design, block, row) ? row : undefined;
}

const isTotal = (item: Tag): boolean => has(item, 'compute');

/** Adds a block at the end, but before the submit button and any totals or review that come last. */
function insert(design: Tag, block: Tag, container: Tag | undefined): void {
  const parent = container ? contentHolderOf(container) : formOf(design);
  const siblings = itemsDirectlyIn(design, container);
  const staysLast = (item: Tag) =>
    roleOf(item) === 'review' || (isTotal(item) && !isTotal(block) && block.name !== 'val-review');
  const firstOfEnding = siblings[siblings.findLastIndex((item) => !staysLast(item)) + 1];
  const ending = firstOfEnding && rowOf(design, firstOfEnding);
  const next = ending && canStandBeside(design, block, ending) ? ending : buttonRowIn(design, parent, block);
  if (next) replace(parent, next, block, next);
  else parent.children.push(block);
}

export function addField(design: Tag, name: PresetName, open?: Tag): Tag {
  const preset = PRESETS[name];
  const block = makeField({ ...preset, name: nameFrom(design, preset.label) });
  const field = find(block, 'val-field')!;
  keepingCurrency(design, field, () => insert(design, block, containerFor(design, open)));
  translateList(design, field);
  if (hasControlOfType(block, 'file')) set(formOf(design), { method: 'post', enctype: 'multipart/form-data' });
  return field;
}

export function addText(design: Tag, role: 'heading' | 'text', open?: Tag): Tag {
  const text = role === 'heading' ? tag('h2', {}, 'Heading') : tag('p', {}, 'Text');
  markAsText(text);
  insert(design, text, containerFor(design, open));
  return text;
}

/** The step that is, or holds, the container for new items. */
function stepFor(design: Tag, open?: Tag): Tag | undefined {
  const container = containerFor(design, open);
  return container && pathTo(design, container).find((each) => roleOf(each) === 'step');
}

export function addRepeat(design: Tag, open?: Tag): Tag {
  const block = makeRepeat({ name: nameFrom(design, 'Item'), label: 'Item' });
  insert(design, block, stepFor(design, open));
  return find(block, 'val-repeat')!;
}

/** Puts all that the form has into a step. The button stays outside, where it shows on the last step. */
function makeFirstStep(design: Tag): void {
  const form = formOf(design);
  const items = itemsIn(design);
  const block = makeStep('Step 1');
  const step = find(block, 'val-step')!;
  if (items.length === 0) {
    insert(design, block, undefined);
    return;
  }
  const holdsAll = (each: Tag) => items.every((item) => item !== each && contains(each, item));
  const parent = pathTo(form, items[0]!).findLast(
    (each) =>
      each === form || (each.name === 'div' && holdsAll(each) && contains(each, submitButtonOf(design) ?? form)),
  )!;
  const end = parent.children.findLastIndex((child) => isTag(child) && items.some((item) => contains(child, item)));
  const taken = parent.children.slice(0, end + 1);
  // A thank-you is shown only as a child of <val-form>.
  const isSlotted = (child: Child) => isTag(child) && has(child, 'slot');
  step.children = taken.filter((child) => !isSlotted(child));
  parent.children.splice(0, end + 1, ...taken.filter(isSlotted), block);
  const button = submitButtonOf(design);
  if (button && contains(step, button)) {
    replace(step, button);
    replace(parent, block, block, button);
  }
}

function appendStep(design: Tag, block: Tag, after: Tag): void {
  const row = rowOf(design, after);
  const button = submitButtonOf(design);
  const wasLast = after === stepsIn(design).at(-1);
  replace(design, row, row, block);
  // A button in what was the last step would send the form before its end.
  if (wasLast && button && contains(after, button)) {
    replace(after, button);
    replace(parentOf(design, block), block, block, button);
  }
}

/** A form with no steps gets two: one for what it has, and an empty one. */
export function addStep(design: Tag, open?: Tag): Tag {
  if (stepsIn(design).length === 0) {
    const wasEmpty = itemsIn(design).length === 0;
    makeFirstStep(design);
    if (wasEmpty) return stepsIn(design)[0]!;
  }
  const after = stepFor(design, open)!;
  const block = makeStep(`Step ${stepsIn(design).indexOf(after) + 2}`);
  appendStep(design, block, after);
  return find(block, 'val-step')!;
}

/** In a form with steps, the review is a last step of its own. */
export function addReview(design: Tag): Tag {
  const review = makeReview();
  const last = stepsIn(design).at(-1);
  if (!last) insert(design, review, undefined);
  else if (fieldsIn(last).length === 0) insert(design, review, last);
  else appendStep(design, makeStep('Check your answers', review), last);
  return review;
}
