// `form.jsonSchema`: draws a schema's fields in the form, and explains on the page what it cannot draw.
import { css } from 'lit';
import type { Sketch } from '../../core/definition/sketch.ts';
import { MOMENT_TYPES } from '../../core/html-moments.ts';
import { valueAt, type Values } from '../../core/names.ts';
import type { Mistake } from '../../core/spelling.ts';
import { MOMENT_PATTERNS, sketchSchema, type SketchedSchema } from '../../schema/from-schema.ts';
import { writeValues } from '../controllers/contents.ts';
import type { FieldController } from '../controllers/field-controller.ts';
import type { FormController, FormProperties } from '../controllers/form-controller.ts';
import { make } from '../dom.ts';
import { adoptLooks } from '../looks.ts';
import type { FormFeature } from './feature.ts';

const looks = css`
  @layer fieldkeeper {
    .val-schema fieldset:where(:not(val-field *, [unstyled] *)) {
      min-width: 0;
      margin: 1.5em 0 var(--val-gap, 1rem);
      padding: 0;
      border: 0;
      > legend {
        margin-bottom: 0.4em;
        padding: 0;
        font-size: 1.125em;
        font-weight: 700;
      }
    }
  }
`;

const BUTTONS = 'button:not(val-field *, val-repeat *),[type=submit]';

/** What each `<val-form>` has drawn. It outlasts a move in the page. */
const drawn = new WeakMap<Element, { holder: HTMLElement; sketches: string }>();

function build(sketch: Sketch | string): Node | string {
  if (typeof sketch === 'string') return sketch;
  const element = make(sketch.tag, sketch.attributes);
  const parent = element instanceof HTMLTemplateElement ? element.content : element;
  for (const child of sketch.children) parent.append(build(child));
  return element;
}

/** The fields go after the author's own, and before the buttons. */
function place(host: Element, holder: HTMLElement): void {
  const parent = host.querySelector('form:not([data-val-own])') ?? host;
  const next = [...parent.querySelectorAll(':scope > *')].find(
    (child) => child.matches(BUTTONS) || child.querySelector(BUTTONS),
  );
  parent.insertBefore(holder, next ?? null);
}

function sketchesOf(schema: object | string | null | undefined): Partial<SketchedSchema> & { mistakes: Mistake[] } {
  const mistakes: Mistake[] = [];
  const onProblem = ({ message }: { message: string }): void => {
    mistakes.push({ text: message });
  };
  try {
    return { ...(schema ? sketchSchema(schema, { onProblem }) : {}), mistakes };
  } catch (error) {
    onProblem(error as Error);
    return { mistakes };
  }
}

/** A time input cannot hold a UTC offset, and would drop the whole value. So it becomes a text input. */
function useTextInputForOffset({ name, controls: [control] }: FieldController, values: Values): void {
  const type = control?.type;
  if (!control?.closest('.val-schema') || (type !== 'time' && type !== 'datetime-local')) return;
  const value = valueAt(values, name);
  if (typeof value !== 'string' || value === '' || MOMENT_TYPES[type]!(value)) return;
  control.type = 'text';
  control.pattern = MOMENT_PATTERNS[type];
}

export default class JsonSchemaFeature implements FormFeature {
  readonly #form: FormController;
  #lastSet: FormProperties['jsonSchema'];
  /** The values that are being set just now. */
  #filling: Values | undefined;
  #withTypes: SketchedSchema['withTypes'] | undefined;

  constructor(form: FormController) {
    this.#form = form;
    adoptLooks(form.root, looks);
  }

  willFill(values: Values): void {
    // A value that may be of several types has a field for each, which shows only once its type is picked.
    const typed = this.#withTypes?.(values) ?? values;
    if (typed !== values) writeValues(this.#form, typed);
    for (const field of this.#form.fields) useTextInputForOffset(field, values);
    // The rows that these values need are made next.
    this.#filling = values;
    queueMicrotask(() => (this.#filling = undefined));
  }

  fieldRead(field: FieldController): void {
    if (this.#filling) useTextInputForOffset(field, this.#filling);
  }

  /**
   * The fields for a value's several types share one name, so an object is also written to the text field, as "[object
   * Object]". Clear that.
   */
  fieldWritten(field: FieldController): void {
    const [control] = field.controls;
    if (control?.value === String({}) && control.closest('.val-schema [data-show-if]')) field.write(null);
  }

  markupChanged(): void {
    const { host, properties, diagnostics, loader } = this.#form;
    if (!host || properties.jsonSchema === this.#lastSet) return;
    this.#lastSet = properties.jsonSchema;
    const { sketches = [], withTypes, mistakes } = sketchesOf(properties.jsonSchema?.schema);
    this.#withTypes = withTypes;
    diagnostics.set(host, 'schema', mistakes);

    // A framework sets an equal schema again with every render, while the visitor is typing.
    const before = drawn.get(host);
    if (before?.sketches === JSON.stringify(sketches) && host.contains(before.holder)) return;
    const holder = make('div', { class: 'val-schema' });
    for (const sketch of sketches) holder.append(build(sketch));
    before?.holder.remove();
    drawn.set(host, { holder, sketches: JSON.stringify(sketches) });
    if (sketches.length > 0) place(host, holder);
    // Values that a script sets next must wait for the scan that finds these fields.
    loader.hold(Promise.resolve());
  }
}
