// Follows what the visitor does in a form's fields.
import { nextTask } from '../dom.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

export function followVisitor(live: LiveForm): void {
  const { root, hooks, painter } = live;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    react: (field: Field, event: HTMLElementEventMap[Type]) => unknown,
  ) =>
    live.listen(type, (event) => {
      const field = live.fieldAt(event.target);
      if (field) react(field, event);
    });

  const leave = (field: Field): void => {
    field.composing = false;
    field.check();
    hooks.leave.run(field);
    field.feedback.leave();
    void field.settled();
    field.show();
    live.drain();
    painter.afterPress(() => live.summary.loosen());
  };

  const edit = (field: Field, event: Event): void => {
    // `change` follows `input`, by which time the edit is old news; some autofills send it alone.
    if (field.composing || (event.type === 'change' && !field.check())) return;
    field.feedback.edit();
    if (!field.check()) field.show();
    live.drain();
    hooks.edit.run(field, event);
    // Safari does not focus a box or a button that is clicked, so the visitor never leaves it.
    // One tick among several boxes may not be the last, so those wait for the submit.
    if (/box$|radio|file/.test(field.spec.kind) && root.activeElement !== event.target) leave(field);
  };

  // Generated controls keep browsers from restoring the form after Back.
  const remember = (cameBack?: boolean) =>
    import('../parts/back.ts').then(
      (part) => part.remember(live, cameBack),
      () => {},
    );
  const onFirstEdit = () =>
    hooks.edit.delete(onFirstEdit) && live.fields.some(({ ownsControls }) => ownsControls) && remember();
  hooks.edit.add(onFirstEdit);
  if (
    (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)?.type === 'back_forward'
  )
    void remember(true);

  on('input', edit);
  on('change', edit);
  on('compositionstart', (field) => (field.composing = true));
  on('compositionend', (field, event) => {
    field.composing = false;
    edit(field, event);
  });
  on('focusout', (field, { target, relatedTarget }) => {
    // The focus also goes out when the whole window loses it, and for a moment when a label is pressed.
    if (
      root.activeElement !== target &&
      live.fieldAt(relatedTarget ?? painter.pressed?.closest('label')?.control) !== field
    )
      leave(field);
  });

  live.listen('reset', (event) => {
    if (event.target !== live.form) return;
    // React resets a form after its action, even one that came back with errors.
    // It does so before the code that shows them has arrived.
    const refused = live.outlastsReset?.() ?? Object.keys(live.host?.serverErrors ?? {})[0];
    if (refused && /__react/.test(`${Object.keys(live.form!)}`)) return event.preventDefault();
    // The controls are reset after the event. A script's reset is over by the next microtask, and a click's by the next task.
    live.resetting = event;
    live.later();
    void nextTask().then(() => live.settle());
  });
}
