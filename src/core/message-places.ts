// What `message-target`, `message-container` and `message-template` mean, to the browser and to the server alike.
import type { Attributes, FieldDefinition } from './definition/definition.ts';
import type { Markup } from './definition/markup.ts';
import type { FieldModel } from './model/field-model.ts';
import { holdsCode, type Placeholders } from './placeholders.ts';
import type { FieldError } from './rule.ts';

export const PLACE_ATTRIBUTES = ['message-target', 'message-container', 'message-template'];

/** A target has the first class always, and the others while it shows a message. */
export const TARGET_CLASS = 'warning';
export const ACTIVE_TARGET_CLASSES = ['warning_active', 'val-message'];

/** The value of `data-val-rendered` on a target that its author hid, and that the server has shown. */
export const HIDDEN_AT_FIRST = 'hidden';

export interface MessagePlaces<Element> {
  /** Its content is replaced by the messages. */
  target: Element | undefined;
  /** It takes the field's own `.val-message`, and is hidden while no field has one for it. */
  container: Element | undefined;
  /** The markup of each message. */
  template: Element | undefined;
}

export type FindById<Element> = (id: string) => Element | null | undefined;

/**
 * The element that an attribute names by its id, with or without `#`. A `<script>` or `<style>` is refused, since a
 * message in it would be code.
 */
export function elementNamed<Element extends Markup>(written = '', byId: FindById<Element>): Element | undefined {
  const id = written.trim().replace(/^#/, '');
  const found = id ? byId(id) : undefined;
  return found && !holdsCode(found) ? found : undefined;
}

/**
 * A field's own attribute overrides the form's. Without a `message-target` of its own, an element with the id
 * `<name>_w` is its target.
 */
export function messagePlacesOf<Element extends Markup>(
  { name, attributes }: FieldDefinition,
  formAttributes: Attributes,
  byId: FindById<Element>,
): MessagePlaces<Element> {
  const [target, container, template] = PLACE_ATTRIBUTES.map((attribute) =>
    elementNamed(attributes[attribute] ?? formAttributes[attribute], byId),
  );
  const unasked = attributes['message-target'] === undefined ? elementNamed(`${name}_w`, byId) : undefined;
  return { target: unasked ?? target, container, template };
}

/** What a `message-template` is filled with. `controlId` is called only if the template asks for it. */
export function messagePlaceholders(
  field: FieldModel,
  { rule, message }: Pick<FieldError, 'rule' | 'message'>,
  type: 'error' | 'warning',
  controlId: () => string,
): Placeholders {
  const failures = type === 'error' ? field.failures : field.warningFailures;
  const texts: Record<string, () => string> = {
    FIELD: () => field.name,
    FIELD_ID: controlId,
    VALIDATOR: () => rule,
    TYPE: () => type,
    KEY: () => failures.find((failure) => failure.rule === rule)?.key ?? 'default',
    MESSAGE: () => message,
  };
  return { pattern: /#(FIELD|FIELD_ID|VALIDATOR|TYPE|KEY|MESSAGE)#/g, replacementFor: (name) => texts[name]!() };
}
