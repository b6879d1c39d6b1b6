// Recognises a form's snippet, as the builder gives it.

const OUR_SCRIPT = /(?:^|\/)fieldkeeper(?:\.classic)?\.js(?:\?|$)/;

const parse = (html: string): HTMLElement => new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;

export const hasForm = (html: string): boolean => /<val-form[\s>]/i.test(html);

/** Prose that only mentions the tag is not a snippet. Nor are copied blocks, which the editor pastes by itself. */
export const isSnippet = (text: string): boolean =>
  /^\s*</.test(text) && hasForm(text) && /<\/val-form>/i.test(text) && !text.includes('<!-- wp:');

export const hasOneForm = (html: string): boolean => html.match(/<val-form[\s>]/gi)?.length === 1;

/** Removes the script tag and any `<val-records>`: the plugin loads the script, and has its own screen for entries. */
export function markupForSite(snippet: string): string {
  const body = parse(snippet);
  const scripts = [...body.querySelectorAll('script')].filter(({ src }) => OUR_SCRIPT.test(src));
  const surplus = [...scripts, ...body.querySelectorAll('val-records')];
  for (const element of surplus) element.remove();
  return (surplus.length > 0 ? body.innerHTML : snippet).trim();
}
