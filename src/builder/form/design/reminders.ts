import { misspeltAttributes } from '../../../forms/elements/attribute-names.ts';
import { contains, has, tagsIn, textOf, type Tag } from '../../markup/tree.ts';
import { linksIn } from '../../markup/wording.ts';
import { choicesOf } from './choices.ts';
import { hasReversedPeriod } from './closed-days.ts';
import { CONDITION_ATTRIBUTES, conditionOf } from './conditions.ts';
import { controlOf, fieldsIn, labelOf, nameOf } from './field.ts';
import { linesOf } from './formula.ts';
import { kindOf } from './kinds.ts';
import { handlersWithoutScriptsIn } from './left-out.ts';
import { currencyOf, isMoney } from './money.ts';
import { isContainer, itemsIn, roleOf, titleOf } from './outline.ts';
import { mentions, unknownNamesIn } from './references.ts';
import { refusalsOf } from './refusals.ts';
import { accidentalAnswerOf, isRequired } from './required.ts';
import { ruleOf } from './rule-list.ts';
import { destinationOf, hasControlOfType, hostOf, isWebWay, submitButtonOf, takesFiles, wayOf } from './sending.ts';
import { SAMPLE_DESTINATIONS } from './templates.ts';
import { hiddenControlsIn } from './unlisted.ts';

type Reminders = Generator<string>;

/** A browser takes `www.example.com/a` for a page of the site that it is on. */
const lacksScheme = (address: string): boolean =>
  /^(www\.|[\w-]+(\.[\w-]+)*\.(com|org|net|io|co|uk|de|fr|eu)(\/|$))/i.test(address);

function* aboutSending(design: Tag): Reminders {
  const way = wayOf(design);
  const destination = destinationOf(design);
  const isMissing = !destination || SAMPLE_DESTINATIONS.includes(destination);
  if (way === 'mailto') {
    if (isMissing || !/\S@\S+\.\S/.test(destination)) yield 'Enter your own email address in step 3.';
  } else if (way === 'local') {
    if (!destination) yield 'Give the list of answers a name in step 3.';
  } else if (isMissing) {
    yield `In step 3, enter the address ${way === 'inbox' ? 'of your inbox' : 'on your site that takes the answers'}.`;
  }
  for (const address of [isWebWay(way) ? destination : '', hostOf(design).attributes.redirect ?? '']) {
    if (lacksScheme(address)) yield `The address “${address}” needs https:// before it.`;
  }
  if (hasControlOfType(design, 'password')) {
    if (way === 'inbox') yield 'An inbox does not keep passwords. See step 3.';
    else if (!isWebWay(way)) yield 'A password should go only to a server. See step 3.';
  }
  if (!takesFiles(way) && hasControlOfType(design, 'file')) yield 'Files cannot be sent this way. See step 3.';
  if (!submitButtonOf(design)) yield 'The form has no button. Give it one in step 3.';
}

/** A limit may be a rule or the control's own attribute. */
const limitOf = (field: Tag, name: string): number =>
  Number(ruleOf(field, name)?.values[0] ?? controlOf(field).attributes[name.toLowerCase()]);

function canBeNegative(field: Tag): boolean {
  if (kindOf(field) !== 'number') return false;
  if (has(field, 'datatype') && !has(field, 'signed')) return false;
  const ranges = ['integer', 'number', 'range', 'exclusiveMinimum'].map((name) => ruleOf(field, name)?.values[0]);
  return Number.isNaN(limitOf(field, 'min')) && ranges.every((lowest) => lowest === undefined);
}

function* aboutTotal(design: Tag, total: Tag, label: string): Reminders {
  const formula = total.attributes.compute!;
  if (formula === '0') yield `“${label}” has nothing to add up.`;
  const multiplied =
    linesOf(total)
      ?.filter((line) => line.length > 1)
      .flat()
      .join(' ') ?? '';
  for (const source of fieldsIn(design).filter((field) => mentions(formula, design, field, total))) {
    const [own, other] = [currencyOf(design, total), currencyOf(design, source)];
    const name = labelOf(design, source);
    if (isMoney(total) && (isMoney(source) || has(source, 'show-prices')) && own !== other) {
      yield `“${label}” is in ${own}, but adds up “${name}”, which is in ${other}.`;
    }
    if (mentions(multiplied, design, source, total) && canBeNegative(source)) {
      yield `“${name}” could be -2.5, and “${label}” multiplies by it. Give it a smallest amount, and whole numbers if it counts things.`;
    }
  }
}

