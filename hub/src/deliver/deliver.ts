// Sends one row of the outbox. It uses the form's current settings, so a retry goes to a corrected address.
import { visitorAddressIn } from '../forms/questions.ts';
import type { Services } from '../services.ts';
import { ENTRY_COLUMNS, entryOf } from '../store/entries.ts';
import { reachedBy, type Delivery } from '../store/outbox.ts';
import { getProperty } from '../store/properties.ts';
import { confirmationOf, notificationOf } from './letters.ts';
import { sendWebhook } from './webhook.ts';

export type DeliveryServices = Pick<Services, 'options' | 'store' | 'forms' | 'mailer'>;

/** It does nothing if the entry has been deleted, or the owner has taken the setting away. */
export async function deliver(
  { options, store: { db }, forms, mailer }: DeliveryServices,
  delivery: Delivery,
): Promise<void> {
  const row = await db
    .selectFrom('entries')
    .innerJoin('forms', 'forms.id', 'entries.form')
    .select([...ENTRY_COLUMNS, 'name'])
    .where('serial', '=', delivery.entry)
    .executeTakeFirst();
  const form = row && (await forms.find(row.name));
  if (!row || !form) return;

  const entry = entryOf(row);
  const { notify = [], confirm, webhook } = form.settings;
  if (delivery.kind === 'webhook') {
    if (webhook) await sendWebhook(webhook, form.name, entry, options.webhookAllow);
    return;
  }

  const { serverForm, lang } = (await forms.load(form, entry.formVersion))!;
  const visitor = visitorAddressIn(serverForm, entry.answers);
  const id = `${entry.id}.${delivery.kind}`;
  if (delivery.kind === 'confirm') {
    if (confirm && visitor) await mailer!.send({ id, to: [visitor], ...confirmationOf(confirm, lang) });
    return;
  }

  const to = [...new Set(notify)].filter((address) => !reachedBy(delivery).includes(address));
  if (to.length === 0) return;
  const origin = options.url ?? (await getProperty(db, 'origin'));
  await mailer!.send({ id, to, replyTo: visitor, ...notificationOf(form.name, entry, origin) });
}
