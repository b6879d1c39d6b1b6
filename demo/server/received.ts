import type { PostData } from 'fieldkeeper/server';
import { formsFor } from './forms.ts';
import { receivedPage } from './received-page.ts';
import { htmlResponse } from './route.ts';

async function dataOf(request: Request): Promise<PostData | undefined> {
  const isJson = request.headers.get('content-type')?.includes('json');
  const data: unknown = await (isJson ? request.json() : request.formData()).catch(() => undefined);
  return typeof data === 'object' && data ? (data as PostData) : undefined;
}

/** Validates a post by the HTML of its form. `check` adds errors that only the server can know. */
export async function receive(
  request: Request,
  check: (values: Record<string, unknown>) => { field: string; message: string }[] = () => [],
): Promise<Response> {
  const wantsJson = request.headers.get('accept')?.includes('application/json');
  const data = await dataOf(request);
  if (!data) {
    const message = 'The post is neither a form nor a JSON object.';
    return wantsJson
      ? Response.json({ errors: [{ message }] }, { status: 400 })
      : new Response(message, { status: 400 });
  }

  // Several forms share an action. The one that has most of the posted names is the one that was sent.
  const results = await Promise.all(
    (await formsFor(request)).map(async ({ form }) => ({ form, ...(await form.validate(data)) })),
  );
  const [result] = results.sort((a, b) => Object.keys(a.extra).length - Object.keys(b.extra).length);
  if (!result) {
    const entries = data instanceof FormData ? [...data] : Object.entries(data);
    const note = 'The form is not one of the demo’s, so the server has no HTML to check it by.';
    return wantsJson ? Response.json({ checked: false }) : receivedPage(entries, note);
  }

  const { form, values } = result;
  const errors = [...result.errors, ...check(values)];
  if (errors.length)
    return wantsJson ? Response.json({ errors }, { status: 422 }) : htmlResponse(form.render({ data, errors }), 422);
  const note = 'It checked the post by the form’s own HTML, and read these values.';
  return wantsJson ? Response.json({ values }) : receivedPage(Object.entries(values), note);
}
