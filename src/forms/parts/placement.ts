// Finds or adds the form of a <val-form> that has none inside it.
import { idOf, make, setAttribute } from '../dom.ts';
import { liveFormOf, type LiveForm } from '../form/live-form.ts';

const FORM_PARTS = 'val-field,input,select,textarea,button,fieldset,output';
const OWN = 'data-val-own';

/** A CMS may have closed the tag early, and left empty paragraphs and line breaks before the form. */
function formJustAfter(host: Element): HTMLFormElement | undefined {
  for (let element: Element | null = host; element;) {
    const next: Element | null = element.nextElementSibling;
    if (next instanceof HTMLFormElement) return next;
    if (next && (!/^(?:p|br)$/.test(next.localName) || next.textContent.trim())) return;
    element = next ?? element.parentElement?.closest('p') ?? null;
  }
}

function join(host: HTMLElement, form: HTMLFormElement): void {
  const id = form.getAttribute('id') ?? idOf(form);
  for (const name of ['action', 'method', 'enctype', 'target']) setAttribute(form, name, host.getAttribute(name));
  if (!form.parentNode) host.append(form);
  for (const element of host.querySelectorAll(':not(form,[form])')) {
    if (element.matches(FORM_PARTS) || 'formAssociated' in element.constructor) element.setAttribute('form', id);
  }
}

function unjoin(host: HTMLElement, form: HTMLFormElement): void {
  for (const element of host.querySelectorAll(`[form="${form.getAttribute('id')}"]`)) element.removeAttribute('form');
  host.removeChild(form);
}

export function attach(live: LiveForm): void {
  const host = live.host!;
  // A page restored from a cache of its markup has the form already.
  const own =
    host.querySelector<HTMLFormElement>(`[${OWN}]`) ?? (make('form', { hidden: '', [OWN]: '' }) as HTMLFormElement);

  // Safe to repeat, which also repairs what a re-render undid.
  live.findForm = (inner) => {
    const page = !inner && host.closest('form');
    const adopted = !inner && !page && !host.querySelector(FORM_PARTS) && formJustAfter(host);
    const form = inner || page || adopted || own;
    live.pageWide = !!page;
    live.region = adopted || host;
    if (form === own) join(host, own);
    else if (own.parentNode) unjoin(host, own);
    if (adopted) setAttribute(adopted, 'data-val-form', '');
    // Fields in an adopted form have found it before we did.
    const earlier = liveFormOf.get(form);
    if (!page && earlier && !earlier.host) earlier.close();
    return form;
  };
  // Generated controls are new, and must join the form too.
  live.hooks.scan.add(() => live.form === own && live.quietly(() => join(host, own)));
  live.rescan();
}
