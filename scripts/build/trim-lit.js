// Bundlers cannot drop a class's unused methods. No form tag declares a reactive property, and all need adopted style
// sheets, so Lit's code for properties and its <style> fallback never run. They would take a twentieth of the budget.
import { edited, nodesOf } from './syntax-tree.js';

const FOR_PROPERTIES = `createProperty getPropertyDescriptor getPropertyOptions addInitializer observedAttributes
attributeChangedCallback finalize finalizeStyles _$Ei _$Eu _$ET _$AK C`.split(/\s+/);

function withoutProperties(nodes) {
  const method = (name) => nodes.find(({ type, key }) => type === 'MethodDefinition' && key.name === name);
  const [forProperty] = method('requestUpdate').value.body.body;
  // Lit readies `elementStyles` along with the properties, so the shadow root must take the styles as declared.
  const styles = nodes.find(
    ({ start, property }) => start > method('createRenderRoot').start && property?.name === 'elementStyles',
  );
  return [
    ...[...FOR_PROPERTIES.map(method), forProperty].map(({ start, end }) => ({ start, end, text: '' })),
    { ...method('_$E_').value.body, text: '{}' },
    { ...styles, text: '[this.constructor.styles??[]].flat(9)' },
  ];
}

function withoutStyleFallback(nodes) {
  const { local } = nodes.find(({ exported }) => exported?.name === 'supportsAdoptingStyleSheets');
  const { init } = nodes.find(({ type, id }) => type === 'VariableDeclarator' && id.name === local.name);
  return [{ ...init, text: 'true' }];
}

const TRIMS = { 'reactive-element.js': withoutProperties, 'css-tag.js': withoutStyleFallback };

/** A version of Lit that names these differently fails the build. */
export const trimLit = () => ({
  name: 'trim-lit',
  transform(code, id) {
    if (id.endsWith('.ts') && /static (?:override )?properties\b/.test(code))
      this.error('The forms are built without reactive properties.');
    const trim = TRIMS[id.split('/@lit/reactive-element/')[1]];
    return trim ? edited(code, trim(nodesOf(id, code))) : null;
  },
});
