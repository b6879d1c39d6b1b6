// Follows what the visitor does in a form's fields.
import { nextTask } from '../dom.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

export function followVisitor(live: LiveForm): void {
  const { root, hooks } = live;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    react: (field: Field, event: HTMLElementEventMap[Type]) => void,
  ) =>
    root.addEventListener(
      type,
      (event) => {
        const field = live.fieldAt(event.target!);
        if (field) react(field, event as HTMLElementEventMap[Type]);
      },
      { capture: true, signal: live.signal },
    );

  const leave = (field: Field): void => {
    field.composing = false;
    field.check();
    hooks.leave.run(field);
    field.feedback.leave();
    void field.settled();
    field.show();
    live.drain();
    live.painter.afterPress(() => live.summary.loosen());
  };

  const edit = (field: Field, event: Event): void => {
    if (field.composing || (event as InputEvent).isComposing) return;
    // `change` follows `input`, by which time the edit is old news; some autofills send it alone.
    if (event.type === 'change' && !field.hasNewInput()) return;
    field.feedback.edit();
    field.check();
    live.drain();
    hooks.edit.run(field, event);
    // Safari does not focus a box or a button that is clicked, so the visitor never leaves it.
    if (/^(?:box|radio|file)/.test(field.spec.kind) && root.activeElement !== event.target) leave(field);
  };

  on('input', edit);
  on('change', edit);
  on('compositionstart', (field) => (field.composing = true));
  on('compositionend', (field, event) => {
    field.composing = false;
    edit(field, event);
  });
  on('focusout', (field, { target, relatedTarget }) => {
    // The focus also goes out when the whole window loses it.
    const stays = root.activeElement === target || (relatedTarget && live.fieldAt(relatedTarget) === field);
    const pressed = live.painter.pressed?.closest('label')?.control;
    if (!stays && !(pressed && live.fieldAt(pressed) === field)) leave(field);
  });

  root.addEventListener(
    'reset',
    (event) => {
      if (event.target !== live.form) return;
      if (live.outsiders.outlastReset()) return event.preventDefault();
      // The controls are reset after the event. A script's reset is over by the next microtask, and a click's by the next task.
      live.resetting = event;
      live.later();
      void nextTask().then(() => live.settle());
    },
    { capture: true, signal: live.signal },
  );
}