function* aboutField(design: Tag, field: Tag): Reminders {
  const label = labelOf(design, field);
  const values = choicesOf(field)
    .filter(({ control }) => !has(control, 'data-show-if'))
    .map(({ value }) => value);
  if (!label) yield 'A field has no label.';
  if (!nameOf(field)) yield `“${label}” has no name, so its answer would not be sent.`;
  if (new Set(values).size < values.length) yield `“${label}” has the same choice twice.`;
  if (limitOf(field, 'min') > limitOf(field, 'max') || limitOf(field, 'minLength') > limitOf(field, 'maxLength')) {
    yield `No answer to “${label}” can pass, as its lower limit is above its upper one.`;
  }
  if (hasReversedPeriod(field)) yield `“${label}” has a closed period whose last day is before its first.`;
  const start = isRequired(field) && accidentalAnswerOf(field);
  if (start)
    yield `“${label}” is required, but “${textOf(start)}” counts as an answer. Untick Required and tick it again to fix that.`;
  if (has(field, 'compute')) yield* aboutTotal(design, field, label);
}

function* aboutConditions(design: Tag, referrer: Tag, title: string): Reminders {
  for (const name of unknownNamesIn(design, referrer))
    yield `“${title}” refers to “${name}”, and no field there has that name.`;
  const terms = CONDITION_ATTRIBUTES.flatMap((attribute) => conditionOf(referrer, attribute)?.terms ?? []);
  for (const { name, test, value } of terms) {
    if (!value || !['is', 'isnt', 'has'].includes(test) || name.endsWith('.price')) continue;
    const source = fieldsIn(design).find((field) => mentions(name, design, field, referrer));
    const offered = source ? choicesOf(source).map((choice) => choice.value) : [];
    if (offered.length > 0 && !offered.includes(value))
      yield `“${title}” depends on the choice “${value}”, which is gone.`;
  }
}

function* aboutTags(design: Tag, items: Tag[]): Reminders {
  for (const each of tagsIn(design)) {
    const refusals = refusalsOf(each);
    const misspellings = misspeltAttributes(each.name, Object.keys(each.attributes));
    const hasExpression = [...CONDITION_ATTRIBUTES, 'compute'].some((attribute) => has(each, attribute));
    if (refusals.length === 0 && misspellings.length === 0 && !hasExpression) continue;
    const item = items.findLast((candidate) => contains(candidate, each));
    const title = item ? titleOf(design, item) : 'The form';
    for (const { label, text, problem } of refusals) {
      yield `“${title}”, ${label}: ${text ? `“${text}” was not used. ` : ''}${problem}.`;
    }
    for (const sentence of misspellings) yield `“${title}”: ${sentence}`;
    yield* aboutConditions(design, each, title);
  }
}

function* aboutLinks(design: Tag): Reminders {
  for (const link of linksIn(design)) {
    const { href } = link.attributes;
    if (href === '') yield `The link “${textOf(link)}” has no address.`;
    else if (href && lacksScheme(href)) yield `The address “${href}” needs https:// before it.`;
  }
}

function* aboutLayout(design: Tag, items: Tag[]): Reminders {
  if (fieldsIn(design).length === 0) yield 'The form has no fields. Add one in step 2.';
  for (const container of items.filter(isContainer)) {
    const content = roleOf(container) === 'step' ? items : fieldsIn(design);
    if (!content.some((item) => item !== container && contains(container, item))) {
      yield `“${titleOf(design, container)}” has nothing in it.`;
    }
  }
  for (const control of hiddenControlsIn(design).filter((each) => has(each, 'required'))) {
    yield `“${nameOf(control)}” is required, but is in a hidden section, where a visitor may not be able to answer it.`;
  }
  for (const handler of handlersWithoutScriptsIn(design)) {
    yield `The form has ${handler}, and the scripts of the page that you pasted were left out. Keep them on your page.`;
  }
}

/** What would keep a form from working on its owner's site. */
export function remindersFor(design: Tag): string[] {
  const items = itemsIn(design);
  const reminders = [
    ...aboutSending(design),
    ...aboutLayout(design, items),
    ...fieldsIn(design).flatMap((field) => [...aboutField(design, field)]),
    ...aboutTags(design, items),
    ...aboutLinks(design),
  ];
  return [...new Set(reminders)];
}
