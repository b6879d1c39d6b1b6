// Under a block that holds a snippet: the offer to make it a form of the site, and a warning if it has nowhere to send.
import { setup, warningFor } from './designs.ts';
import { openFormModal } from './form-modal.ts';
import { pastedBlocks } from './paste.ts';
import { hasForm, hasOneForm, markupForSite } from './snippet.ts';

const { createElement: h, Fragment, useEffect, useRef, useState } = wp.element;
const { Button, Notice, ToolbarButton, ToolbarGroup } = wp.components;

type HtmlBlockProps = WpBlockProps<{ content?: string }>;

const TYPING_PAUSE_MS = 400;

function useWarning(html: string): string | null {
  const [warning, setWarning] = useState<string | null>(null);
  useEffect(() => {
    let isCurrent = true;
    const ask = async (): Promise<void> => {
      // Ignore a failure: the editor reports a lost connection itself, and the published page shows the same warning.
      const answer = await warningFor(html).catch(() => null);
      if (isCurrent) setWarning(answer);
    };
    const timer = setTimeout(() => void ask(), TYPING_PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [html]);
  return warning;
}

function convert(clientId: string, html: string): void {
  openFormModal({
    markup: markupForSite(html),
    hint: wp.i18n.__(
      'Its entries will be kept in this site and mailed, wherever the snippet sent them.',
      'fieldkeeper',
    ),
    onSave({ slug }) {
      const block = wp.blocks.createBlock('fieldkeeper/form', { form: slug });
      wp.data.dispatch('core/block-editor').replaceBlock(clientId, block);
    },
  });
}

function adviceFor({ name }: HtmlBlockProps): string {
  if (!setup.mayEditForms) return wp.i18n.__('Use the Form block instead, or ask an editor to fix it.', 'fieldkeeper');
  return name === 'core/html'
    ? wp.i18n.__('To make it a Fieldkeeper form, give it a Custom HTML block of its own.', 'fieldkeeper')
    : wp.i18n.__('To make it a Fieldkeeper form, paste it into a Custom HTML block.', 'fieldkeeper');
}

function SnippetOffer({ block, isNew }: { block: HtmlBlockProps; isNew: boolean }): WpElement {
  const html = block.attributes.content ?? '';
  const warning = useWarning(html);
  const [isDeclined, setDeclined] = useState(false);
  const canConvert = setup.mayEditForms && block.name === 'core/html' && hasOneForm(html);
  const isOffered = canConvert && isNew && !isDeclined;
  const place = useRef<HTMLElement | null>(null);
  // A long snippet would push the offer out of sight.
  useEffect(() => {
    if (isNew) place.current?.scrollIntoView({ block: 'nearest' });
  }, [warning]);

  const accept = { onClick: () => convert(block.clientId, html) };
  const acceptWords = wp.i18n.__('Make it a Fieldkeeper form', 'fieldkeeper');
  const offer = wp.i18n.__(
    'Make this a Fieldkeeper form? You can then edit it in the builder, and its entries are kept in this site.',
    'fieldkeeper',
  );
  const sentences = [warning, isOffered && offer, warning && !canConvert && adviceFor(block)].filter(Boolean);
  const buttons = h(
    'p',
    { className: 'fieldkeeper-offer-buttons' },
    h(Button, { ...accept, variant: 'primary' }, acceptWords),
    isOffered &&
      h(Button, { variant: 'secondary', onClick: () => setDeclined(true) }, wp.i18n.__('Keep as HTML', 'fieldkeeper')),
  );
  const notice = h(
    Notice,
    { status: warning ? 'warning' : 'info', isDismissible: false, spokenMessage: sentences.join(' ') },
    ...sentences.map((sentence) => h('p', null, sentence)),
    canConvert && buttons,
  );
  // Tab does not stop between blocks, so keyboard users get the same action in the toolbar.
  const toolbarButton = h(ToolbarButton, accept, wp.i18n.__('Make it a form', 'fieldkeeper'));
  return h(
    Fragment,
    null,
    canConvert && h(wp.blockEditor.BlockControls, null, h(ToolbarGroup, null, toolbarButton)),
    sentences.length > 0 && h('div', { className: 'wp-block fieldkeeper-offer', ref: place }, notice),
  );
}

/** A snippet that was already in the post, and works, gets only the toolbar's button. */
function SnippetWatch(block: HtmlBlockProps): WpElement | null {
  const holdsForm = hasForm(block.attributes.content ?? '');
  const [isNew] = useState(!holdsForm || pastedBlocks.has(block.clientId));
  return holdsForm ? h(SnippetOffer, { block, isNew }) : null;
}

export function withSnippetOffer(BlockEdit: WpComponent<HtmlBlockProps>): WpComponent<HtmlBlockProps> {
  return (props) => {
    if (props.name !== 'core/html' && props.name !== 'core/freeform') return h(BlockEdit, props);
    return h(Fragment, null, h(BlockEdit, props), h(SnippetWatch, props));
  };
}
