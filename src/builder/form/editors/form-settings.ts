// The settings of the whole form: where labels go, when messages appear, and the language.
import { html, type TemplateResult } from 'lit';
import { languageOf, setLanguage } from '../design/language.ts';
import { hostOf } from '../design/sending.ts';
import { menu, type Options } from '../../widgets/controls.ts';
import { attributeMenu } from './attribute-controls.ts';
import { more } from './more.ts';
import type { Bench } from './work.ts';

/** The languages that have a catalogue of messages. The two kinds of English differ in dates, phone numbers and postal codes. */
const LANGUAGES: Options = [
  ['', 'As my page has it'],
  ['ar', 'Arabic'],
  ['zh', 'Chinese'],
  ['nl', 'Dutch'],
  ['en-GB', 'English (UK)'],
  ['en-US', 'English (US)'],
  ['fr', 'French'],
  ['de', 'German'],
  ['it', 'Italian'],
  ['ja', 'Japanese'],
  ['pl', 'Polish'],
  ['pt', 'Portuguese (Brazil)'],
  ['es', 'Spanish'],
];

const LAYOUTS: Options = [
  ['', 'Above the boxes'],
  ['inline', 'Beside the boxes'],
  ['floating', 'Inside the boxes'],
];

const TIMINGS: Options = [
  ['', 'On leaving a changed field'],
  ['blur', 'On leaving any field'],
  ['input', 'While typing'],
  ['submit', 'Only on sending'],
];

export function formSettings(bench: Bench): TemplateResult {
  const { design } = bench.work;
  const host = hostOf(design);
  const chooseLanguage = (language: string) => bench.edit(() => setLanguage(design, language));
  return more(
    'the form',
    html`${attributeMenu(bench, host, 'layout', 'Labels stand', LAYOUTS)}
      ${attributeMenu(bench, host, 'validate-on', 'Messages appear', TIMINGS)}
      ${menu('Language', languageOf(design), LANGUAGES, chooseLanguage)}
      <p class="hint">Messages, numbers, dates and lists of countries follow the language. Your own words stay as you wrote them.</p>`,
  );
}
