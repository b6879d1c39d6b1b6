import { datatypeOptions } from '../core/datatype.ts';
import { postedBy } from '../core/expressions/member.ts';
import { isCheckable } from '../core/markup/controls.ts';
import { escapeHtml, textareaContent } from '../core/markup/html.ts';
import { typeOf } from '../core/markup/markup.ts';
import type { Edits } from './edits.ts';
import type { PostedField } from './posted-field.ts';
import { withPlainLineBreaks } from './sanitize.ts';
import { named, type Tag } from './tree.ts';

/** A canonical `1234.5` would be misread as typed text in German, so it goes back as it is shown. */
function textsOf(field: PostedField): string[] {
  const { input, datatype, value } = field.verdict.reading;
  if (!input.canonical || !datatype || field.spec.kind !== 'text') return input.entries;
  const options = datatypeOptions(field.spec, field);
  return options.canonical ? input.entries : [datatype.format(value, options)];
}

function choose(edits: Edits, choices: Tag[], attribute: string, chosen: Set<string | undefined>): void {
  for (const choice of choices) edits.set(choice, attribute, chosen.has(withPlainLineBreaks(postedBy(choice))));
}

function write(edits: Edits, control: Tag, text: string): void {
  const type = typeOf(control);
  if (type === 'select') choose(edits, control.all(named('option')), 'selected', new Set([text]));
  else if (type === 'textarea') edits.fill(control, textareaContent(text));
  else if (type !== 'password') edits.set(control, 'value', text || undefined);
}

/** Puts what was posted back in a field's controls. Passwords, files and traps stay empty. */
export function refill(edits: Edits, field: PostedField): void {
  const { controls, spec, slot } = field;
  const { disabled, trap, twin } = slot.written;
  const untouched = disabled || trap || twin || !spec.name || spec.kind === 'file';
  const isTyped = !spec.attributes.has('compute') && field.verdict.reading.input.entries.some(Boolean);
  if (untouched || (field.hidden && !isTyped)) return;
  const texts = textsOf(field);
  if (isCheckable(spec.type)) choose(edits, controls, 'checked', new Set(texts));
  else if (spec.kind === 'multiple') choose(edits, controls[0]!.all(named('option')), 'selected', new Set(texts));
  // A hidden input that was not posted keeps its value, which may be a token that the next post needs.
  else if (spec.type !== 'hidden' || texts[0])
    controls.forEach((control, at) => write(edits, control, texts[at] ?? ''));

  for (const shown of slot.written.fixed ? field.element.all((tag) => tag.getAttribute('class') === 'val-fixed') : []) {
    if ((texts[0] ?? '') !== (controls[0]!.getAttribute('value') ?? '')) edits.fill(shown, escapeHtml(texts[0] ?? ''));
  }
}

/** With no `min`, a control counts its steps from its `value`. Counted from a refused one, every right value is wrong. */
export function releaseStep(edits: Edits, { controls: [control], spec }: PostedField): void {
  const isStepped = spec.rules.some(({ key, native }) => native && (key === 'step' || key === 'integer'));
  if (isStepped && !control!.attributes.has('min') && edits.get(control!, 'value')) edits.set(control!, 'step', 'any');
}
