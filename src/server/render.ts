// Writes a form's page again, with a post's answers and errors in it.
import { writtenTypeOf } from '../core/definition/definition.ts';
import type { Sketch } from '../core/definition/sketch.ts';
import { listErrors, type ExternalErrors, type RenderedError } from '../core/external-errors.ts';
import { addToList } from '../core/maps.ts';
import type { FieldModel } from '../core/model/field-model.ts';
import type { FormModel } from '../core/model/form-model.ts';
import { Places } from './message-places.ts';
import { showMessages, showSummary } from './messages.ts';
import { PageEdits } from './page-edits.ts';
import { keyOfName } from './post.ts';
import type { PostedForm } from './posted-form.ts';
import { elementOf, type WrittenForm } from './read-form.ts';
import { allowAnyStep, refill } from './refill.ts';

export interface Rendering {
  errors?: ExternalErrors;
  /** Whether to fill the controls and rows from the post. If not, they stay as they are written. */
  refills: boolean;
  /** The model that validated the same post. It knows which variant of its message each error has. */
  validated?: FormModel;
  /** Values for some of the fields, such as a CSRF token. */
  defaults?: PostedForm;
}

/** The fields that `defaults` has a value for, by id. Rows are left out, since only a post says how many there are. */
function fieldsWithDefaults({ defaults, refills }: Rendering): Map<string, FieldModel> {
  const fields = new Map<string, FieldModel>();
  defaults?.layout.slots.forEach(({ definition, keys, row }, index) => {
    const isNamed = [keyOfName(definition.name), ...keys].some((key) => defaults.post.valuesAt(key).length > 0);
    // What the visitor entered stays. A hidden input may hold a token that is good for one post only.
    const isWanted = !refills || (definition.type === 'hidden' && writtenTypeOf(definition) !== 'fixed');
    if (isNamed && isWanted && !row) fields.set(definition.id, defaults.model.fields[index]!);
  });
  return fields;
}

function placeErrors({ model, layout }: PostedForm, { errors, refills }: Rendering) {
  /** A row that was posted without script has the names of the markup. */
  const fieldPostedAs = (name: string): FieldModel | undefined =>
    model.fieldForError(
      layout.slots.find(({ row, written }) => row?.isAsWritten && written.name === name)?.definition.name ?? '',
    );

  const byField = new Map<FieldModel, RenderedError[]>();
  const formErrors: string[] = [];
  for (const { field: name = '', message, rule = 'server' } of listErrors(errors)) {
    const isAboutList = layout.lists.some((list) => list.name === name);
    const field = isAboutList ? undefined : (model.fieldForError(String(name)) ?? fieldPostedAs(name));
    // Rows are drawn only when they are refilled.
    if (field && (refills || !field.definition.row))
      addToList(byField, field, { rule: String(rule), message: String(message) });
    else formErrors.push(String(message));
  }
  return { byField, formErrors };
}

export function render(written: WrittenForm, form: PostedForm, rendering: Rendering): string {
  const { model, layout } = form;
  const edits = new PageEdits(written);
  const { byField, formErrors } = placeErrors(form, rendering);
  const places = new Places(written, edits);
  const validatedFields = new Map(rendering.validated?.fields.map((field) => [field.definition.id, field]));
  const withDefaults = fieldsWithDefaults(rendering);
  const links: Sketch[] = [];
  layout.slots.forEach(({ written: { id, locale }, row }, index) => {
    const field = model.fields[index]!;
    const markup = written.fields.get(id)!;
    const errors = byField.get(field);
    const fieldPlaces = places.of(field, row);
    const source = withDefaults.get(field.definition.id) ?? (rendering.refills ? field : undefined);
    if (source) refill(edits.of(row), source, markup, locale);
    if (!errors) return;
    if (rendering.refills) allowAnyStep(edits.of(row), field, markup.controls[0]!);
    const validated = validatedFields.get(field.definition.id) ?? field;
    links.push(showMessages(edits.of(row), { field: validated, markup, errors, ...fieldPlaces }, written.source));
    edits.openDetails(elementOf(markup), row);
  });
  places.write();
  if (rendering.refills) for (const list of layout.lists.toReversed()) edits.drawRows(list);
  if (links.length + formErrors.length > 0) edits.hideSuccess();
  showSummary(edits.page, written, links, formErrors);
  return edits.page.write();
}
