import { idOf, make, setAttribute } from '../dom.ts';

/** Which form a `<val-form>` looks after. */
export interface Placement {
  /** `inner`: its child. `own`: one that it added. `page`: a page-wide one around it. `adopted`: the one just after it. */
  kind: 'inner' | 'own' | 'page' | 'adopted';
  form: HTMLFormElement;
}

const FORM_PARTS = 'val-field,input,select,textarea,button,fieldset,output';

/** A CMS may have closed the tag early, and left empty paragraphs and line breaks before the form. */
function formJustAfter(host: Element): HTMLFormElement | undefined {
  for (let element: Element | null = host; element;) {
    const next: Element | null = element.nextElementSibling;
    if (next instanceof HTMLFormElement) return next;
    if (next && (!/^(?:p|br)$/.test(next.localName) || next.textContent.trim())) return;
    element = next ?? element.parentElement?.closest('p') ?? null;
  }
}

function find(host: HTMLElement, own?: HTMLFormElement): Placement {
  const inner = [...host.querySelectorAll('form')].find((form) => form !== own && !form.hasAttribute('data-val-own'));
  if (inner) return { kind: 'inner', form: inner };
  const page = host.closest('form');
  if (page) return { kind: 'page', form: page };
  const adopted = !host.querySelector(FORM_PARTS) && formJustAfter(host);
  if (adopted) return { kind: 'adopted', form: adopted };
  // A page restored from a cache of its markup has the form already.
  return {
    kind: 'own',
    form: own ?? host.querySelector('form') ?? (make('form', { hidden: '', 'data-val-own': '' }) as HTMLFormElement),
  };
}

/** Finds the form, and sets it up. Safe to repeat, which also repairs what a re-render undid. */
export function place(host: HTMLElement, before?: Placement): Placement {
  const own = before?.kind === 'own' ? before.form : undefined;
  const placement = find(host, own);
  const { kind, form } = placement;
  if (own && own !== form) {
    for (const element of host.querySelectorAll(`[form="${own.getAttribute('id')}"]`)) element.removeAttribute('form');
    own.remove();
  }
  if (kind !== 'page') setAttribute(form, 'novalidate', '');
  if (kind === 'adopted') setAttribute(form, 'data-val-form', '');
  if (kind === 'own') {
    const id = form.getAttribute('id') ?? idOf(form);
    for (const name of ['action', 'method', 'enctype', 'target']) setAttribute(form, name, host.getAttribute(name));
    if (!form.parentNode) host.append(form);
    for (const element of host.querySelectorAll(':not([form])')) {
      if (element.matches(FORM_PARTS) || 'formAssociated' in element.constructor) element.setAttribute('form', id);
    }
  }
  return placement;
}
