// Shows our tags in a frame of their own, with the site's styles and none of wp-admin's. Custom elements belong to one
// window, so the frame also makes it not matter whether the editor is itself in a frame.
import { make } from './make.ts';

/** An empty page of the site, from Editor\PreviewPage. */
declare const fieldkeeperPreviewPage: string;

export interface PreviewProps {
  /** What screen readers call the frame. */
  title: string;
  html: string;
  /** The address of the script that defines the tags. Only scripts from its folder run. */
  script: string;
  /** Until the block is selected, a click must go to the block, and Tab must pass it. */
  isInteractive: boolean;
  /** Called each time that the frame has loaded. */
  onLoad?(page: Document): void;
}

const FRAME_STYLES = `
  html, body { height: auto !important; min-height: 0 !important; margin: 0 !important; padding: 0 !important; }
  html { overflow: hidden !important; }
  body::before, body::after { display: none !important; }
  #fieldkeeper-preview { display: flow-root; width: auto; max-width: none; margin: 0; padding: 4px; }
  #fieldkeeper-preview > * { width: auto; max-width: none; margin: 0; }`;

let sitePage: Promise<Document> | undefined;

/** If the site does not answer, the preview has the browser's own styles. */
function loadSitePage(): Promise<Document> {
  sitePage ??= fetch(fieldkeeperPreviewPage)
    .then((response) => (response.ok ? response.text() : ''))
    .catch(() => '')
    .then((text) => new DOMParser().parseFromString(text, 'text/html'));
  return sitePage;
}

/** Many themes size their text by the window's width, and the frame is narrower than the window. */
function forWholeWindow(style: Element): Node {
  const inPixels = (declaration: string): string =>
    declaration.replace(/([\d.]+)vw/g, (_, amount: string) => `${(Number(amount) * innerWidth) / 100}px`);
  const copy = style.cloneNode();
  copy.textContent = (style.textContent ?? '').replace(/font-size[\w-]*:[^;}]*/g, inPixels);
  return copy;
}

function sourceOf(site: Document, html: string, script: string): string {
  const policy = `script-src ${new URL('.', script).href}; connect-src 'none'; form-action 'none'; object-src 'none'`;
  const page = document.implementation.createHTMLDocument();
  page.documentElement.lang = site.documentElement.lang;
  page.documentElement.dir = site.documentElement.dir;
  page.head.append(
    make('meta', { httpEquiv: 'Content-Security-Policy', content: policy }),
    make('base', { href: fieldkeeperPreviewPage }),
    ...[...site.querySelectorAll('style, link[rel=stylesheet]')].map(forWholeWindow),
    make('style', {}, FRAME_STYLES),
  );
  page.body.className = site.body.className;
  page.body.innerHTML = `<div id="fieldkeeper-preview" class="entry-content">${html}</div>`;
  for (const foreign of page.querySelectorAll('script')) foreign.remove();
  page.body.append(Object.assign(page.createElement('script'), { src: script }));
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

/** Inside a group or a cover with colours of its own, the site shows the tags on those. */
function takeColoursAround(frame: HTMLIFrameElement, page: Document): void {
  if (!frame.closest('.has-background, .has-text-color, .wp-block-cover')) return;
  page.documentElement.style.background = page.body.style.background = 'transparent';
  page.body.style.color = getComputedStyle(frame).color;
}

function prepare(frame: HTMLIFrameElement, page: Document, setHeight: (height: number) => void): void {
  takeColoursAround(frame, page);
  page.addEventListener('submit', (event) => event.preventDefault());
  page.addEventListener('click', (event) => {
    if (event.composedPath().some((target) => 'href' in target)) event.preventDefault();
  });
  // The frame's own observer ends with its page.
  const fit = (): void => setHeight(Math.ceil(page.body.getBoundingClientRect().height));
  new page.defaultView!.ResizeObserver(fit).observe(page.body);
}

/**
 * Runs the real elements. They cannot reach a server, but they share the site's storage, so `html` must not name a
 * visitor's draft or save.
 */
export function Preview({ title, html, script, isInteractive, onLoad }: PreviewProps): WpElement {
  const { createElement, useEffect, useState } = wp.element;
  const [source, setSource] = useState('');
  const [height, setHeight] = useState<number | undefined>(undefined);
  useEffect(() => {
    let isCurrent = true;
    void loadSitePage().then((site) => isCurrent && setSource(sourceOf(site, html, script)));
    return () => {
      isCurrent = false;
    };
  }, [html, script]);

  if (!source) return createElement(wp.components.Spinner);
  return createElement('iframe', {
    // A new frame adds nothing to the browser's history, as a new source for the old one would.
    key: source,
    title,
    srcDoc: source,
    className: 'fieldkeeper-preview',
    tabIndex: isInteractive ? 0 : -1,
    style: { display: 'block', width: '100%', height, border: 0, pointerEvents: isInteractive ? 'auto' : 'none' },
    onLoad({ currentTarget: frame }: { currentTarget: HTMLIFrameElement }) {
      const page = frame.contentDocument;
      if (!page) return;
      prepare(frame, page, setHeight);
      onLoad?.(page);
    },
  });
}
