import { html, type TemplateResult } from 'lit';
import { changing } from '../changing-text.ts';
import type { Config } from '../core/config.ts';
import type { Pet } from '../core/save.ts';
import { DAY, needsOf } from '../core/simulation.ts';
import { capitalised, titleOf, wording } from '../core/wording.ts';
import { moodOf } from './look.ts';

export const FACT_LABELS = {
  happiness: 'Happiness',
  needs: 'Needs {needs}',
  content: 'Wants for nothing',
  age: '{age} old',
  newcomer: 'new today',
  miserable: 'Miserable',
  'need.feed': 'food',
  'need.wash': 'a wash',
  'need.brush': 'a brush',
  'need.pet': 'a cuddle',
  'need.play': 'a game',
};

/** Such as “Cat · 3 days old”. From a year on, the age is in years. */
function kindAndAge(pet: Pet, config: Config, locale: string): string {
  const days = Math.floor(pet.age / DAY);
  const years = Math.floor(days / config.rules.daysPerYear);
  const age = (years || days).toLocaleString(locale, {
    style: 'unit',
    unit: years ? 'year' : 'day',
    unitDisplay: 'long',
  });
  const kind = capitalised(titleOf(config, 'species', pet.species));
  const say = wording(FACT_LABELS, config);
  return `${kind} · ${say(days > 0 ? 'age' : 'newcomer', { age })}`;
}

/** A pet's kind, age, happiness and needs. */
export function renderFacts(pet: Pet, config: Config, locale: string): TemplateResult {
  const say = wording(FACT_LABELS, config);
  const needs = needsOf(pet, config).map((need) => say(`need.${need}`));
  const isNeedy = needs.length > 0;
  const needsText = isNeedy ? say('needs', { needs: new Intl.ListFormat(locale).format(needs) }) : say('content');
  return html`<span class="soft">${changing(kindAndAge(pet, config, locale))}</span>
    <span class="happiness">
      <span>${changing(say(pet.happiness > 0 ? 'happiness' : 'miserable'))}</span> <b>${changing(Math.round(pet.happiness))}</b>
      <span class="meter ${moodOf(pet)}" .style=${`--level:${pet.happiness}%`}></span>
    </span>
    <span class=${isNeedy ? 'needy' : 'soft'}>${changing(needsText)}</span>`;
}
