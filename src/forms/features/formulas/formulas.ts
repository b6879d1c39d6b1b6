// `compute`, `show-if`, `data-show-if` and `required-if`. The model works them out, and this shows the results.
import { css } from 'lit';
import type { ComputeFunction, Formula } from '../../../core/expressions/formula.ts';
import type { Value } from '../../../core/expressions/value.ts';
import { addToList } from '../../../core/maps.ts';
import type { FieldModel } from '../../../core/model/field-model.ts';
import { Formulas } from '../../../core/model/formulas.ts';
import type { Mistake } from '../../../core/spelling.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { adoptLooks } from '../../looks.ts';
import type { FormFeature } from '../feature.ts';
import { ConditionView } from './condition-view.ts';
import { markRequired, showComputed, showFixedResult } from './field-view.ts';

// A site's `display` would otherwise beat the `hidden` attribute.
const looks = css`
  @layer fieldkeeper {
    :is([show-if], [data-show-if])[hidden] {
      display: none !important;
    }
    input[data-val-computed]:where(:not([class], [unstyled] *, [aria-invalid='true'])) {
      border-color: transparent;
      background: color-mix(in srgb, currentColor 8%, transparent);
      font-weight: 600;
      font-variant-numeric: tabular-nums;
    }
  }
`;

export default class FormulasFeature implements FormFeature {
  readonly #form: FormController;
  readonly #formulas: Formulas;
  readonly #conditions: ConditionView;
  /** The fields that are marked as required by their `required-if`. */
  readonly #marked = new WeakSet<FieldController>();
  /** The elements at which mistakes are showing. */
  #explained: Element[] = [];

  constructor(form: FormController) {
    this.#form = form;
    this.#conditions = new ConditionView(form);
    this.#formulas = new Formulas(form.model, {
      functionOf: (field) => this.#functionOf(field),
      onResult: (formula, result) => this.#show(formula, result),
      beforeReading: (field) => this.#correctControls(form.fieldFor(field)),
      onMistake: () => this.#explainMistakes(),
    });
    form.model.formulas = this.#formulas;
    adoptLooks(form.root, looks);
    form.requestUpdate();
  }

  markupChanged(): void {
    this.#conditions.releaseGone();
    // A feature that is on its way, such as a repeat's, may yet give fields the names that are asked for.
    this.#form.loader.afterLoading(() => this.#explainMistakes());
  }

  /** A re-render may have undone our marks, or the formula may have gone. */
  fieldRead(field: FieldController): void {
    this.#markRequired(field);
    showComputed(field);
  }

  fieldEdited(field: FieldController): void {
    this.#conditions.noteEdit(field);
  }

  fieldWritten(field: FieldController): void {
    this.#conditions.noteWrite(field);
  }

  formReset(): void {
    for (const field of this.#form.fields) this.#conditions.noteWrite(field);
  }

  /** A result may have been written over, and a choice may have been withdrawn or have come back. */
  #correctControls(field: FieldController): void {
    if (field.definition.compute) showComputed(field);
    if (field.definition.choices && this.#conditions.showChoices(field)) field.readControls();
  }

  #functionOf(model: FieldModel): ComputeFunction | undefined {
    const compute = this.#form.fieldFor(model).host?.compute;
    return typeof compute === 'function' ? compute : undefined;
  }

  #show(formula: Formula, result: Value): void {
    if (formula.role === 'show-if') {
      this.#conditions.show(formula);
      return;
    }
    const field = this.#form.fieldFor(formula.fields[0]!);
    if (formula.role === 'required-if') {
      this.#markRequired(field);
    } else {
      showComputed(field);
      showFixedResult(field, result);
    }
  }

  #markRequired(field: FieldController): void {
    const isRequired = field.model.isRequiredByCondition;
    if (isRequired) this.#marked.add(field);
    if (isRequired || this.#marked.delete(field)) markRequired(field, isRequired);
  }

  #explainMistakes(): void {
    const form = this.#form;
    const found = new Map<Element, Mistake[]>();
    for (const { role, id, fields, mistakes } of this.#formulas.all) {
      const element = role === 'show-if' ? form.discovery.conditions.get(id)! : form.fieldFor(fields[0]!).element;
      // A note inside a select would not show.
      for (const mistake of mistakes) addToList(found, element.closest('select') ?? element, mistake);
    }
    for (const element of [...this.#explained, ...found.keys()])
      form.diagnostics.set(element, 'formulas', found.get(element) ?? []);
    this.#explained = [...found.keys()];
  }
}
