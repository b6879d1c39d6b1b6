import type { PostedField as Member } from '../core/expressions/apply.ts';
import { judge, type Verdict } from '../core/judge.ts';
import type { FieldSpec } from '../core/markup/field-spec.ts';
import { word } from '../core/messages.ts';
import type { Values } from '../core/names.ts';
import type { Input } from '../core/reading.ts';
import type { Failure, FieldError } from '../core/rule.ts';
import type { Scope } from '../core/scope.ts';
import type { Slot } from './layout.ts';
import type { PostedForm } from './posted-form.ts';
import type { Tag } from './tree.ts';

const refuseToFetch: Scope['remote'] = ({ url }) => {
  throw new Error(
    `The rule “remote:${url}” needs the remote option, because fieldkeeper/server makes no network call.`,
  );
};

/** One field of one post, and the scope of its rules. */
export class PostedField implements Member {
  declare readonly slot: Slot;
  declare readonly form: PostedForm;
  declare spec: FieldSpec;
  declare verdict: Verdict;
  declare hidden: boolean;

  constructor(slot: Slot, form: PostedForm) {
    this.slot = slot;
    this.form = form;
    this.spec = slot.spec;
    this.hidden = false;
  }

  get element(): Tag {
    return this.slot.written.element;
  }

  get controls(): Tag[] {
    return this.slot.written.controls;
  }

  get locale(): string {
    return this.slot.written.locale;
  }

  get skipped(): boolean {
    return this.slot.written.skipped;
  }

  /** Whether a browser would have posted it. */
  get sent(): boolean {
    return this.slot.sent && !this.hidden;
  }

  get timeZone(): string | undefined {
    return this.form.options.timeZone;
  }

  get remote(): Scope['remote'] {
    return this.form.options.remote ?? refuseToFetch;
  }

  get values(): Values {
    return this.form.sharedValues;
  }

  setting(name: string): string | undefined {
    return this.spec.attributes.get(name) ?? this.form.written.attributes.get(name);
  }

  find(name: string): PostedField[] {
    return this.form.find(name, this.spec.name);
  }

  /** Takes `input` as far as its typed value. */
  read(input: Input): void {
    this.verdict = this.slot.written.shortcut.read(this.spec, input, this) ?? judge(this.spec, input, this, true);
  }

  /** Runs the rules. */
  check(): void {
    const { spec, verdict } = this;
    if (!this.slot.written.shortcut.check(spec, verdict, this)) this.verdict = judge(spec, verdict.reading.input, this);
  }

  word(failure: Failure): FieldError {
    const { spec, slot } = this;
    const quoting = (text: string) => word(failure, spec, text, this, this.form.written.attributes);
    // With no label, a message has the field's name, which differs from row to row.
    const message = spec.label && slot.written.shortcut.messageFor(failure, quoting);
    if (message) return { field: spec.name, rule: failure.rule, params: failure.params, message };
    return quoting(this.verdict.reading.input.entries.join(' ').trim());
  }
}
