import { FieldGraph } from '../../core/field-graph.ts';
import { attributesOf } from '../../core/markup/markup.ts';
import { messageAttributes } from '../../core/messages.ts';
import type { Values } from '../../core/names.ts';
import { registry, type NamedRule } from '../../core/registry.ts';
import { localeAt, type Root } from '../dom.ts';
import { fieldOf, type Field } from '../field/field.ts';
import { adoptLooks } from '../looks.ts';
import type { ValForm } from '../val-form.ts';
import { makeHooks } from './hooks.ts';
import { Loader } from './loader.ts';
import { MarkupWatch } from './markup-watch.ts';
import { Mistakes } from './mistakes.ts';
import { Outsiders } from './outsiders.ts';
import { Painter } from './painter.ts';
import { place, type Placement } from './placement.ts';
import { Roster } from './roster.ts';
import { SubmitGuard } from './submit-guard.ts';
import { Summary } from './summary.ts';
import { writeValues } from './values.ts';
import { followVisitor } from './visitor.ts';

/** Whatever depends on fields: another field, or a part's condition or sum. */
export interface Watcher {
  /** One of the fields that it looked up has changed. */
  outdate?(): void;
  check(): void;
}

/** The live form of each `<val-form>`, each `<form>`, and each root with fields that are in no form. */
export const liveFormOf = new WeakMap<Node, LiveForm>();

/**
 * The fields of one form while it is on a page, and the order of the work among them. It belongs to a `<val-form>`,
 * or has no `host` and stands behind the `<val-field>`s of a plain form.
 */
export class LiveForm {
  readonly #abort = new AbortController();
  /** Aborted when the form leaves the page. */
  readonly signal = this.#abort.signal;
  readonly host?: ValForm;
  readonly root: Root;
  form: HTMLFormElement | null;
  kind?: Placement['kind'];
  locale = '';
  /** The host's attributes, and the `message-*` among them. */
  attributes = new Map<string, string>();
  messages?: Map<string, string>;
  rules?: Map<string, NamedRule>;
  /** A reset whose effect has not been taken in yet. */
  resetting?: Event;
  readonly graph = new FieldGraph<Field, Watcher>();
  readonly hooks = makeHooks();
  readonly loader = new Loader(this);
  readonly mistakes = new Mistakes(this);
  readonly outsiders = new Outsiders(this);
  readonly summary = new Summary(this);
  readonly painter = new Painter(this);
  readonly guard: SubmitGuard;
  readonly #roster = new Roster(this);
  readonly #markup = new MarkupWatch(this);
  readonly #queue = new Set<Watcher>();
  #needsScan = true;
  #scheduled = false;
  #reading = false;
  #draining = false;

