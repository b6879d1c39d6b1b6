// Ties one form on a page to its model: markup and input go in, and validity and messages come out.
import type { Attributes } from '../../core/definition/definition.ts';
import type { ExternalErrors } from '../../core/external-errors.ts';
import { runningDownloads } from '../../core/check-failed.ts';
import type { CrossChecks } from '../../core/model/cross-check.ts';
import type { FieldModel } from '../../core/model/field-model.ts';
import { FormModel, type Changes } from '../../core/model/form-model.ts';
import type { Values } from '../../core/names.ts';
import { registry, type RegistryChange, type RuleTable } from '../../core/registry.ts';
import { announce } from '../announce.ts';
import { afterNextFrame, isPageLoading, memberOf, nextTask, type Root } from '../dom.ts';
import { DownloadWatch } from '../features/downloads/download-watch.ts';
import type { FormFeature } from '../features/feature.ts';
import { adoptLooks, adoptRareLooksIfUsed, undoResets } from '../looks.ts';
import { BackState } from './back.ts';
import { writeValues } from './contents.ts';
import { hasCustomRules } from './custom-rules.ts';
import { Diagnostics } from './diagnostics.ts';
import { Discovery, EMPTY_DEFINITION } from './discovery.ts';
import { ignoreStrayClicks } from './double-click.ts';
import { FeatureLoader } from './feature-loader.ts';
import { fieldOf, type FieldController } from './field-controller.ts';
import { LanguageFollower } from './language.ts';
import { markWhileLoading } from './loading-mark.ts';
import { MarkupWatch } from './markup-watch.ts';
import { Painter } from './painter.ts';
import { formControllerOf, Placement } from './placement.ts';
import { ServerErrors } from './server-errors.ts';
import { SubmitGuard } from './submit-guard.ts';
import { Summary } from './summary.ts';
import { followVisitor } from './visitor.ts';

const DEBOUNCE_MS = 300;

/** What scripts have given a `<val-form>`. */
export interface FormProperties extends CrossChecks {
  rules: RuleTable;
  serverErrors?: ExternalErrors;
  /** It is a new object whenever the property is set, even to the same schema. */
  jsonSchema?: { schema: object | string | null | undefined };
}

/** A `<val-form>`, or a plain form with `<val-field>`s in it. With neither, the fields are in no form. */
export interface FormOwner {
  host?: HTMLElement;
  plainForm?: HTMLFormElement | null;
  properties?: FormProperties;
  /** Renders the host at once. */
  redraw?(): void;
}

type Events = HTMLElementEventMap & WindowEventMap & DocumentEventMap;

export class FormController {
  readonly #abort = new AbortController();
  /** Aborted when the form leaves the page. */
  readonly signal = this.#abort.signal;
  readonly root: Root;
  /** The `<val-form>`. */
  readonly host: HTMLElement | undefined;
  readonly properties: FormProperties;
  readonly model: FormModel;

  readonly placement: Placement;
  readonly discovery: Discovery;
  readonly loader: FeatureLoader;
  readonly painter: Painter;
  readonly summary: Summary;
  readonly guard: SubmitGuard;
  readonly serverErrors: ServerErrors;
  readonly diagnostics: Diagnostics;
  readonly back: BackState;
  readonly language: LanguageFollower;
  readonly #markup: MarkupWatch;

  readonly #redraw?: () => void;
  /** The fields whose controls a script has written to. */
  readonly #written = new Set<FieldController>();
  /** A reset whose effect has not been taken in yet. */
  #resetEvent?: Event;
  #successView: 'none' | 'below' | 'instead' = 'none';
  #isUpdateScheduled = false;
  #isWorking = false;

