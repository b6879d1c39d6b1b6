import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { controlOf, fieldsIn, labelOf, nameOf } from '../design/field.ts';
import { kindOf } from '../design/kinds.ts';
import { isPlainName, referenceTo } from '../design/references.ts';
import { clearRefusals } from '../design/refusals.ts';
import { NATIVE_LIMITS, offerFor, OFFERS, type Offer, type Parameter } from '../design/rule-catalogue.ts';
import {
  allRulesOf,
  isRule,
  messageAttribute,
  moveRule,
  refusalKey,
  removeRules,
  RULE_LISTS,
  rulesOf,
  setRules,
  type RuleList,
  type RuleUse,
} from '../design/rule-list.ts';
import { has, set, type Tag } from '../../markup/tree.ts';
import { button, menu, removeButton, tickBox, type Options } from '../../widgets/controls.ts';
import { attributeBox } from './attribute-controls.ts';
import { closedDatesPicker, dayPicker, weekdayPicker } from './date-parameters.ts';
import { asCount, asNumber, filledIn, settingBox, type Reading } from './setting-box.ts';
import type { Bench } from './work.ts';

const SCORES: Options = [
  ['2', 'Fair'],
  ['3', 'Good'],
  ['4', 'Strong'],
];

/** The fields of the same kind that a rule of this one can name. */
function peersOf(design: Tag, field: Tag): Options {
  const isPeer = (other: Tag) =>
    other !== field && kindOf(other) === kindOf(field) && isPlainName(referenceTo(design, other, field));
  return fieldsIn(design)
    .filter(isPeer)
    .map((other) => [nameOf(other), labelOf(design, other)]);
}

function asPattern(text: string): Reading {
  try {
    new RegExp(text);
  } catch {
    return { problem: 'That is not a regular expression' };
  }
  return filledIn('Fill this in')(text);
}

const asFileSize = (text: string): Reading =>
  /^\d+(\.\d+)? ?([kMG]i?)?B$/i.test(text) ? text.replace(' ', '') : { problem: 'Enter a size such as 500kB or 2MB' };

/** Refuses `|`, which would begin another rule. */
const asRuleText = (text: string): Reading =>
  text.includes('|') ? { problem: 'Leave out the |' } : filledIn('Fill this in')(text);

function readerFor(rule: RuleUse, takes: Parameter[1]): (text: string) => Reading {
  if (takes === 'count') return asCount;
  if (takes === 'number') return asNumber;
  if (isRule(rule, 'pattern')) return asPattern;
  return isRule(rule, 'fileSize') ? asFileSize : asRuleText;
}

/** A pasted rule may have parameters that the builder does not offer, or a date where it offers a number. */
function parametersOf(field: Tag, rule: RuleUse): Parameter[] {
  const offered = offerFor(rule)?.parameters ?? [];
  if (isRule(rule, 'min', 'max') && kindOf(field) === 'date') return [[offered[0]![0], 'day', '']];
  return offered.length === 0 && rule.values.length > 0 ? [['Set to', 'text', '']] : offered;
}

function parameterBoxes(bench: Bench, field: Tag, rule: RuleUse, place: number, list: RuleList): unknown[] {
  const parameters = parametersOf(field, rule);
  // A list, as of file types, is one answer, though its commas make it several parameters.
  const values = parameters.length === 1 ? [rule.values.join(',')] : parameters.map((_, at) => rule.values[at] ?? '');
  return parameters.map(([label, takes], at) => {
    const value = values[at]!;
    const apply = (next: string) =>
      setRules(
        field,
        rulesOf(field, list).with(place, { ...rule, values: values.with(at, next).filter(Boolean) }),
        list,
      );
    const change = (next: string) => bench.edit(() => apply(next));
    switch (takes) {
      case 'score':
        return menu(label, value, SCORES, change);
      case 'field':
        return menu(label, value, peersOf(bench.work.design, field), change);
      case 'day':
        return dayPicker(
          label,
          value,
          isRule(rule, 'after', 'before') ? peersOf(bench.work.design, field) : [],
          change,
        );
      case 'weekdays':
        return weekdayPicker(label, value, change);
      case 'dates':
        return closedDatesPicker(value, change);
      default:
        return settingBox(bench, {
          owner: field,
          key: refusalKey(rule, list) + at,
          label,
          value,
          read: readerFor(rule, takes),
          apply,
        });
    }
  });
}

