import { FieldGraph } from '../../core/field-graph.ts';
import { attributesOf, type Page } from '../../core/markup/markup.ts';
import type { Sketch } from '../../core/markup/sketch.ts';
import { registry, type NamedRule } from '../../core/registry.ts';
import type { FieldError } from '../../core/rule.ts';
import { localeAt, pageOf, setAttribute, type Root } from '../dom.ts';
import { inputOf, type Control } from '../field/controls.ts';
import { fieldOf, type Field } from '../field/field.ts';
import { adoptLooks } from '../looks.ts';
import type { ValForm } from '../val-form.ts';
import { keepValidityCurrent } from './current-validity.ts';
import { makeHooks } from './hooks.ts';
import { Loader } from './loader.ts';
import { MarkupWatch } from './markup-watch.ts';
import { Painter } from './painter.ts';
import { dropField, findFields, listFields, readFields, type Roster } from './roster.ts';
import { isUncommonForm, undoResets } from './uncommon.ts';
import { SubmitGuard } from './submit-guard.ts';
import { Summary } from './summary.ts';
import { entriesOf } from './values.ts';
import { followVisitor } from './visitor.ts';

/** Whatever depends on fields: another field, or a part's condition or sum. */
export interface Watcher {
  /** Set when one of the fields that it looked up has changed. */
  outdated?: boolean;
  check(): unknown;
}

/** The live form of each `<val-form>`, each `<form>`, and each root with fields that are in no form. */
export const liveFormOf = new WeakMap<Node, LiveForm>();

const parts = () => import('../parts/index.ts');

/**
 * The fields of one form while it is on a page, and the order of the work among them. It belongs to a `<val-form>`,
 * or has no `host` and stands behind the `<val-field>`s of a plain form.
 */
export class LiveForm {
  declare readonly host?: ValForm;
  declare readonly root: Root;
  declare form: HTMLFormElement | null;
  /** What holds the fields. */
  declare region: Element | Root;
  /** The form is around the host, and has more in it than ours. */
  declare pageWide?: boolean;
  declare locale: string;
  declare rules?: Map<string, NamedRule>;
  /** `<val-field>`s that hold no control. */
  declare empty: Field[];
  declare overfull: boolean;
  /** A reset whose effect has not been taken in yet. */
  declare resetting?: Event;
  // Parts supply these.
  declare findForm?: (inner: HTMLFormElement | null) => HTMLFormElement;
  declare sketchMissing?: (host: HTMLElement, controls: Control[], page: Page) => Sketch[];
  declare fieldsFor?: (submitter: HTMLElement | null) => readonly Field[] | undefined;
  declare outlastsReset?: () => boolean;
  declare readonly guard: SubmitGuard;
  declare readonly painter: Painter;

  readonly #abort = new AbortController();
  /** Aborted when the form leaves the page. */
  readonly signal = this.#abort.signal;
  /** In document order. */
  fields: readonly Field[] = [];
  /** The names and values that `fields` give. A part may wrap it, to add what no field stands for. */
  entriesOf = entriesOf;
  /** The host's. */
  attributes = new Map<string, string>();
  /** Errors that belong to no field, by their source. */
  readonly loose = new Map<string, FieldError[]>();
  readonly graph = new FieldGraph<Field, Watcher>();
  readonly hooks = makeHooks();
  readonly loader = new Loader(this);
  readonly summary = new Summary(this);
  readonly #markup: MarkupWatch;
  readonly #queue = new Set<Watcher>();
  /** The fields whose markup has changed, while a scan is due. */
  #stale?: Set<Field>;
  #scheduled = false;
  #reading = false;
  #draining = false;

  constructor(root: Root, host?: ValForm, form: HTMLFormElement | null = null) {
    this.root = root;
    this.host = host;
    this.form = form;
    this.region = host ?? form ?? root;
    this.painter = new Painter(this);
    this.guard = new SubmitGuard(this);
    this.#markup = new MarkupWatch(this);
    liveFormOf.set(this.region, this);
    adoptLooks(root);
    requestAnimationFrame(undoResets);
    followVisitor(this);
    registry.listeners.add(this.#onDefinition);
    this.listen('readystatechange' as 'change', () => this.rescan(), document);
    this.rescan();
  }

  /** Listens while the form is on the page. Capturing on the window comes before every framework's listener. */
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    react: (event: HTMLElementEventMap[Type]) => unknown,
    target: EventTarget = this.root === document ? window : this.root,
  ): void {
    target.addEventListener(type, react as EventListener, { capture: true, signal: this.signal });
  }

  has(field: Field): boolean {
    return field.live === this && !this.signal.aborted && this.graph.has(field);
  }

  /** The field of this form that a host or a control belongs to. */
  fieldAt(target: EventTarget | null | undefined): Field | undefined {
    const field = fieldOf.get(target!);
    return field && this.has(field) ? field : undefined;
  }

