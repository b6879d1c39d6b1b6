// Turns what an owner pasted, from a few fields to a whole page, into a form that sends to an inbox.
import { parse, serialize, serializeOuter } from 'parse5';
import {
  ancestryOf,
  attributeOf,
  elementsIn,
  remove,
  setAttribute,
  textIn,
  unwrap,
  wrap,
  type Element,
} from './tree.ts';

export interface Published {
  /** The form and what was pasted around it. Of a whole page, the form alone. */
  markup: string;
  /** The style sheets that stood outside `markup`. */
  styles: string;
  lang: string;
  title: string | undefined;
  hasHeading: boolean;
  /** What the form's `success` slot holds. */
  thanks: string | undefined;
  /** The submit buttons that post under a name. */
  buttons: { name: string; value: string; label: string }[];
  /** The lines of the controls that post nothing, for want of a name. */
  namelessLines: number[];
  /** A line for each formula, and each number in the markup that a formula may read, such as a `data-price`. */
  prices: string[];
}

/** What the tags assume on a page with no `lang`. */
const DEFAULT_LANG = 'en-US';
const OWN_SCRIPT = /fieldkeeper(?:\.classic)?\.js/;

const CONTROLS = ['input', 'select', 'textarea'];

const hasType = (element: Element, ...types: string[]): boolean =>
  types.includes(attributeOf(element, 'type')?.trim().toLowerCase() ?? '');

/** Gives a `<val-form>` with a `<form>` in it, whichever of the two the markup had. */
function completeForm(body: Element): { host: Element; form: Element } {
  const [host] = elementsIn(body, 'val-form');
  const [inner] = host ? elementsIn(host, 'form') : [];
  if (host && inner) return { host, form: inner };

  const hasFields = (element: Element): boolean => elementsIn(element, 'val-field', ...CONTROLS).length > 0;
  if (host && hasFields(host)) {
    for (const around of ancestryOf(host)) if (around.tagName === 'form') unwrap(around);
    const isSlotted = (node: Element['childNodes'][0]): boolean =>
      'tagName' in node && Boolean(attributeOf(node, 'slot'));
    return {
      host,
      form: wrap(
        host.childNodes.filter((node) => !isSlotted(node)),
        'form',
      ),
    };
  }

  // A CMS may have closed the `<val-form>` early, and left it empty.
  const forms = elementsIn(body, 'form');
  const form =
    forms.find((each) => elementsIn(each, 'val-field').length > 0) ?? forms[0] ?? wrap(body.childNodes, 'form');
  const wrapper = wrap([form], 'val-form');
  if (host) {
    wrapper.attrs = host.attrs;
    unwrap(host);
  }
  return { host: wrapper, form };
}

/**
 * Whether a control will post nothing for lack of a name. A `<val-field>` or a repeat may name it, and a control in a
 * template is taken to be a repeat's.
 */
function isNameless(control: Element): boolean {
  const namers = ancestryOf(control).filter(({ tagName }) => tagName === 'val-field' || tagName === 'val-repeat');
  const isInTemplate = ancestryOf(control).at(-1)!.tagName !== 'html';
  const hasName = isInTemplate || [control, ...namers].some((each) => attributeOf(each, 'name'));
  return !hasName && !hasType(control, 'submit', 'image', 'button', 'reset', 'hidden');
}

function namedButtonOf(button: Element): Published['buttons'] {
  const [name, value = ''] = [attributeOf(button, 'name'), attributeOf(button, 'value')];
  const label = textIn(button).replace(/\s+/g, ' ').trim() || value;
  return name && !hasType(button, 'button', 'reset') ? [{ name, value, label }] : [];
}

