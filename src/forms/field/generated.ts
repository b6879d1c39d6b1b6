import { controlsIn } from '../../core/markup/controls.ts';
import { labelElementOf, slottedIn } from '../../core/markup/labels.ts';
import { attributesOf, type Page } from '../../core/markup/markup.ts';
import { parseOptions, type Option } from '../../core/markup/options.ts';
import { sketchField, sketchHint, sketchLabel, type Sketch } from '../../core/markup/sketch.ts';
import { idOf, make, newId, setAttribute, toggleToken } from '../dom.ts';
import type { Control } from './controls.ts';

/** Marks the children that a field made, so that a copy of the field can be stripped of them. */
export const GENERATED = 'data-val-made';

const drawnFrom = new WeakMap<Node, Sketch>();

/** Draws `sketch`, reusing `node` where it fits, so that a change of attributes keeps the typing and the focus. */
function draw(sketch: Sketch | string, node?: Node): Node {
  if (typeof sketch === 'string') return new Text(sketch);
  const before = node && drawnFrom.get(node);
  const { tag, attributes } = sketch;
  const element = (before?.tag === tag ? node : make(tag)) as Element;
  for (const name in { ...before?.attributes, ...attributes }) {
    if (element !== node ? attributes[name] !== undefined : attributes[name] !== before!.attributes[name])
      setAttribute(element, name, attributes[name]);
  }
  if (element !== node || JSON.stringify(before!.children) !== JSON.stringify(sketch.children)) {
    const old = [...element.childNodes];
    element.replaceChildren(
      ...sketch.children.map((child) =>
        draw(
          child,
          old.find((each) => sameThing(each, child)),
        ),
      ),
    );
  }
  drawnFrom.set(element, sketch);
  return element;
}

/** Options and choices are told apart by value, so that a changed list keeps what was chosen. */
function identityOf(sketch: Sketch | string | undefined): string {
  if (typeof sketch !== 'object') return '';
  const isChoice =
    sketch.tag === 'option' || sketch.attributes.type === 'radio' || sketch.attributes.type === 'checkbox';
  return `${sketch.tag} ${sketch.attributes.class} ${isChoice && sketch.attributes.value} ${sketch.tag === 'label' && identityOf(sketch.children[0])}`;
}

const sameThing = (node: Node, sketch: Sketch | string): boolean =>
  drawnFrom.has(node) && identityOf(drawnFrom.get(node)) === identityOf(sketch);

/** The label, hint and controls that a `<val-field>` makes for itself. */
export class Generated {
  /** Set through the `options` property. */
  options?: Option[];
  /** Whether the controls are ours. */
  ownsControls = false;
  #nodes: Element[] = [];
  #id?: string;
  #parsed?: [source: string, options: Option[]];

  /** Makes what the host's attributes ask for and its author has not written, and gives the field's controls. */
  update(host: HTMLElement, page: Page): Control[] {
    const authored = controlsIn(host, (element) => this.#nodes.includes(element as Element)) as Control[];
    const name = host.getAttribute('name');
    this.ownsControls = !authored.length;
    const sketches = this.ownsControls ? this.#sketchAll(host) : this.#sketchMissing(host, authored, page);

    const nodes = sketches.map((sketch) => {
      sketch.attributes[GENERATED] = '';
      return draw(
        sketch,
        this.#nodes.find((node) => sameThing(node, sketch)),
      ) as Element;
    });
    for (const node of this.#nodes) if (!nodes.includes(node)) node.remove();
    nodes.forEach((node, at) => {
      if (node.parentNode !== host)
        host.insertBefore(node, nodes.slice(at + 1).find((next) => next.parentNode === host) ?? null);
    });
    this.#nodes = nodes;

    const controls = this.ownsControls ? (controlsIn(host) as Control[]) : authored;
    if (name !== null && controls.length) {
      // With the name on both, `form.elements[name]` would be a list.
      host.removeAttribute('name');
      host.dataset.name = name;
      if (controls.length === 1 && !controls[0]!.getAttribute('name')) controls[0]!.setAttribute('name', name);
    }
    return controls;
  }

  #sketchAll(host: HTMLElement): Sketch[] {
    const attributes = attributesOf(host);
    if (!['name', 'data-name', 'label'].some((name) => attributes.has(name))) return [];
    const [text, order] = [attributes.get('options') ?? '', attributes.get('order')];
    // Parsed once, so that a shuffled list stays as the visitor first saw it.
    if (this.#parsed?.[0] !== text + order) this.#parsed = [text + order, parseOptions(text, order)];
    if (this.options) attributes.set('options', '');
    return sketchField(attributes, (this.#id ??= newId()), this.options ?? this.#parsed[1]);
  }

  #sketchMissing(host: HTMLElement, controls: Control[], page: Page): Sketch[] {
    const wantsLabel = host.hasAttribute('label') && controls.length === 1 && controls[0]!.type !== 'hidden';
    if (!wantsLabel && !host.hasAttribute('hint') && !this.#id) return [];
    const attributes = attributesOf(host);
    const first = controls[0]!;
    // Markup from the server, or from a cached page, has them already.
    const isAuthors = (element: unknown) => element && !this.#nodes.includes(element as Element);
    const labelled =
      isAuthors(labelElementOf(first, page)) ||
      isAuthors(slottedIn(host, 'label')) ||
      first.matches('[aria-label],[aria-labelledby]');
    const label = wantsLabel && !labelled && sketchLabel(attributes, 'label', { for: idOf(first), slot: 'label' });
    const hint =
      !isAuthors(host.querySelector('.val-hint')) &&
      sketchHint(attributes, (this.#id ??= newId()), label ? 'hint' : undefined);
    if (this.#id) for (const control of controls) toggleToken(control, 'aria-describedby', `${this.#id}-hint`, !!hint);
    return [label, hint].filter((sketch): sketch is Sketch => !!sketch);
  }
}