  /** Changes the form's markup without waking a scan. */
  quietly(write: () => void): void {
    this.#markup.quietly(write);
  }

  /** Fetches the table of parts, which knows what uncommon markup needs. */
  useParts(): void {
    this.loader.use(parts);
  }

  /** Asks for the markup to be gone through again, and for `stale` fields to be read anew. */
  rescan(stale: readonly Field[] = []): void {
    this.#stale ??= new Set();
    for (const field of stale) this.#stale.add(field);
    this.later();
  }

  /** Has `watcher` checked at the next `drain`, and at the latest in a microtask. */
  enqueue(watcher: Watcher): void {
    this.#queue.add(watcher);
    if (!this.#draining && !this.#reading) this.later();
  }

  enqueueDependants(field: Field): void {
    this.graph.eachDependant(field, (watcher) => {
      if (watcher === field) return;
      watcher.outdated = true;
      this.enqueue(watcher);
    });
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
    this.#markup.quietly();
    if (this.#stale) {
      this.#reading = true;
      try {
        this.#scan(this.#stale);
      } finally {
        this.#reading = false;
      }
    }
    if (this.resetting?.eventPhase === 0) this.#reset();
    this.drain();
  }

  drain(): void {
    if (this.#draining) return;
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

  /**
   * Reads every control again, since autofill may have sent no event. `again` also reruns the rules, unless that means
   * waiting: the same text may get another answer, or other words, once the form's attributes or another label change.
   */
  checkAll(again?: boolean): void {
    this.settle();
    for (const field of this.fields) {
      const { stopper, failures } = field.verdict;
      if (again && (!stopper || failures[0]?.retry)) field.outdated = true;
      this.#queue.add(field);
    }
    this.drain();
  }

  /** Resolves when the code for every part and rule has arrived, and the checks of `fields` have answered. */
  async settled(fields: readonly Field[] = []): Promise<void> {
    for (;;) {
      this.settle();
      const loading = this.fields.flatMap(({ verdict }) => verdict.loading?.catch(() => {}) ?? []);
      if (!this.loader.busy && !loading[0] && !fields.some(({ verdict }) => verdict.pending)) return;
      await Promise.all([
        new Promise<void>((resolve) => this.loader.afterLoading(resolve)),
        ...loading,
        ...fields.map((field) => field.settled()),
      ]);
    }
  }

  /** Brings a field into sight, label and all, and focuses its control. */
  focus(field: Field): void {
    const { controls, element } = field;
    this.hooks.uncover.run(field);
    (controls.find(({ checked, value }) => checked || !value) ?? controls.find(({ disabled }) => !disabled))?.focus({
      preventScroll: true,
    });
    element.scrollIntoView({ block: 'center' });
  }

  close(): void {
    this.summary.hide();
    for (const field of this.fields) dropField(this, field);
    this.#abort.abort();
    registry.listeners.delete(this.#onDefinition);
    for (const node of [this.region, this.form!]) if (liveFormOf.get(node) === this) liveFormOf.delete(node);
  }

  #scan(stale: Set<Field>): void {
    const { host, root } = this;
    const page = pageOf(root);
    const isStale = (field: Field) => stale.has(field) || !this.has(field);
    let found!: Roster;
    this.quietly(() => {
      if (host) {
        const inner = host.querySelector<HTMLFormElement>('form:not([data-val-own])');
        const form = (this.form = this.findForm?.(inner) ?? inner);
        this.attributes = attributesOf(host);
        if (form && !this.pageWide) {
          setAttribute(form, 'novalidate', '');
          liveFormOf.set(form, this);
        }
        this.#markup.watch(host);
      }
      if (this.form) keepValidityCurrent(this.form);
      this.#markup.watch(this.region);
      found = findFields(this, page, isStale);
    });
    this.#stale = undefined;
    this.locale = localeAt(host ?? this.form);
    listFields(this, found);
    if (!host && ![...found.keys()].some((field) => field.host?.getRootNode() === root)) return this.close();
    readFields(this, found, page, isStale);
    this.summary.attach();
    if (isUncommonForm(this)) this.useParts();
    this.hooks.scan.run();
  }

  #reset(): void {
    const cancelled = this.resetting!.defaultPrevented;
    this.resetting = undefined;
    if (cancelled) return;
    this.summary.hide();
    for (const field of this.fields) {
      field.start = inputOf(field.controls, field.spec);
      field.feedback.reset();
      field.outdated = true;
      this.#queue.add(field);
    }
    this.hooks.reset.run();
  }

  readonly #onDefinition = (changed: 'rules' | 'messages'): void => {
    for (const field of this.fields) {
      if (changed === 'messages') field.report();
      else {
        field.outdated = true;
        this.enqueue(field);
      }
    }
    this.summary.attach();
  };
}