  constructor(root: Root, { host, plainForm = null, properties = { rules: new Map() }, redraw }: FormOwner) {
    this.root = root;
    this.host = host;
    this.properties = properties;
    this.#redraw = redraw;
    this.model = new FormModel(EMPTY_DEFINITION, {
      live: true,
      rules: properties.rules,
      debounceMs: DEBOUNCE_MS,
      skipsBareControls: !host,
      onAsyncResult: () => this.update(),
      onSubmissionChange: () => this.callFeatures((feature) => feature.stateChanged?.()),
    });
    this.placement = new Placement(this, plainForm);
    this.discovery = new Discovery(this);
    this.loader = new FeatureLoader(this);
    // It must hear a submit before the guard stops it.
    if (host) new DownloadWatch(this);
    this.painter = new Painter(this);
    this.summary = new Summary(this);
    this.guard = new SubmitGuard(this);
    this.serverErrors = new ServerErrors(this);
    this.diagnostics = new Diagnostics(this);
    this.back = new BackState(this);
    this.language = new LanguageFollower(this);
    this.#markup = new MarkupWatch(this);

    adoptLooks(root);
    requestAnimationFrame(undoResets);
    // A page's first use of `Intl` takes over 10 ms. It is better spent now than in the visitor's first click.
    void afterNextFrame().then(() => new Intl.NumberFormat());
    followVisitor(this);
    ignoreStrayClicks(this);
    registry.listeners.add(this.#onRegistryChange);
    this.listen('readystatechange', () => this.requestScan(), document);
    this.requestScan();
    if (host) void markWhileLoading(this, host);
    if (properties.check || properties.schema) this.takeCrossChecks();
    if (properties.serverErrors) this.serverErrors.showWhenReady();
  }

  /** The `<form>`. */
  get element(): HTMLFormElement | null {
    return this.placement.element;
  }

  /** What holds the fields. */
  get region(): Element | Root {
    return this.placement.region;
  }

  /** In document order. */
  get fields(): readonly FieldController[] {
    return this.discovery.fields;
  }

  /** Those of the `<val-form>`. */
  get attributes(): Attributes {
    return this.discovery.attributes;
  }

  get locale(): string {
    return this.model.definition.locale;
  }

  /** Whether the `success` slot shows, and whether the form has made way for it. */
  get successView(): 'none' | 'below' | 'instead' {
    return this.#successView;
  }

  set successView(view: 'none' | 'below' | 'instead') {
    if (view === this.#successView) return;
    this.#successView = view;
    this.#redraw?.();
  }

  /** A feature or the answer of `check` is on its way. */
  get isBusy(): boolean {
    return this.loader.isBusy || this.model.crossCheck?.pending !== undefined;
  }

  includes(field: FieldController): boolean {
    return field.form === this && field.isListed;
  }

  /** The field of this form that a host or a control belongs to. */
  fieldAt(target: EventTarget | null | undefined): FieldController | undefined {
    const field = target ? fieldOf.get(target) : undefined;
    return field && this.includes(field) ? field : undefined;
  }

  fieldFor(model: FieldModel): FieldController {
    return model.owner as FieldController;
  }

  /** Listens while the form is on the page. Capturing on the window comes before every framework's listener. */
  listen<Type extends keyof Events>(type: Type, react: (event: Events[Type]) => unknown, target?: EventTarget): void {
    target ??= this.root === document ? window : this.root;
    target.addEventListener(type, react as EventListener, { capture: true, signal: this.signal });
  }

  /** Calls each feature, in the order of their table. */
  callFeatures(call: (feature: FormFeature) => void): void {
    for (const feature of this.loader.features) call(feature);
  }

  /** Has screen readers say something. */
  announce(words: string | (() => string)): void {
    const speaker = this.host ?? this.fields.find(({ host }) => host)?.host;
    if (speaker) announce(speaker, typeof words === 'string' ? () => words : words);
  }

  /** Changes the form's markup without having it scanned for that. No event may be fired meanwhile. */
  quietly(write: () => void): void {
    this.#markup.quietly(write);
  }

  /** Asks for the markup to be gone through again, and for `stale` fields to be read anew. */
  requestScan(stale: readonly FieldController[] = []): void {
    this.discovery.requestScan(stale);
    this.requestUpdate();
  }

  /** Has a field's controls read at the next update. */
  noteWrite(field: FieldController): void {
    this.#written.add(field);
    this.requestUpdate();
  }

  /** The controls are reset after the event. A script's reset is over by the next microtask, and a click's by the next task. */
  noteReset(event: Event): void {
    this.#resetEvent = event;
    this.requestUpdate();
    void nextTask().then(() => this.update());
  }

  /** Updates soon. The parser runs microtasks before each custom element, so while it works a task is the better wait. */
  requestUpdate(): void {
    if (this.#isUpdateScheduled) return;
    this.#isUpdateScheduled = true;
    const update = (): void => {
      this.#isUpdateScheduled = false;
      this.update();
    };
    if (isPageLoading()) setTimeout(update);
    else queueMicrotask(update);
  }

  /** Does all the work that is waiting, now: scans changed markup, has the model validate, and shows the results. */
  update(): void {
    // A rule or a feature may ask for a value in the middle of an update.
    if (this.#isWorking || this.signal.aborted) return;
    this.#markup.takeChanges();
    if (this.discovery.isScanDue) this.#exclusively(() => this.#scan());
    if (this.#resetEvent?.eventPhase === Event.NONE) this.#finishReset(this.#resetEvent);
    while (!this.signal.aborted) {
      this.#exclusively(() => {
        for (const field of this.#written) if (this.includes(field)) field.readControls();
        this.#written.clear();
        this.model.flush();
      });
      const changes = this.model.takeChanges();
      if (!changes) return;
      this.#show(changes);
    }
  }

  /** Updates after reading every control again, since autofill may have sent no event. */
  refresh(): void {
    for (const field of this.fields) this.#written.add(field);
    this.update();
  }

  /** Refreshes, and runs again the rules that need not be waited for. */
  recheck(): void {
    this.model.startOverIfQuick();
    this.refresh();
  }

  /** Resolves when every feature and download has arrived, and the checks of `fields` have answered. */
  async settled(fields: readonly FieldController[] = []): Promise<void> {
    while (!this.signal.aborted) {
      this.update();
      const isDownloading = runningDownloads.size > 0 && this.model.fields.some(({ waitingFor }) => waitingFor);
      const results = this.model.pendingResults(fields.map(({ model }) => model));
      if (!this.isBusy && !isDownloading && !results) return;
      await Promise.all([
        this.loader.idle(),
        this.model.crossCheck?.pending,
        // The rule that waits for a download has answered by the next task.
        isDownloading && Promise.allSettled(runningDownloads).then(nextTask),
        results,
      ]);
    }
  }

  takeCrossChecks(): void {
    const { check, schema } = this.properties;
    this.model.setCrossChecks({ check, schema });
    this.requestUpdate();
  }

  /** Fills the fields that `values` names, once the features that make rows have started. */
  fillWhenReady(values: Values): void {
    this.update();
    this.loader.afterLoading(() => writeValues(this, values));
  }

  reset(): void {
    this.update();
    this.serverErrors.clear();
    if (this.element) memberOf(this.element, 'reset').call(this.element);
    this.update();
  }

  close(): void {
    this.summary.hide();
    this.discovery.dropAll();
    this.model.stop();
    this.#abort.abort();
    registry.listeners.delete(this.#onRegistryChange);
    for (const node of [this.region, this.element])
      if (node && formControllerOf.get(node) === this) formControllerOf.delete(node);
  }

  #exclusively(work: () => void): void {
    this.#isWorking = true;
    try {
      work();
    } finally {
      this.#isWorking = false;
    }
  }

  #scan(): void {
    const read = this.discovery.scan();
    if (!this.host && !this.discovery.hasHosts) {
      this.close();
      return;
    }
    adoptRareLooksIfUsed(this.root);
    this.loader.loadNeeded();
    for (const field of read) {
      this.language.fieldRead(field);
      this.callFeatures((feature) => feature.fieldRead?.(field));
      field.readControls();
    }
    this.summary.attach();
    this.guard.markupChanged();
    this.back.markupChanged();
    this.callFeatures((feature) => feature.markupChanged?.());
    this.diagnostics.examineForm(read);
  }

  #finishReset({ defaultPrevented }: Event): void {
    this.#resetEvent = undefined;
    if (defaultPrevented) return;
    this.summary.hide();
    this.serverErrors.clear();
    this.guard.forgetLastSubmit();
    this.model.submission.reset();
    for (const field of this.fields) field.takeReset();
    this.callFeatures((feature) => feature.formReset?.());
  }

  /** Every field shows its new state before the page hears of any, since a listener may look at them all. */
  #show(changes: Changes): void {
    const changed = [...changes.fields].map(([model, change]) => ({ field: this.fieldFor(model), ...change }));
    this.quietly(() => {
      for (const { field, wasChecked } of changed) {
        field.report();
        if (wasChecked) this.diagnostics.examineField(field);
      }
    });
    if (changes.formErrors) this.callFeatures((feature) => feature.stateChanged?.());
    for (const { field, hasNewValue, wasChecked } of changed) {
      if (hasNewValue && this.includes(field)) this.callFeatures((feature) => feature.fieldChanged?.(field));
      if (wasChecked && this.includes(field)) field.emitCheck();
    }
  }

  readonly #onRegistryChange = (change: RegistryChange): void => {
    if (change === 'rules') {
      this.model.startOver();
      this.requestScan(this.fields.filter(({ controls }) => hasCustomRules(controls[0]!)));
      return;
    }
    this.model.reword();
    this.update();
    this.summary.attach();
    this.callFeatures((feature) => feature.wordsChanged?.());
  };
}
