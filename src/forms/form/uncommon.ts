// Notices markup that may need a part. It errs on the side of yes; parts/index.ts decides which, if any.
import { isCheckable } from '../../core/markup/controls.ts';
import { CONTROL_ATTRIBUTE } from '../../core/markup/sketch.ts';
import type { Field } from '../field/field.ts';
import type { LiveForm } from './live-form.ts';

const MARKUP =
  'details,val-repeat,val-step,val-review,val-help,label val-field,val-field[disabled],val-field>[slot]:not([data-val-made],.val-message),[step],[validates],[data-validation],[data-show-if],[data-customrules],[rules*=strength i],[warn*=strength i],p:empty,val-field+br,[name^=“],[name^=”]';
const COMMON_ATTRIBUTE =
  /^(?:label|type|hint|value|rules|warn|message|validate-on|summary|class|style|id|lang|(?:data|aria)-.*|message-(?!t|container).*)$/;
const COMMON_TYPE = /^(?:text|textarea|search|tel|password|email|url|number|date|select|radio|checkbox|hidden)$/;

const hasUncommon = (attributes: Map<string, string>): boolean =>
  [...attributes.keys()].some((name) => !COMMON_ATTRIBUTE.test(name) && !CONTROL_ATTRIBUTE.test(name));

/** Whether a library that morphs and caches the page's markup is at work. */
export const isRedrawn = (): boolean => 'Turbo' in window || 'htmx' in window;

/** Whether the field's controls need parts/rare-controls.ts to be read rightly. */
export const isRare = ({ spec, controls }: Field): unknown =>
  !COMMON_TYPE.test(spec.type) ||
  (controls[1] && (!isCheckable(spec.type) || (spec.kind === 'boxes' && controls.some(({ required }) => required))));

export const isUncommonForm = ({ host, form, empty, overfull, attributes, region }: LiveForm): unknown =>
  !host ||
  // The parser may not have come to the form, or to a field's control.
  ((!form || empty[0]) && document.readyState !== 'loading') ||
  overfull ||
  hasUncommon(attributes) ||
  isRedrawn() ||
  region.querySelector(MARKUP);

export function isUncommonField(field: Field): unknown {
  const { host, spec, controls, live } = field;
  return (
    (host && (!spec.label || (!field.ownsControls && host.matches('[label],[hint]')))) ||
    spec.name.length > 64 ||
    isRare(field) ||
    (controls[0]!.ariaInvalid && !field.feedback.shown[0]) ||
    hasUncommon(spec.attributes) ||
    live.root.getElementById(`${spec.name}_w`)
  );
}

/** Asked just before a frame, when the site's style sheets have loaded and styles are due to be computed anyway. */
export function undoResets(): void {
  const style = getComputedStyle(document.documentElement);
  if (style.getPropertyValue('--bs-blue') || style.getPropertyValue('--tw-ring-color'))
    void import('../parts/resets.ts');
}
