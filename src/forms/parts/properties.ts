// Acts on the properties of <val-form> whose code loads only when a script sets them.
import type { LiveForm } from '../form/live-form.ts';
import * as crossCheck from './cross-check.ts';
import { drawSchema } from './json-schema.ts';
import { showServerErrors } from './server-errors.ts';

const crossCheckPart = async () => crossCheck;

export async function apply(live: LiveForm, name: string): Promise<void> {
  if (name === 'jsonSchema') await drawSchema(live);
  else if (name === 'serverErrors') live.loader.afterLoading(() => showServerErrors(live, live.host!.serverErrors));
  else live.loader.use(crossCheckPart);
}
