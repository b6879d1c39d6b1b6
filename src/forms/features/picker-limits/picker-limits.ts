// Gives a date control the `min` and `max` that its rules imply, so that the browser's picker keeps within them.
import { authorsAttribute, limitMarkOf } from '../../../core/definition/constraints.ts';
import { DAY_MS } from '../../../core/html-moments.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setAttribute } from '../../dom.ts';
import type { FormFeature } from '../feature.ts';
import { dateLimitsOf, opensPicker, timeOf, type DateLimits } from './date-limits.ts';

type Limits = Partial<Record<keyof DateLimits, string>>;

const LIMITED_TYPES = ['date', 'datetime-local'];

/** As the control spells it. There is none outside the years 1 to 9999. */
function toControlValue(time: number, type: string): string | undefined {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) return undefined;
  return type === 'date' ? date.toISOString().slice(0, 10) : date.toISOString().replace(/(?::00)?\.000Z|Z/, '');
}

/**
 * The limits that are tighter than the control's own. They are rounded to its steps, because HTML counts steps from
 * `min`.
 */
function limitsFor({ controls, definition: { type, attributes }, model }: FieldController): Limits {
  const control = controls[0]!;
  const written = (name: string): string => authorsAttribute(control, name) ?? attributes[name] ?? '';
  const steps = Math.max(Number(written('step')) || 0, 0);
  const stepMs = type === 'date' ? Math.max(Math.round(steps), 1) * DAY_MS : (steps || 60) * 1000;
  const base = [written('min'), control.defaultValue].map(timeOf).find(Number.isFinite) ?? 0;
  // With no steps to keep to, a limit may only be rounded outwards.
  const hasAnyStep = type !== 'date' && written('step').toLowerCase() === 'any';
  const roundMin = hasAnyStep ? Math.floor : Math.ceil;
  const roundMax = hasAnyStep ? Math.ceil : Math.floor;

  const limits = dateLimitsOf(model);
  const min = base + roundMin((limits.min - base) / stepMs) * stepMs;
  const max = base + roundMax((limits.max - base) / stepMs) * stepMs;
  const own = (name: string): number => timeOf(authorsAttribute(control, name) ?? '');
  return {
    min: own('min') >= min ? undefined : toControlValue(min, type),
    max: own('max') <= max ? undefined : toControlValue(max, type),
  };
}

function writeLimits(control: Element, limits: Limits): void {
  for (const name of ['min', 'max'] as const) {
    const ours = limits[name];
    const authors = authorsAttribute(control, name);
    setAttribute(control, name, ours ?? authors);
    setAttribute(control, limitMarkOf(name), ours && (authors === null ? ours : `${ours} ${authors}`));
  }
}

export default class PickerLimits implements FormFeature {
  readonly #form: FormController;
  /** The field whose date is being typed. Half a year, such as 0020, already makes a whole date. */
  #typedIn: FieldController | undefined;

  constructor(form: FormController) {
    this.#form = form;
    form.listen('keydown', (event) => {
      if (/^\p{Nd}$/u.test(event.key)) this.#noteTyping(event, true);
      else if (opensPicker(event)) this.#noteTyping(event, false);
    });
    // These also catch up with a page that has stayed open past midnight.
    form.listen('click', (event) => this.#noteTyping(event, false));
    form.listen('focusout', (event) => this.#noteTyping(event, false));
  }

  fieldPainted(field: FieldController): void {
    this.#limit(field);
  }

  /** A re-render may have taken the limits away, with no change for the model to report. */
  fieldRead(field: FieldController): void {
    queueMicrotask(() => this.#form.includes(field) && this.#limit(field));
  }

  fieldRemoved(field: FieldController): void {
    if (!field.isListed) this.#form.quietly(() => writeLimits(field.controls[0]!, {}));
  }

  #noteTyping({ target }: Event, isTyping: boolean): void {
    const field = this.#form.fieldAt(target);
    if (!field || !LIMITED_TYPES.includes(field.definition.type)) return;
    this.#typedIn = isTyping ? field : undefined;
    this.#limit(field);
  }

  #limit(field: FieldController): void {
    const control = field.controls[0]!;
    const isDate = LIMITED_TYPES.includes(field.definition.type);
    if (!isDate && !control.matches('[data-val-min],[data-val-max]')) return;
    // When its limits change, a control forgets a half-typed date, and starts a half-typed year again.
    if (field === this.#typedIn || control.validity.badInput) return;
    const limits = isDate ? limitsFor(field) : {};
    this.#form.quietly(() => writeLimits(control, limits));
  }
}