function warningTick(bench: Bench, field: Tag, rule: RuleUse, place: number, list: RuleList): unknown {
  // A pasted field may have a rule twice, such as a length that warns and a longer one that refuses.
  if (allRulesOf(field).filter((other) => isRule(other, rule.name)).length > 1) {
    return list === 'warn' ? html`<p class="hint">Only warns</p>` : nothing;
  }
  const move = () => {
    bench.edit(() => moveRule(field, list, place));
    void bench.focus(`[data-rule="${CSS.escape(rule.name)}"] .warns input`, '#label');
  };
  return tickBox('Only warn', list === 'warn', move);
}

function ruleRow(bench: Bench, field: Tag, rule: RuleUse, place: number, list: RuleList): TemplateResult {
  const title = offerFor(rule)?.title ?? rule.name;
  const remove = () => {
    bench.edit(() => removeRules(field, (_, at) => at === place, list), `Removed the rule “${title}”.`);
    void bench.focus('#rule-offers button', '#label');
  };
  return html`<div class="rule" role="group" aria-label=${title} data-rule=${rule.name}>
    <strong>${title}</strong>${removeButton(`the rule ${title}`, remove)}
    <div class="line">
      ${parameterBoxes(bench, field, rule, place, list)}
      ${attributeBox(bench, field, messageAttribute(rule.name), 'Your own message (optional)')}
      <div class="whole warns">${warningTick(bench, field, rule, place, list)}</div>
    </div>
  </div>`;
}

/** The limits that a pasted control has as attributes of its own. */
function nativeLimitRows(bench: Bench, field: Tag): TemplateResult[] {
  const control = controlOf(field);
  const limits = Object.entries(NATIVE_LIMITS).filter(([attribute]) => has(control, attribute));
  return limits.map(([attribute, label]) => {
    const value = control.attributes[attribute] ?? '';
    const apply = (next: string) => set(control, { [attribute]: next });
    const isNumber = /^(number|range)$/i.test(control.attributes.type ?? '') && ['min', 'max'].includes(attribute);
    const readText = isNumber ? asNumber : filledIn('Fill this in');
    const read = attribute.endsWith('length') ? asCount : readText;
    const remove = () => {
      bench.edit(() => {
        apply('');
        clearRefusals(control, `${attribute} limit`);
      }, `Removed the limit “${label}”.`);
      void bench.focus('#rule-offers button', '#label');
    };
    return html`<div class="line tight limit">
      ${keyed(attribute, settingBox(bench, { owner: control, key: `${attribute} limit`, label, value, read, apply }))}
      ${removeButton(`the limit ${label}`, remove)}
    </div>`;
  });
}

export function ruleEditor(bench: Bench, field: Tag): unknown {
  const rules = rulesOf(field);
  const kind = kindOf(field);
  const [peer] = peersOf(bench.work.design, field);
  const canBeAdded = ([name, { kinds, parameters }]: [string, Offer]) =>
    kinds.includes(kind) &&
    !allRulesOf(field).some((rule) => isRule(rule, name)) &&
    (peer || parameters?.[0]?.[1] !== 'field');
  const offers = field.attributes.appearance === 'signature' ? [] : [...OFFERS].filter(canBeAdded);
  const add = (name: string, { title, parameters = [] }: Offer) => {
    const values = parameters.map(([, takes, start]) => (takes === 'field' ? peer![0] : start));
    bench.edit(() => setRules(field, [...rules, { name, values }]), `Added the rule “${title}”.`);
    void bench.focus(`[data-rule=${name}] :is(input, select)`);
  };
  const rows = [
    ...nativeLimitRows(bench, field),
    ...RULE_LISTS.flatMap((list) =>
      rulesOf(field, list).flatMap((rule, place) =>
        list === 'rules' && isRule(rule, 'required')
          ? []
          : [keyed(rule.name, ruleRow(bench, field, rule, place, list))],
      ),
    ),
  ];
  if (rows.length === 0 && offers.length === 0) return nothing;
  return html`<fieldset class="stack">
    <legend>Rules</legend>
    ${rows}
    <div class="chips" id="rule-offers">
      ${offers.map(([name, offer]) =>
        button(offer.title, () => add(name, offer), { icon: 'add', name: `Add the rule ${offer.title}` }),
      )}
    </div>
  </fieldset>`;
}
