import type { LiveForm } from './form/live-form.ts';

/** Behaviour that loads only on pages that ask for it. */
export interface Part {
  /** Attributes of a field or of `<val-form>` that ask for it, separated by spaces. */
  attributes?: string;
  /** Another way to ask, tried whenever the form's markup has changed. */
  when?(live: LiveForm): unknown;
  /** `attach` runs once for each form. It sets up the fields that are there, and listens to `live.hooks` for the rest. */
  load(): Promise<{ attach(live: LiveForm): void }>;
}

export const PARTS: Part[] = [];

export const diagnostics: Part = { load: () => import('./diagnostics.ts') };
