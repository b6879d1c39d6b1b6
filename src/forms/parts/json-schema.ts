// `form.jsonSchema`: draws a schema's fields in the form, and explains on the page what it cannot draw.
import { css } from '@lit/reactive-element/css-tag.js';
import type { Sketch } from '../../core/markup/sketch.ts';
import type { Mistake } from '../../core/mistakes.ts';
import { make } from '../dom.ts';
import type { LiveForm } from '../form/live-form.ts';
import { adoptLooks } from '../looks.ts';
import type { ValForm } from '../val-form.ts';
import { explainLater } from './explain-later.ts';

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

const drawn = new WeakMap<ValForm, { holder: HTMLElement; outline: string }>();

function build(sketch: Sketch | string): Node | string {
  if (typeof sketch === 'string') return sketch;
  const element = make(sketch.tag, sketch.attributes);
  const parent = element instanceof HTMLTemplateElement ? element.content : element;
  for (const child of sketch.children) parent.append(build(child));
  return element;
}

/** The fields go after the author's own, and before the buttons. */
function place(host: ValForm, holder: HTMLElement): void {
  const parent = host.querySelector('form:not([data-val-own])') ?? host;
  const buttons = 'button:not(val-field *, val-repeat *),[type=submit]';
  const next = [...parent.querySelectorAll(':scope>*')].find(
    (child) => child.matches(buttons) || child.querySelector(buttons),
  );
  parent.insertBefore(holder, next ?? null);
}

export async function drawSchema(live: LiveForm): Promise<void> {
  const { sketchSchema } = await import('../../schema/from-schema.ts');
  const host = live.host!;
  const mistakes: Mistake[] = [];
  const note = ({ message }: { message: string }) => void mistakes.push({ text: message });
  let sketches: Sketch[] = [];
  try {
    if (host.jsonSchema) sketches = sketchSchema(host.jsonSchema, { onProblem: note });
  } catch (error) {
    note(error as Error);
  }
  explainLater(live, host, 'schema', mistakes);

  // A framework sets an equal schema again with every render, while the visitor is typing.
  const outline = JSON.stringify(sketches);
  const before = drawn.get(host);
  if (before?.outline === outline && host.contains(before.holder)) return;
  const holder = make('div', { class: 'val-schema' });
  for (const sketch of sketches) holder.append(build(sketch));
  adoptLooks(live.root, looks);
  before?.holder.remove();
  drawn.set(host, { holder, outline });
  if (sketches.length) place(host, holder);
}
