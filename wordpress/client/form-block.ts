// The form's block, and what the block editor does with a pasted snippet. blocks/form/block.json has the rest.
import { FormEdit } from './blocks/form/edit.ts';
import { withSnippetPaste } from './blocks/form/paste.ts';
import { withSnippetOffer } from './blocks/form/snippet-offer.ts';
import { transforms } from './blocks/form/transforms.ts';

wp.blocks.registerBlockType('fieldkeeper/form', { edit: FormEdit, save: () => null, transforms });
wp.hooks.addFilter('editor.BlockListBlock', 'fieldkeeper/snippet-paste', withSnippetPaste);
wp.hooks.addFilter('editor.BlockEdit', 'fieldkeeper/snippet-offer', withSnippetOffer);
