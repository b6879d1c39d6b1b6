import type { Sketch } from '../../core/markup/sketch.ts';
import { make, setAttribute } from '../dom.ts';

/** Marks the children that a field made, so that a copy of the field can be stripped of them. */
export const GENERATED = 'data-val-made';

const drawnFrom = new WeakMap<Node, Sketch>();

export const isDrawn = (node: unknown): boolean => drawnFrom.has(node as Node);

/** Draws `sketches` in `parent`, reusing the `old` nodes where they fit, so that a change keeps the typing and the focus. */
export function draw(parent: Element, sketches: (Sketch | string)[], old: ChildNode[]): ChildNode[] {
  const spare = [...old];
  const nodes = sketches.map((sketch) => {
    if (typeof sketch === 'string') return new Text(sketch);
    const { tag, attributes } = sketch;
    const at = spare.findIndex((node) => drawnFrom.get(node)?.tag === tag);
    const element = at < 0 ? make(tag) : (spare.splice(at, 1)[0] as Element);
    const before = drawnFrom.get(element)?.attributes ?? {};
    for (const name in { ...before, ...attributes })
      if (attributes[name] !== before[name]) setAttribute(element, name, attributes[name]);
    draw(element, sketch.children, [...element.childNodes]);
    drawnFrom.set(element, sketch);
    return element;
  });
  for (const node of spare) node.remove();
  // First to last, because a select chooses the first option that it is given.
  nodes.forEach((node, at) => {
    // A layout may have put it deeper.
    if (parent.contains(node)) return;
    if (at) nodes[at - 1]!.after(node);
    else parent.insertBefore(node, nodes.find(({ parentNode }) => parentNode === parent) ?? null);
  });
  return nodes;
}
