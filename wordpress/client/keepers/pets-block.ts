import { messageOf } from '../blocks/notice.ts';
import { Preview } from '../blocks/preview.ts';
import { KeeperMenu, NoKeeper } from './keeper-choice.ts';
import { KeeperMarkup, showSave } from './markup.ts';
import { MemberMenu } from './member-choice.ts';
import { keeperNamed, KEEPERS_PATH, settings, useKeepers, type SiteKeeper } from './site-keepers.ts';

const { createElement, useEffect, useState } = wp.element;

interface PostContext {
  postId?: number;
  postType?: string;
  queryId?: number;
}

/** A template has no author yet, so the editor's own pets stand in. */
function useAuthor({ postId, postType, queryId }: PostContext): number {
  const author = wp.data.useSelect(
    (select) => {
      if (typeof postId !== 'number' || !postType) return undefined;
      if (queryId !== undefined) return select('core').getEntityRecord('postType', postType, postId)?.author;
      return select('core/editor')?.getEditedPostAttribute('author');
    },
    [postId, postType, queryId],
  );
  return author ?? settings.user;
}

function PetsPreview(props: { keeper: SiteKeeper; member: number; isInteractive: boolean }): WpElement {
  const { keeper, member, isInteractive } = props;
  const [found, setFound] = useState<{ save?: string | null; failure?: string }>({});
  useEffect(() => {
    const request = new AbortController();
    setFound({});
    wp.apiFetch<{ save: string | null }>({
      path: `${KEEPERS_PATH}/${keeper.id}/pets/${member}`,
      signal: request.signal,
    }).then(setFound, (error: unknown) => request.signal.aborted || setFound({ failure: messageOf(error) }));
    return () => request.abort();
  }, [keeper.id, keeper.markup, member]);

  const { save, failure } = found;
  if (failure) return createElement(wp.components.Placeholder, { instructions: failure });
  if (save === undefined) return createElement(wp.components.Spinner);
  return createElement(Preview, {
    title: wp.i18n.__('Preview of the pets', 'fieldkeeper'),
    html: new KeeperMarkup(keeper.markup).forProfile().forPreview().html,
    script: settings.keeperScript,
    isInteractive,
    onLoad(page) {
      const shown = page.querySelector('pet-keeper');
      if (shown) showSave(shown, save);
    },
  });
}

export function PetsBlock(
  props: WpBlockProps<{ keeper: string; member: number }> & { context: PostContext },
): WpElement {
  const { attributes, setAttributes, isSelected, context } = props;
  const keepers = useKeepers();
  const author = useAuthor(context);
  const keeper = keeperNamed(keepers, attributes.keeper);
  const choice = { keepers, name: attributes.keeper, onChange: (name: string) => setAttributes({ keeper: name }) };
  const panel = createElement(
    wp.components.PanelBody,
    { title: wp.i18n.__('Pets', 'fieldkeeper') },
    createElement(MemberMenu, { member: attributes.member, onChange: (member: number) => setAttributes({ member }) }),
    createElement(KeeperMenu, choice),
  );
  return createElement(
    'div',
    wp.blockEditor.useBlockProps(),
    createElement(wp.blockEditor.InspectorControls, null, panel),
    keeper
      ? createElement(PetsPreview, { keeper, member: attributes.member || author, isInteractive: isSelected })
      : createElement(NoKeeper, choice),
  );
}
