// Behaviour that loads only on pages that use it. A form fetches this table when it sees anything uncommon.
import { MAX_NESTING } from '../../core/limits.ts';
import { stepsOf } from '../../core/names.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from '../form/live-form.ts';
import type { Part } from '../form/loader.ts';
import { isRare, isRedrawn } from '../form/uncommon.ts';

interface Entry {
  load: Part;
  /** Attributes of a field or of `<val-form>` that ask for it, separated by spaces. */
  attributes?: string;
  /** Markup in the form that asks for it. form/uncommon.ts must notice that markup too. */
  selector?: string;
  field?(field: Field): unknown;
  form?(live: LiveForm): unknown;
}

const MENDING: Entry = {
  load: () => import('./mending/index.ts'),
  selector: 'p:empty,val-field+br,[name^=“],[name^=”]',
};

const PARTS: Entry[] = [
  MENDING,
  { load: () => import('./placement.ts'), form: ({ host, form }) => host && !form },
  { load: () => import('./shared-form.ts'), form: ({ host, form, pageWide }) => form && (!host || pageWide) },
  {
    load: () => import('./rare-controls.ts'),
    attributes: 'step',
    selector: '[step],[data-validation],val-field>[slot=label]:not([data-val-made])',
    field: isRare,
  },
  {
    load: () => import('./choices.ts'),
    selector: 'val-field:is([options],[type=select i],[type=radio i],[type=fixed i],[type=trap i])',
  },
  {
    load: () => import('./labelling.ts'),
    selector: 'label val-field,val-field>[slot]:not([data-val-made],.val-message)',
    field: ({ host, spec, ownsControls }) =>
      host && (!spec.label || (!ownsControls && (spec.attributes.has('label') || spec.attributes.has('hint')))),
  },
  { load: () => import('./disabling.ts'), attributes: 'disabled' },
  { load: () => import('./rendered.ts'), selector: '[data-val-rendered]' },
  { load: () => import('./button-fields.ts'), selector: '[validates]' },
  {
    load: () => import('./copies.ts'),
    field: ({ controls, feedback, ownsControls }) =>
      (controls[0]!.ariaInvalid && !feedback.shown[0]) || (!ownsControls && controls[0]!.closest('[data-val-made]')),
  },
  { load: () => import('./details.ts'), selector: 'details' },
  { load: () => import('./redraws/index.ts'), form: isRedrawn },
  { load: () => import('./repeat/index.ts'), selector: 'val-repeat' },
  { load: () => import('./steps/index.ts'), selector: 'val-step' },
  { load: () => import('./review/index.ts'), selector: 'val-review' },
  { load: () => import('./send/index.ts'), form: ({ attributes }) => attributes.has('send') },
  { load: () => import('./draft/index.ts'), form: ({ attributes }) => attributes.has('draft') },
  { load: () => import('./tidy/index.ts'), attributes: 'datatype', selector: '[data-validation][data-datatype]' },
  { load: () => import('./submit-as.ts'), attributes: 'submit-as' },
  { load: () => import('./allow.ts'), attributes: 'allow', selector: '[data-validation][data-allow]' },
  {
    load: () => import('./strength/index.ts'),
    selector: '[rules*=strength i],[warn*=strength i],[data-validation*=strength i]',
  },
  { load: () => import('./custom-rules-attribute.ts'), selector: '[data-customrules]' },
  {
    load: () => import('./formulas/index.ts'),
    attributes: 'compute required-if',
    selector: '[show-if],[data-show-if],[data-validation]:is([data-compute],[data-required-if])',
  },
  { load: () => import('./advance/index.ts'), attributes: 'advance' },
  { load: () => import('./advance/spread.ts'), field: ({ spec }) => spec.parts },
  { load: () => import('./gate.ts'), attributes: 'gate' },
  { load: () => import('./expose-state.ts'), attributes: 'expose-state' },
  { load: () => import('./changes/index.ts'), attributes: 'mark-changes' },
  { load: () => import('./help/index.ts'), selector: 'val-help' },
  { load: () => import('./layout/index.ts'), attributes: 'layout error-layout' },
  {
    load: () => import('./messages/index.ts'),
    attributes: 'message-target message-container message-template',
    field: ({ live, spec }) => live.root.getElementById(`${spec.name}_w`),
  },
];

const diagnostics = () => import('./diagnostics.ts');

const isSuspect = ({ host, spec, verdict, ownsControls, controls }: Field): unknown =>
  verdict.suspect ||
  (host && !spec.label) ||
  stepsOf(spec.name).length > MAX_NESTING ||
  // An input whose type the browser does not know calls itself text.
  (ownsControls && controls[0]!.type === 'text' && spec.type !== 'text');

export function attach(live: LiveForm): void {
  const waiting = new Set(PARTS);
  const look = (): void => {
    const attributes = new Set(live.attributes.keys());
    for (const { spec } of live.fields) for (const name of spec.attributes.keys()) attributes.add(name);
    for (const part of waiting) {
      const asked =
        part.attributes?.split(' ').some((name) => attributes.has(name)) ||
        part.form?.(live) ||
        (part.field && live.fields.some(part.field)) ||
        (part.selector && live.region.querySelector(part.selector));
      if (!asked || !waiting.delete(part)) continue;
      // Some parts read the markup only once, so they attach after it has been mended.
      const waits = part !== MENDING && !waiting.has(MENDING);
      live.loader.use(waits ? async () => (await Promise.all([part.load(), MENDING.load()]))[0] : part.load);
    }
    // A part that is on its way may put the markup right.
    live.loader.afterLoading(() => {
      if (live.empty[0] || live.overfull || live.fields.some(isSuspect)) live.loader.use(diagnostics);
    });
  };
  live.hooks.scan.add(look);
  live.hooks.paint.add(({ verdict }) => verdict.suspect && live.loader.use(diagnostics));
  look();
}
