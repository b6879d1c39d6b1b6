import { openBuilderModal } from '../blocks/builder-modal.ts';
import { Preview } from '../blocks/preview.ts';
import { confirmSaving } from './confirm-saving.ts';
import { KeeperMenu, NoKeeper } from './keeper-choice.ts';
import { KeeperMarkup } from './markup.ts';
import { attributeFor, keeperNamed, saveKeeper, settings, useKeepers, type SiteKeeper } from './site-keepers.ts';

const { createElement } = wp.element;

const BUILDER = { tag: 'pet-builder', script: settings.builderScript };

function editKeeper(keeper: SiteKeeper, value = keeper.markup): void {
  openBuilderModal({
    ...BUILDER,
    value,
    title: wp.i18n.__('Edit game', 'fieldkeeper'),
    name: { label: wp.i18n.__('Name', 'fieldkeeper'), value: keeper.title },
    hint: wp.i18n.__('Saving changes this game at once, on every page that shows it.', 'fieldkeeper'),
    saveLabel: wp.i18n.__('Save game', 'fieldkeeper'),
    async save({ name, markup }) {
      const warnings = confirmSaving(keeper.markup, markup, true);
      if (warnings.length === 0) await saveKeeper({ title: name, markup }, keeper.id);
      return warnings;
    },
  });
}

function addKeeper(onSaved: (name: string) => void): void {
  openBuilderModal({
    ...BUILDER,
    value: settings.firstMarkup,
    title: wp.i18n.__('New keeper', 'fieldkeeper'),
    name: { label: wp.i18n.__('Name', 'fieldkeeper'), value: '' },
    hint: wp.i18n.__('Each keeper is a game of its own, with separate pets and coins.', 'fieldkeeper'),
    saveLabel: wp.i18n.__('Save game', 'fieldkeeper'),
    async save({ name, markup }) {
      if (!name) return [wp.i18n.__('Give the keeper a name.', 'fieldkeeper')];
      const warnings = confirmSaving(settings.firstMarkup, markup, false);
      if (warnings.length === 0) onSaved(attributeFor(await saveKeeper({ title: name, markup })));
      return warnings;
    },
  });
}

const panelButton = (words: string, onClick: () => void, variant = 'secondary'): WpElement =>
  createElement('p', null, createElement(wp.components.Button, { variant, onClick }, words));

/** The Media Library cannot open over the builder's dialog, so the picture is chosen first. */
function addAnimalButton(keeper: SiteKeeper): WpElement {
  const { MediaUpload, MediaUploadCheck } = wp.blockEditor;
  const chooser = createElement(MediaUpload, {
    title: wp.i18n.__('Choose the animal’s picture', 'fieldkeeper'),
    allowedTypes: ['image'],
    onSelect: (picture: WpPicture) => editKeeper(keeper, new KeeperMarkup(keeper.markup).addAnimal(picture).html),
    render: ({ open }: { open(): void }) => panelButton(wp.i18n.__('Add from the Media Library', 'fieldkeeper'), open),
  });
  return createElement(MediaUploadCheck, null, chooser);
}

function editButtonInToolbar(keeper: SiteKeeper): WpElement {
  const { ToolbarButton, ToolbarGroup } = wp.components;
  const button = createElement(
    ToolbarButton,
    { onClick: () => editKeeper(keeper) },
    wp.i18n.__('Edit game', 'fieldkeeper'),
  );
  return createElement(wp.blockEditor.BlockControls, null, createElement(ToolbarGroup, null, button));
}

export function GameBlock({ attributes, setAttributes, isSelected }: WpBlockProps<{ keeper: string }>): WpElement {
  const keepers = useKeepers();
  const keeper = keeperNamed(keepers, attributes.keeper);
  const choice = { keepers, name: attributes.keeper, onChange: (name: string) => setAttributes({ keeper: name }) };
  const editable = settings.mayEdit && keeper;
  const panel = createElement(
    wp.components.PanelBody,
    { title: wp.i18n.__('Game', 'fieldkeeper') },
    createElement(KeeperMenu, choice),
    editable && panelButton(wp.i18n.__('Edit game', 'fieldkeeper'), () => editKeeper(editable), 'primary'),
    editable && addAnimalButton(editable),
    settings.mayEdit && panelButton(wp.i18n.__('New keeper', 'fieldkeeper'), () => addKeeper(choice.onChange)),
    createElement(
      'p',
      null,
      wp.i18n.__(
        'The preview is the game as a new visitor gets it. Nothing that you do in it is saved.',
        'fieldkeeper',
      ),
    ),
  );
  const content = keeper
    ? createElement(Preview, {
        title: wp.i18n.__('Preview of the game', 'fieldkeeper'),
        html: new KeeperMarkup(keeper.markup).forPreview().html,
        script: settings.keeperScript,
        isInteractive: isSelected,
      })
    : createElement(NoKeeper, choice);
  return createElement(
    'div',
    wp.blockEditor.useBlockProps(),
    editable && editButtonInToolbar(editable),
    createElement(wp.blockEditor.InspectorControls, null, panel),
    content,
  );
}
