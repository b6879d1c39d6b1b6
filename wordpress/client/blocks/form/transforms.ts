// Turns `[fieldkeeper form="contact"]` into the block when it is pasted, in classic content, or in a Shortcode block.

const SHORTCODE = /^\s*\[fieldkeeper\s+form=(?:"([^"]*)"|'([^']*)'|([^\s\]]+))\s*\/?\]\s*$/;

const slugIn = (text = ''): string | undefined => SHORTCODE.exec(text)?.slice(1).find(Boolean);

export const transforms = {
  from: [
    {
      type: 'shortcode',
      tag: 'fieldkeeper',
      attributes: {
        form: { type: 'string', shortcode: ({ named }: { named: { form?: string } }) => named.form ?? '' },
      },
    },
    {
      type: 'block',
      blocks: ['core/shortcode'],
      isMatch: ({ text }: { text?: string }) => slugIn(text) !== undefined,
      transform: ({ text }: { text: string }) => wp.blocks.createBlock('fieldkeeper/form', { form: slugIn(text) }),
    },
  ],
};
