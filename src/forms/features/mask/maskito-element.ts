// A field's control, as Maskito may see it.
import type { MaskitoElement } from '@maskito/core';
import type { FieldController } from '../../controllers/field-controller.ts';
import { setNativeValue } from '../../controls.ts';

/** Maskito would cancel or misplace these, so the browser makes the edit, and the text is laid out afterwards. */
const LEFT_TO_BROWSER = /Composition|Drag|Drop/;

function isForMaskito(event: Event): boolean {
  if (event.type !== 'beforeinput' || !(event instanceof InputEvent)) return true;
  // `allow` may have refused it.
  return !event.defaultPrevented && !LEFT_TO_BROWSER.test(event.inputType);
}

/** Its listeners end with `signal`. */
export function maskitoElementOf(field: FieldController, signal: AbortSignal): MaskitoElement {
  const control = field.controls[0]!;
  const overrides = {
    /**
     * Maskito truncates text to this, which could change the answer. So give it only when the browser is about to
     * refuse a key.
     */
    get maxLength(): number {
      const { maxLength, value, selectionStart, selectionEnd } = control;
      return value.length >= maxLength && selectionStart === selectionEnd ? maxLength : -1;
    },
    addEventListener(type: string, listener: EventListener, options?: AddEventListenerOptions): void {
      control.addEventListener(type, (event) => isForMaskito(event) && listener(event), { ...options, signal });
    },
  };
  return new Proxy(control, {
    get(_, name) {
      const member: unknown = Reflect.get(Object.hasOwn(overrides, name) ? overrides : control, name);
      return typeof member === 'function' ? member.bind(control) : member;
    },
    // It sets nothing but the value.
    set(_, __, text: string) {
      setNativeValue(control, text);
      field.form.noteWrite(field);
      return true;
    },
  });
}
