import * as v from 'valibot';
import { designFromPaste } from '../design/paste.ts';
import { ownNameOf } from '../design/references.ts';
import { sendToInbox } from '../design/sending.ts';
import { designFrom, TEMPLATES } from '../design/templates.ts';
import { TAG } from '../../markup/stored-tag.ts';
import { tagsIn } from '../../markup/tree.ts';
import { writeHtml } from '../../markup/write.ts';
import type { Format, Workbench } from '../../widgets/workbench.ts';

const FORM_WORK = v.object({
  design: TAG,
  /** The key of the template that it began as, or `paste`. */
  start: v.string(),
  pasted: v.string(),
  /** Names that a server may expect, so they do not follow their labels. */
  keptNames: v.array(v.string()),
});

export type FormWork = v.InferOutput<typeof FORM_WORK>;
export type Bench = Workbench<FormWork>;

export const FORM_FORMAT: Format<FormWork> = {
  shape: FORM_WORK,
  first: (inbox) => ({ design: designFrom(TEMPLATES.contact, inbox), start: 'contact', pasted: '', keptNames: [] }),
  read(markup, onlyInbox) {
    const design = designFromPaste(markup);
    if (onlyInbox) sendToInbox(design, onlyInbox);
    const named = tagsIn(design).filter(({ name }) => name === 'val-field' || name === 'val-repeat');
    return { design, start: 'paste', pasted: '', keptNames: named.map(ownNameOf) };
  },
  write: ({ design }) => writeHtml(design),
};
