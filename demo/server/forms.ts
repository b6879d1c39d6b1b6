// The demo's forms, read from the very pages that visitors get.
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { formFromHtml, type ServerForm, type ValidateOptions } from 'fieldkeeper/server';
import { PAGES } from './files.ts';
import { loadRoutes } from './server.ts';

interface DemoForm {
  /** The address of its page. */
  page: string;
  form: ServerForm;
}

/** The route that the browser would have fetched answers here too, with no network in between. */
export const remote: ValidateOptions['remote'] = async ({ url, field, value }) => {
  const address = new URL(url, 'http://127.0.0.1');
  address.searchParams.append(field, value);
  const route = (await loadRoutes()).find((each) => each.path === address.pathname)!;
  return (await route.answer(new Request(address))).json();
};

async function readForms(action: string): Promise<DemoForm[]> {
  const selector = `form[action="${action}"]`;
  const forms: DemoForm[] = [];
  for (const file of await readdir(PAGES)) {
    const html = file.endsWith('.html') ? await readFile(path.join(PAGES, file), 'utf8') : '';
    if (html.includes(`<form action="${action}"`))
      forms.push({ page: `/${file}`, form: formFromHtml(html, { selector, remote }) });
  }
  return forms;
}

const read = new Map<string, Promise<DemoForm[]>>();

/** The forms that `request` may have come from. None, if it came from a page that is not the demo's. */
export async function formsFor(request: Request): Promise<DemoForm[]> {
  const { pathname: action } = new URL(request.url);
  if (!read.has(action)) read.set(action, readForms(action));
  const forms = await read.get(action)!;
  const referrer = request.headers.get('referer') ?? '';
  const from = URL.canParse(referrer) ? new URL(referrer).pathname.replace(/\/$/, '/index.html') : action;
  // A page that came back with messages has the action's address.
  return forms.filter(({ page }) => from === action || from === page);
}
