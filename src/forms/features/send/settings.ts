// Reads `send` and the attributes that go with it.
import type { Mistake } from '../../../core/spelling.ts';
import type { FormController } from '../../controllers/form-controller.ts';
import { storeLocally } from './local.ts';
import { openMail, readMailto } from './mail.ts';
import { post } from './post.ts';
import { settingFor, type Transport } from './transport.ts';

const TRANSPORTS = new Map<string, Transport>([
  ['fetch', (form, answers) => post(form, answers, 'form')],
  ['json', (form, answers) => post(form, answers, 'json')],
  ['inbox', (form, answers, report) => form.loader.get('sendInbox')!.deliver(answers, report)],
  ['mailto', openMail],
  ['local', storeLocally],
]);

export const transportNameOf = ({ attributes }: FormController): string | undefined =>
  attributes.send?.trim().toLowerCase();

/** The whole address that `written` stands for, if it is one of a web page. */
export function webAddressOf(written: unknown, base: string | URL = document.baseURI): string | undefined {
  if (typeof written !== 'string' || !written || !URL.canParse(written, base)) return undefined;
  const { protocol, href } = new URL(written, base);
  return ['http:', 'https:', location.protocol].includes(protocol) ? href : undefined;
}

/** The mistake that keeps the form from being sent at all. */
function blockingMistakeIn(form: FormController): Mistake | undefined {
  const name = transportNameOf(form);
  if (name !== undefined && !TRANSPORTS.has(name)) {
    const text = `Its send must be fetch, json, inbox, mailto or local, but is “${name}”.`;
    return { text, wrong: name, choices: [...TRANSPORTS.keys()] };
  }
  if (name === 'local' && !form.attributes.collection?.trim()) {
    return { text: 'send="local" needs a name to store under, as in collection="sign-ups".' };
  }
  if (name === 'mailto' && !/.@/.test(readMailto(settingFor(form, 'action')).recipients)) {
    return { text: 'send="mailto" needs an address, as in action="mailto:office@example.com".' };
  }
}

/** There is none if the form is not set up correctly. */
export function transportOf(form: FormController): Transport | undefined {
  return blockingMistakeIn(form) ? undefined : TRANSPORTS.get(transportNameOf(form) ?? '');
}

export const redirectOf = ({ attributes }: FormController): string | undefined => webAddressOf(attributes.redirect);

export function mistakesIn(form: FormController): Mistake[] {
  const blocking = blockingMistakeIn(form);
  const mistakes = blocking ? [blocking] : [];
  if (form.attributes.redirect && !redirectOf(form)) {
    mistakes.push({ text: 'Its redirect must be a web address, as in redirect="/thanks".' });
  }
  return mistakes;
}
