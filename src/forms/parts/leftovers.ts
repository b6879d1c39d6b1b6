// What another run of the library, here or on the server, has left in a form's markup.
import { toggleToken } from '../dom.ts';
import type { Field } from '../field/field.ts';

/** Whether `newId` made it. The server's messages have another kind of id. */
export const isOurId = (id: string): boolean => /^val-\d+$/.test(id);

/** Takes away a message that the field did not make, and the marks that it has left on the controls. */
export function removeMessage({ controls }: Field, message: Element): void {
  message.remove();
  for (const control of controls) {
    toggleToken(control, 'aria-describedby', message.id, false);
    control.removeAttribute('aria-invalid');
  }
}
