// Puts a snippet that is pasted into a paragraph in a Custom HTML block. WordPress would keep only its labels.
import { isSnippet } from './snippet.ts';

/** The ids of the Custom HTML blocks that were made from a paste. */
export const pastedBlocks = new Set<string>();

interface ListedBlockProps {
  name: string;
  clientId: string;
  wrapperProps?: WpProps;
}

function takeSnippet(event: ClipboardEvent, paragraphId: string): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const blocks = wp.data.select('core/block-editor');
  const parentId = blocks.getBlockRootClientId(paragraphId);
  if (!isSnippet(text) || !blocks.canInsertBlockType('core/html', parentId)) return;
  event.preventDefault();
  event.stopPropagation();

  const block = wp.blocks.createBlock('core/html', { content: text.trim() });
  pastedBlocks.add(block.clientId);
  const { insertBlock, replaceBlock } = wp.data.dispatch('core/block-editor');
  const hasWords = String(blocks.getBlockAttributes(paragraphId)?.content ?? '').trim() !== '';
  if (hasWords) insertBlock(block, blocks.getBlockIndex(paragraphId) + 1, parentId);
  else replaceBlock(paragraphId, block);
}

/** It listens on the paragraph's own element, which may be in the editor's frame. */
export function withSnippetPaste(ListedBlock: WpComponent<ListedBlockProps>): WpComponent<ListedBlockProps> {
  return (props) => {
    if (props.name !== 'core/paragraph') return wp.element.createElement(ListedBlock, props);
    const onPasteCapture = (event: ClipboardEvent): void => takeSnippet(event, props.clientId);
    return wp.element.createElement(ListedBlock, { ...props, wrapperProps: { ...props.wrapperProps, onPasteCapture } });
  };
}