function pricesIn(form: Element): string[] {
  return elementsIn(form).flatMap((element) => {
    const identity = ['name', 'value'].map((name) => attributeOf(element, name) ?? '').join('=');
    const isConstant = hasType(element, 'hidden', 'fixed') || attributeOf(element, 'readonly') !== undefined;
    const isPrice = ({ name, value }: Element['attrs'][0]): boolean =>
      name === 'compute' || (/\d/.test(value) && (name.startsWith('data-') || (name === 'value' && isConstant)));
    const subject = element.tagName === 'option' && identity === '=' ? textIn(element).trim() : identity;
    return element.attrs.filter(isPrice).map(({ name, value }) => `${subject} ${name} ${value}`);
  });
}

const buttonsIn = (form: Element): Element[] =>
  elementsIn(form).filter((each) => each.tagName === 'button' || hasType(each, 'submit', 'image'));

/** Points the form at an inbox, with script and without, and removes whatever would send it elsewhere. */
function sendToInbox(host: Element, form: Element, action: string): void {
  setAttribute(host, 'send', 'inbox');
  for (const name of ['action', 'method', 'collection']) setAttribute(host, name);
  setAttribute(form, 'action', action);
  setAttribute(form, 'method', 'post');
  // Without script, a browser posts in the encoding of the page that the snippet is on.
  setAttribute(form, 'accept-charset', 'utf-8');
  // Without script a condition hides nothing, and the browser would ask for an answer that the inbox does not need.
  const hasConditions = elementsIn(form).some(({ attrs }) =>
    attrs.some(({ name }) => /^(?:data-)?show-if$/.test(name)),
  );
  if (hasConditions) setAttribute(form, 'novalidate', '');
  const hasFiles = elementsIn(form).some((element) => hasType(element, 'file'));
  setAttribute(form, 'enctype', hasFiles ? 'multipart/form-data' : undefined);
  for (const button of buttonsIn(form)) {
    for (const name of ['formaction', 'formmethod', 'formenctype']) setAttribute(button, name);
  }
}

/** `html` must be one that `formFromHtml` has read without a mistake. Only a snippet keeps the owner's scripts. */
export function publish(
  html: string,
  action: string,
  { keepsScripts = false, defaultLang = DEFAULT_LANG } = {},
): Published {
  const page = parse(html, { sourceCodeLocationInfo: true });
  const [head, body] = elementsIn(page, 'head', 'body') as [Element, Element];
  const isWholePage = Boolean(body.sourceCodeLocation ?? head.sourceCodeLocation);
  for (const script of elementsIn(page, 'script')) {
    if (!keepsScripts || OWN_SCRIPT.test(attributeOf(script, 'src') ?? '')) remove(script);
  }

  const { host, form } = completeForm(body);
  const lang =
    ancestryOf(host)
      .map((each) => attributeOf(each, 'lang'))
      .find(Boolean) ?? defaultLang;
  setAttribute(host, 'lang', lang);
  sendToInbox(host, form, action);

  const shown = isWholePage ? host : body;
  const isShown = (element: Element): boolean => ancestryOf(element).includes(shown);
  const outside = elementsIn(page, 'style', ...(isWholePage ? [] : ['script'])).filter((each) => !isShown(each));
  // Several `<h2>`s name the form's sections, and not the form.
  const sections = elementsIn(shown, 'h2');
  const [heading] = [
    ...elementsIn(head, 'title'),
    ...elementsIn(shown, 'h1'),
    ...(sections.length > 1 ? [] : sections),
  ];
  const thanks = elementsIn(host).find((element) => attributeOf(element, 'slot') === 'success');
  return {
    markup: (isWholePage ? serializeOuter(host) : serialize(body)).trim(),
    styles: outside.map((each) => serializeOuter(each)).join('\n'),
    lang,
    title: heading && textIn(heading).trim(),
    hasHeading: elementsIn(shown, 'h1').length > 0,
    thanks: thanks && serialize(thanks),
    buttons: buttonsIn(form).flatMap(namedButtonOf),
    namelessLines: elementsIn(form, ...CONTROLS)
      .filter(isNameless)
      .map((each) => each.sourceCodeLocation!.startLine),
    prices: pricesIn(form),
  };
}