  constructor(root: Root, host?: ValForm, form: HTMLFormElement | null = null) {
    this.root = root;
    this.host = host;
    this.form = form;
    this.guard = new SubmitGuard(this);
    liveFormOf.set(host ?? form ?? root, this);
    if (!host) this.#markup.watch([form ?? root]);
    adoptLooks(root);
    followVisitor(this);
    registry.listeners.add(this.#onDefinition);
    document.addEventListener('readystatechange', () => this.rescan(), { signal: this.signal });
    this.later();
  }

  /** In document order. */
  get fields(): readonly Field[] {
    return this.#roster.fields;
  }

  has(field: Field): boolean {
    return field.live === this && this.#roster.members.has(field);
  }

  /** The field of this form that a host or a control belongs to. */
  fieldAt(target: EventTarget): Field | undefined {
    const field = fieldOf.get(target);
    return field && this.has(field) ? field : undefined;
  }

  quietly(write: () => void): void {
    this.#markup.quietly(write);
  }

  /** Asks for the markup to be gone through again, and for `stale` fields to be read anew. */
  rescan(stale: readonly Field[] = []): void {
    this.#needsScan = true;
    for (const field of stale) this.#roster.stale.add(field);
    this.later();
  }

  reread(field: Field): void {
    this.#roster.stale.add(field);
    this.later();
  }

  /** Has `watcher` checked at the next `drain`, and at the latest in a microtask. */
  enqueue(watcher: Watcher): void {
    this.#queue.add(watcher);
    if (!this.#draining) this.later();
  }

  enqueueDependants(field: Field): void {
    this.graph.eachDependant(field, (watcher) => {
      if (watcher === field) return;
      watcher.outdate?.();
      this.enqueue(watcher);
    });
  }

  changed(field: Field): void {
    this.enqueueDependants(field);
    this.hooks.change.run(field);
  }

  /** Settles soon. The parser runs microtasks before each custom element, so while it works a task is the better wait. */
  later(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    (document.readyState === 'loading' ? setTimeout : queueMicrotask)(() => {
      this.#scheduled = false;
      this.settle();
    });
  }

  /** Does all the work that is waiting, now. */
  settle(): void {
    if (this.#reading || this.signal.aborted) return;
    this.#markup.catchUp();
    if (this.#needsScan || this.#roster.stale.size) {
      this.#reading = true;
      try {
        this.#read();
      } finally {
        this.#reading = false;
      }
    }
    if (this.resetting?.eventPhase === Event.NONE) this.#reset();
    this.drain();
  }

  drain(): void {
    if (this.#draining || !this.#queue.size) return;
    this.#draining = true;
    try {
      for (const watcher of this.#queue) {
        this.#queue.delete(watcher);
        watcher.check();
      }
    } finally {
      this.#draining = false;
    }
  }

  /** Reads every control again, since autofill may have sent no event. `again` also reruns the rules, unless that means waiting. */
  checkAll(again?: boolean): void {
    this.settle();
    for (const field of this.fields) {
      const { waited, failures } = field.verdict;
      if (again && (!waited || failures.some(({ retry }) => retry))) field.outdate();
      this.#queue.add(field);
    }
    this.drain();
  }

  /** Resolves when the code for every part and rule has arrived. With `checks`, it also waits for their answers. */
  async settled(checks?: boolean): Promise<void> {
    const waitedFor = () => this.fields.filter(({ verdict }) => verdict.pending && (checks || verdict.loading));
    for (this.settle(); !this.signal.aborted && (this.loader.busy || waitedFor().length); this.settle()) {
      await Promise.all([
        this.loader.loaded(),
        ...waitedFor().map((field) => (checks ? field.settled() : field.verdict.loading)),
      ]);
      await Promise.resolve();
    }
  }

  fill(values: Values): void {
    this.settle();
    this.hooks.fill.run(values);
    this.settle();
    writeValues(this.fields, values);
    this.drain();
  }

  openDetails({ element }: Field): void {
    for (let details = element.closest('details'); details; details = details.parentElement?.closest('details') ?? null)
      details.open = true;
  }

  /** Brings a field into sight, label and all, and focuses its control. */
  focus(field: Field): void {
    const { controls, element } = field;
    this.openDetails(field);
    this.hooks.uncover.run(field);
    const open = controls.filter((control) => !control.disabled);
    (open.find((control) => control.checked || !control.value) ?? open[0])?.focus({ preventScroll: true });
    element.scrollIntoView({ block: 'center' });
  }

  drop(field: Field): void {
    this.enqueueDependants(field);
    this.graph.remove(field);
    this.graph.forget(field);
    this.#queue.delete(field);
    this.summary.update(field);
    this.mistakes.set(field.element, 'field', []);
    this.hooks.drop.run(field);
    if (field.live === this) field.stop();
  }

  close(): void {
    this.summary.hide();
    this.#abort.abort();
    registry.listeners.delete(this.#onDefinition);
    for (const node of [this.host, this.form, this.root])
      if (node && liveFormOf.get(node) === this) liveFormOf.delete(node);
    for (const field of this.fields) if (field.live === this) field.stop();
  }

  #place(host: ValForm): void {
    const { form, kind } = place(host, this.kind && { kind: this.kind, form: this.form! });
    if (form === this.form) return;
    this.form = form;
    this.kind = kind;
    this.#markup.watch(kind === 'adopted' ? [host, form] : [host]);
    if (kind === 'page') return;
    // Fields that the parser delivered first may have found their form before we did.
    const earlier = liveFormOf.get(form);
    if (!earlier?.host) earlier?.close();
    liveFormOf.set(form, this);
  }

  #read(): void {
    const { host, hooks } = this;
    let read: Field[] | undefined;
    let scanned = false;
    this.quietly(() => {
      if (!this.#needsScan) read = this.#roster.reread();
      if (read) return;
      this.#needsScan = false;
      scanned = true;
      this.locale = localeAt(host ?? this.form ?? undefined);
      if (host) {
        this.#place(host);
        this.attributes = attributesOf(host);
        this.messages = messageAttributes(this.attributes);
      }
      read = this.#roster.scan();
      // Generated controls are new, and must join the form too.
      if (this.kind === 'own') this.#place(host!);
    });
    if (!host && !this.#roster.hasHosts) return this.close();

    const asked = new Set(this.attributes.keys());
    for (const field of read!) {
      for (const name of field.spec.attributes.keys()) asked.add(name);
      this.#queue.add(field);
      hooks.read.run(field);
      if (field.feedback.touched || field.feedback.edited) field.report(true);
    }
    this.loader.useAskedFor(asked, scanned);
    if (scanned) hooks.scan.run();
    this.summary.attach();
  }

  #reset(): void {
    const cancelled = this.resetting!.defaultPrevented;
    this.resetting = undefined;
    if (cancelled) return;
    this.summary.hide();
    this.outsiders.set('server', []);
    for (const field of this.fields) {
      field.reset();
      this.#queue.add(field);
    }
    this.hooks.reset.run();
  }

  readonly #onDefinition = (changed: 'rules' | 'messages'): void => {
    for (const field of this.fields) {
      if (changed === 'messages') field.report();
      else {
        field.outdate();
        this.enqueue(field);
      }
    }
    if (changed === 'messages' && this.summary.element) this.summary.retitle();
  };
}
