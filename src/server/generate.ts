import { checkFieldCount } from '../core/limit-errors.ts';
import { controlsIn } from '../core/markup/controls.ts';
import { htmlOf } from '../core/markup/html.ts';
import { attributesOf } from '../core/markup/markup.ts';
import { sketchField } from '../core/markup/sketch.ts';
import { SORTED_IN } from '../core/markup/sketch-choices.ts';
import { Edits } from './edits.ts';
import type { Found } from './find-form.ts';
import { localeAt } from './locale-at.ts';
import { named, type Tag } from './tree.ts';

/** An id that nothing else on the page has, and that the browser will not make. */
export const idAt = ({ location }: Tag): string => `val-at-${location?.startOffset ?? 0}`;

const hostsIn = (holder: Tag): Tag[] =>
  holder.all(named('val-field', 'template')).flatMap((tag) => {
    if (!tag.content) return tag;
    return tag.parentElement!.localName === 'val-repeat' ? hostsIn(tag.content) : [];
  });

/** The page with the labels and controls that the browser would generate, or nothing if it would generate none. */
export function withGeneratedControls(
  source: string,
  root: Tag,
  { owns, region }: Found,
  locale?: string,
): string | undefined {
  const bare = hostsIn(root)
    .filter((host) => owns(host) && ['name', 'data-name', 'label'].some((name) => host.attributes.has(name)))
    .filter((host) => !controlsIn(host).length);
  if (!bare.length) return;
  checkFieldCount(bare.length);
  const edits = new Edits(source);
  for (const host of bare) {
    const attributes = attributesOf(host).set(SORTED_IN, localeAt(host, region, locale));
    // On one line, so that a mistake further down keeps its line number.
    const pieces = sketchField(attributes, `${idAt(host)}-field`).map((piece) => htmlOf(piece, ''));
    edits.append(host, pieces.join(''));
  }
  return edits.write();
}
