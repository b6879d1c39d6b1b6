// Files, custom elements and fields of several parts: how their controls are read and written.
import '../../core/markup/rare-controls.ts';
import { splitOver } from '../../core/markup/split-field.ts';
import { rareKinds } from '../field/controls.ts';
import { fieldOf } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';
import { adoptLooks } from '../looks.ts';
import { rareLooks } from './rare-looks.ts';

rareKinds.file = {
  read(controls) {
    const files = controls.flatMap((control) => [...control.files!]);
    return { files, entries: files.map(({ name }) => name) };
  },
  write([control], value) {
    const list = new DataTransfer();
    for (const file of [value].flat()) if (file instanceof File) list.items.add(file);
    control!.files = list.files;
  },
};

rareKinds.element = {
  read([control]) {
    const { validity, validationMessage, checked, value } = control!;
    const rule = validity?.valueMissing ? 'required' : 'custom';
    return {
      entries: [checked === false ? '' : `${value ?? ''}`],
      failure: validity?.valid === false ? { rule, params: {}, message: validationMessage } : undefined,
    };
  },
  write([control], value) {
    if (typeof value === 'boolean') control!.checked = value;
    else control!.value = value as string;
  },
};

rareKinds.parts = rareKinds.date = {
  write(controls, value, spec) {
    splitOver(controls, `${value ?? ''}`, spec).forEach((part, at) => {
      const control = controls[at]!;
      control.value = part;
      // A select may offer `3` for `03`.
      if (control.value !== part) control.value = `${+part}`;
    });
  },
};

export function attach(live: LiveForm): void {
  adoptLooks(live.root, rareLooks);
  live.hooks.read.add((field) => {
    const control = field.controls[0]!;
    if (field.spec.kind !== 'element' || customElements.get(control.localName)) return;
    void customElements.whenDefined(control.localName).then(() => {
      // Only now has it a `value` setter to watch, which a control that is new to us gets.
      fieldOf.delete(control);
      live.rescan([field]);
    });
  });
  live.rescan(live.fields);
}
