// Hands one post to the fields of a form model.
import { writtenTypeOf } from '../core/definition/definition.ts';
import { FormModel, type ModelOptions } from '../core/model/form-model.ts';
import type { Input } from '../core/reading.ts';
import { fixedInputOf, inputOf, inputOfSegments, inputOfWhole, startInputOf } from './input.ts';
import type { Layout } from './layout.ts';
import { keyOfName, NOTHING, type Post } from './post.ts';
import { setPressedButtonAside } from './pressed-button.ts';
import { assignSharedValues, type Assignment } from './share.ts';

/** The model's fields are in the order of the layout's slots. */
export class PostedForm {
  readonly layout: Layout;
  readonly post: Post;
  readonly model: FormModel;
  readonly #isCanonical: boolean;
  #assignment: Assignment | undefined;

  constructor(layout: Layout, post: Post, options: ModelOptions) {
    this.layout = layout;
    this.post = post;
    this.model = new FormModel(layout.definition, options);
    this.#isCanonical = post.note.isCanonical;
    if (layout.definition.namedButtons?.length && !post.button) setPressedButtonAside(layout, post);
    if (layout.sharedKeys.size > 0) this.#assignment = assignSharedValues(layout, post, this.model, false);
    const { fields } = this.model;
    for (let index = 0; index < fields.length; index++) fields[index]!.setInput(this.#inputAt(index));
  }

  /**
   * Call it after the conditions have run, since a field that they hide gives up its values to another of the same
   * name.
   */
  reassignSharedValues(): void {
    this.#assignment = assignSharedValues(this.layout, this.post, this.model, true);
    const sharing = new Set([...this.layout.sharedKeys.values()].flat());
    for (const index of sharing) this.model.fields[index]!.setInput(this.#inputAt(index));
  }

  /**
   * Copies the formulas' results from the model that validated the same post: which fields are hidden, and what was
   * computed.
   */
  adoptResults(validated: FormModel): void {
    const { model } = this;
    const results = new Map(validated.fields.map(({ definition, computedText }) => [definition.id, computedText]));
    for (const { id } of model.definition.conditions) model.setCondition(id, validated.areMet([id]), []);
    for (const field of model.fields) field.setComputedText(results.get(field.definition.id));
    void model.readInputs();
    this.reassignSharedValues();
  }

  #valuesFor(index: number, segment: number): readonly unknown[] {
    const { keys } = this.layout.slots[index]!;
    const key = keys[segment]!;
    const shares = this.#assignment?.get(key)?.get(index);
    if (!shares) return this.post.take(key);
    // Several segments of one field may have the same name.
    const earlier = keys.slice(0, segment).filter((each) => each === key).length;
    return shares[earlier] ?? NOTHING;
  }

  #inputAt(index: number): Input {
    const slot = this.layout.slots[index]!;
    const { definition, position, row } = slot;
    if (definition.segments) return this.#inputOfSegmentsAt(index);
    const values = position === undefined ? this.#valuesFor(index, 0) : (this.post.expected[position] ?? NOTHING);
    if (definition.disabled) return startInputOf(definition);
    const posted = inputOf(slot, values, this.#isCanonical);
    // Each row of a list has fixed text of its own.
    const isFixed = definition.type === 'hidden' && !row && writtenTypeOf(definition) === 'fixed';
    const input = isFixed ? fixedInputOf(definition, posted) : posted;
    // What was posted for a computed field is never validated, so nothing can be wrong with it.
    return definition.compute ? { ...input, failure: undefined } : input;
  }

  #inputOfSegmentsAt(index: number): Input {
    const slot = this.layout.slots[index]!;
    const posted = slot.keys.map((_, segment) => this.#valuesFor(index, segment));
    if (slot.definition.disabled) return startInputOf(slot.definition);
    if (posted.some((values) => values.length > 0)) return inputOfSegments(slot, posted);
    // JSON has the field's one value, where a form has its segments.
    return inputOfWhole(slot, this.post.take(keyOfName(slot.definition.name)));
  }
}
