// Finds the site's forms and saves them, through Editor\Routes.
import { loadScript } from '../load-script.ts';
import { messageOf } from '../notice.ts';

declare const fieldkeeperFormSetup: {
  mayEditForms: boolean;
  /** The language of a form that has no `lang`. */
  language: string;
  formsScript: string;
  builderScript: string;
  compilerScript: string;
};

export const setup = fieldkeeperFormSetup;

/** A placeholder, since the builder needs an inbox address. On a page, the form's real address replaces it. */
export const INBOX = '/fieldkeeper-inbox';

const ROUTE = '/fieldkeeper/v1/designs';

export interface BriefForm {
  id: number;
  slug: string;
  title: string;
  isPublished: boolean;
}

export interface Editing {
  markup: string;
  /** Zero until the form is first saved. */
  version: number;
  browserOnly: string[];
  shortcode: string;
  screen: string;
  revisionsScreen: string | null;
}

export interface SiteForm extends BriefForm {
  /** As a page shows it. */
  html: string;
  entriesScreen: string | null;
  editing: Editing | null;
}

export interface Changes {
  title: string;
  markup: string;
  /** The text of each box of the settings. */
  settings?: Record<string, string>;
}

export interface Saved {
  form: SiteForm;
  warnings: string[];
  /** The site has left out HTML that this editor may not publish. */
  isFiltered: boolean;
}

export interface Refused {
  mistakes: string[];
  /** Those of the mistakes that are about one box, by its name. */
  byBox?: Record<string, string>;
}

interface Failure {
  data?: { mistakes?: Record<string, string>; version?: number };
}

export const listForms = (): Promise<BriefForm[]> => wp.apiFetch({ path: ROUTE });

export async function findForm(slug: string): Promise<SiteForm | null> {
  const path = `${ROUTE}/named?slug=${encodeURIComponent(slug)}`;
  return (await wp.apiFetch<{ form: SiteForm | null }>({ path })).form;
}

/** Why a pasted snippet's answers would be lost, if they would. */
export async function warningFor(html: string): Promise<string | null> {
  const request = { path: `${ROUTE}/snippet-warning`, method: 'POST', data: { html } };
  return (await wp.apiFetch<{ warning: string | null }>(request)).warning;
}

/**
 * Used to tell whether WordPress's filter removed anything. It also reformats what it keeps, so the texts cannot be
 * compared.
 */
function countTagsAndAttributes(markup: string): number {
  const elements = new DOMParser().parseFromString(markup, 'text/html').querySelectorAll('*');
  return [...elements].reduce((count, element) => count + 1 + element.getAttributeNames().length, 0);
}

/** Saves one form, as often as it is edited. */
export class FormSaver {
  readonly #path: string;
  /** The version that the editor has seen, or has been warned of. */
  #version: number | undefined;

  /** With no form, saving makes one. */
  constructor(form?: SiteForm) {
    this.#path = form ? `${ROUTE}/${form.id}` : ROUTE;
    this.#version = form?.editing?.version;
  }

  async save(changes: Changes): Promise<Saved | Refused> {
    try {
      return await this.#compileAndSend(changes);
    } catch (error) {
      const { mistakes, version } = (error as Failure).data ?? {};
      this.#version = version ?? this.#version;
      return mistakes ? { mistakes: Object.values(mistakes), byBox: mistakes } : { mistakes: [messageOf(error)] };
    }
  }

  async #compileAndSend({ title, markup, settings }: Changes): Promise<Saved | Refused> {
    await loadScript(setup.compilerScript);
    const compiled = await window.fieldkeeperCompileForm(markup, { lang: setup.language });
    if ('mistakes' in compiled) return compiled;

    const data = { title, design: JSON.stringify(compiled.design), version: this.#version, settings };
    const { form, warnings } = await wp.apiFetch<Omit<Saved, 'isFiltered'>>({ path: this.#path, method: 'POST', data });
    this.#version = form.editing!.version;
    const isFiltered = countTagsAndAttributes(form.editing!.markup) < countTagsAndAttributes(compiled.design.markup);
    if (isFiltered) {
      warnings.push(
        wp.i18n.__('Some of the form’s HTML was left out, because your role may not publish it.', 'fieldkeeper'),
      );
    }
    return { form, warnings, isFiltered };
  }
}
