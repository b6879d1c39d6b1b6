// Hides what a condition hides, and takes withdrawn choices out of their fields.
import { choiceElementsOf } from '../../../core/definition/choices.ts';
import type { Choice } from '../../../core/definition/definition.ts';
import { isDisabled } from '../../../core/definition/disabled.ts';
import type { Formula } from '../../../core/expressions/formula.ts';
import { getOrCreate } from '../../../core/maps.ts';
import type { FieldController } from '../../controllers/field-controller.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { setLocked } from '../../controls.ts';

type ChoiceElement = HTMLOptionElement | HTMLInputElement;

const isOption = (choice: ChoiceElement): choice is HTMLOptionElement => choice instanceof HTMLOptionElement;
const isChosen = (choice: ChoiceElement): boolean => (isOption(choice) ? choice.selected : choice.checked);

function setChosen(choice: ChoiceElement, isOn: boolean): void {
  if (isOption(choice)) choice.selected = isOn;
  else choice.checked = isOn;
}

export class ConditionView {
  readonly #form: FormController;
  /** The elements that we have hidden, by the id of their condition. */
  readonly #hidden = new Map<string, Element>();
  /** What had been chosen in each field, and comes back with its choice unless the visitor chooses anew. */
  readonly #setAside = new WeakMap<FieldController, Set<ChoiceElement>>();
  /** The fields that have, or have had, a choice with a condition. */
  readonly #narrowed = new WeakSet<FieldController>();
  /** The fields where the visitor made the choice. Any other was given a value, which several choices may have. */
  readonly #edited = new WeakSet<FieldController>();

  constructor(form: FormController) {
    this.#form = form;
  }

  /** Hides or shows the element of a condition. */
  show({ id }: Formula): void {
    const form = this.#form;
    const element = form.discovery.conditions.get(id)!;
    const isHidden = !form.model.areMet([id]);
    if (isHidden) this.#hidden.set(id, element);
    else this.#hidden.delete(id);
    if (element.hasAttribute('hidden') !== isHidden) form.quietly(() => element.toggleAttribute('hidden', isHidden));
  }

  /** Shows the elements whose condition has been taken away. */
  releaseGone(): void {
    const form = this.#form;
    for (const [id, element] of this.#hidden) {
      if (form.discovery.conditions.has(id)) continue;
      this.#hidden.delete(id);
      form.quietly(() => element.removeAttribute('hidden'));
    }
  }

  noteEdit(field: FieldController): void {
    this.#setAside.delete(field);
    this.#edited.add(field);
  }

  /** A script, a draft or a reset has set the field's value. */
  noteWrite(field: FieldController): void {
    this.#setAside.delete(field);
    this.#edited.delete(field);
    // It may have gone to a withdrawn option, which leaves the input as it was.
    if (this.#narrowed.has(field)) field.model.requestReading();
  }

  /** Brings a field's controls in line with the choices that it offers. Returns whether it has any that can be withdrawn. */
  showChoices(field: FieldController): boolean {
    const { form, definition } = field;
    const { choices = [] } = definition;
    if (choices.some(({ conditions }) => conditions.length > 0)) this.#narrowed.add(field);
    if (!this.#narrowed.has(field)) return false;

    form.quietly(() => field.withoutNoticing(() => this.#showEachChoice(field, choices)));
    return true;
  }

  #showEachChoice(field: FieldController, choices: readonly Choice[]): void {
    const { model, controls } = field;
    const elements = choiceElementsOf(controls) as ChoiceElement[];
    const offered = new Set(elements.filter((_, index) => choices[index] && model.isOffered(choices[index])));
    for (const choice of elements) {
      if (!offered.has(choice) && isChosen(choice)) this.#withdraw(field, choice);
      // Safari lists a hidden option all the same.
      if (isOption(choice)) setLocked(choice, !offered.has(choice));
    }
    this.#bringBack(field, offered);
    if (!field.definition.disabled) this.#keepDisabledTicks(field, offered);
  }

  #withdraw(field: FieldController, choice: ChoiceElement): void {
    getOrCreate(this.#setAside, field, () => new Set()).add(choice);
    // Left to itself, a select would choose its first option for the visitor.
    if (field.definition.kind === 'select') field.controls[0]!.selectedIndex = -1;
    else setChosen(choice, false);
  }

  #bringBack(field: FieldController, offered: Set<ChoiceElement>): void {
    const setAside = this.#setAside.get(field);
    if (!setAside) return;
    const standInFor = (choice: ChoiceElement): ChoiceElement | undefined => {
      if (this.#edited.has(field) || field.definition.disabled || isDisabled(choice)) return undefined;
      return [...offered].find((other) => other.value === choice.value && !isChosen(other) && !isDisabled(other));
    };
    for (const choice of setAside) {
      const returning = offered.has(choice) ? choice : standInFor(choice);
      if (!returning) continue;
      setAside.delete(choice);
      setChosen(returning, true);
    }
  }

  /** The server counts what the markup has ticked and disabled whenever that is on offer, and no radio button is posted. */
  #keepDisabledTicks({ controls, definition }: FieldController, offered: Set<ChoiceElement>): void {
    const ticked = controls.filter((control) => control.defaultChecked);
    const isRadio = definition.kind === 'radio';
    if (isRadio && controls.some(({ checked }) => checked)) return;
    for (const control of isRadio ? ticked.slice(-1) : ticked) {
      if (offered.has(control) && isDisabled(control)) control.checked = true;
    }
  }
}
