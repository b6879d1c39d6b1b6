// When a whole page is pasted, the builder keeps only the form. This lists what it left out, for the user to see.
import { isTag, isWordless, setNote, tagsIn, type Child, type Tag } from '../../markup/tree.ts';
import { controlsIn } from './field.ts';

const counted = (count: number, thing: string): string[] =>
  count === 0 ? [] : [`${count} ${thing}${count === 1 ? '' : 's'}`];

function hasContent(child: Child, form: Tag): boolean {
  if (!isTag(child)) return child.trim() !== '';
  if (child === form || isWordless(child) || ['title', 'form'].includes(child.name)) return false;
  return child.name === 'img' || child.children.some((each) => hasContent(each, form));
}

export function noteLeftOut(design: Tag, page: Tag, form: Tag): void {
  const kept = new Set(tagsIn(form));
  const rest = tagsIn(page).filter((each) => !kept.has(each));
  const named = (wanted: string) => rest.filter(({ name }) => name === wanted);
  const scripts = named('script');
  const sheets = named('link').filter(({ attributes }) => /stylesheet/i.test(attributes.rel ?? ''));
  const inForms = new Set(named('form').flatMap(controlsIn));
  const looseControls = controlsIn(page).filter((each) => !kept.has(each) && !inForms.has(each));
  const things = [
    ...scripts.flatMap(({ attributes }) => (attributes.src ? [`the script ${attributes.src}`] : [])),
    ...counted(scripts.filter(({ attributes }) => !attributes.src).length, 'inline script'),
    ...sheets.map(({ attributes }) => `the style sheet ${attributes.href}`),
    ...counted(named('style').length, 'style block'),
    ...counted(named('form').length, 'other form'),
    ...looseControls.map(
      ({ attributes }) => `the field “${attributes.name ?? 'with no name'}”, which is outside the form`,
    ),
    ...(hasContent(page, form) ? ['the text and pictures around the form'] : []),
  ];
  if (things.length > 0) setNote(design, 'leftOut', things.join('\n'));
  if (scripts.length > 0) setNote(design, 'lostScripts', '');
}

export const leftOutOf = (design: Tag): string[] => design.notes?.leftOut?.split('\n') ?? [];

/** Handlers such as `onsubmit="return check(this)"`, in a form whose page's scripts were left out. */
export function handlersWithoutScriptsIn(design: Tag): string[] {
  if (design.notes?.lostScripts === undefined) return [];
  return tagsIn(design)
    .flatMap(({ attributes }) => Object.entries(attributes))
    .filter(([name]) => name.startsWith('on'))
    .map(([name, code]) => `${name}="${code}"`);
}
