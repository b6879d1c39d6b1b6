import { html, nothing, type TemplateResult } from 'lit';
import '../../forms/index.ts';
import { MAX_NAME } from '../core/config.ts';
import type { Panel, Screen } from './panel.ts';

export type Values = Record<string, string | undefined>;

export const valuesOf = (form: HTMLFormElement): Values => Object.fromEntries(new FormData(form)) as Values;

const sending = new WeakSet<HTMLFormElement>();

/** A validated form that takes one submit at a time. */
export function renderForm(content: unknown, send: (values: Values) => unknown, className = ''): TemplateResult {
  const submit = async (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    if (sending.has(form)) return;
    sending.add(form);
    await Promise.resolve(send(valuesOf(form))).finally(() => sending.delete(form));
  };
  return html`<val-form summary="off" validate-on="submit"><form class=${className} @submit=${submit}>${content}</form></val-form>`;
}

export interface Question {
  title: string;
  picture?(): unknown;
  text?: string;
  fields?: unknown;
  confirm: string;
  /** What it does cannot be undone, so the focus starts on Cancel. */
  destructive?: boolean;
  send(values: Values): Promise<unknown>;
}

export function confirmDialog(
  panel: Panel,
  { title, picture, text, fields, confirm, destructive = false, send }: Question,
): Screen {
  const renderContent = () =>
    html`${text ? html`<p id="question">${text}</p>` : nothing}${fields}
      <div class="buttons">
        <button class="button main ${destructive ? 'destructive' : ''}" aria-describedby="title question" ?data-first=${!destructive}>${confirm}</button>
        <button class="button" type="button" aria-describedby="title question" ?data-first=${destructive} @click=${() => panel.back()}>${panel.say('cancel')}</button>
      </div>`;
  const render = () =>
    html`<div class="dialog">
      ${picture ? html`<span class="picture">${picture()}</span>` : nothing}
      ${renderForm(renderContent(), send)}
    </div>`;
  return { title, render };
}

export const nameField = ({ say }: Panel, name: string, label = say('name')): TemplateResult =>
  html`<val-field rules="required|maxLength:${MAX_NAME}" message-required=${say('noName')} message-maxlength=${say('longName')}><label>${label}
    <input name="name" value=${name} autocomplete="off" required data-first></label></val-field>`;

/** A save or gift code, with a button that copies it. */
export function codeBox(panel: Panel, label: string, code: string): TemplateResult {
  const copy = async () => {
    panel.root.querySelector<HTMLTextAreaElement>('.code')!.select();
    try {
      await navigator.clipboard.writeText(code);
      panel.showMessage(panel.say('copied'));
    } catch {
      panel.showMessage(panel.say('copyByHand'));
    }
  };
  return html`<label>${label}<textarea class="code" readonly rows="3" dir="ltr" .value=${code}></textarea></label>
    <div class="buttons"><button class="button" type="button" @click=${copy}>${panel.say('copy')}</button></div>`;
}
