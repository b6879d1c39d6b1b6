// Bundlers cannot drop a class's unused methods. No form tag declares a reactive property, and all need adopted style
// sheets, so Lit's code for properties and its <style> fallback never run. They would take a twentieth of the budget.
import { edited, nodesOf } from './syntax-tree.js';

const FOR_PROPERTIES = `createProperty getPropertyDescriptor getPropertyOptions addInitializer observedAttributes
attributeChangedCallback finalize finalizeStyles _$Ei _$Eu _$ET _$AK C _$E_`.split(/\s+/);

/** What the remaining methods do for initializers and properties. */
const IDLE_STEP = /^this\.(?:constructor\.l\?\.|_\$E_\(|_\$Em=|_\$Ep=void 0$)/;

const methodIn = (nodes, name) => nodes.find(({ type, key }) => type === 'MethodDefinition' && key.name === name);

/** The keeper has properties, but reflects none to an attribute. */
const withoutReflection = (nodes) => [
  ...['addInitializer', '_$ET'].map((name) => ({ ...methodIn(nodes, name), text: '' })),
  { ...nodes.find(({ type, key }) => type === 'Property' && key.name === 'toAttribute').value.body, text: '{}' },
];

function withoutProperties(nodes, code) {
  const method = (name) => methodIn(nodes, name);
  const statements = (name) => method(name).value.body.body;
  const decoratorSetup = nodes[0].body.find(({ start }) => code.startsWith('Symbol.metadata', start));
  const unused = [
    ...FOR_PROPERTIES.map(method),
    statements('requestUpdate')[0],
    statements('performUpdate')[1],
    decoratorSetup,
  ];
  const statics = nodes[0].body.find(({ start, end }) => code.slice(start, end).includes('.shadowRootOptions='));
  const { id } = nodes.find(({ type }) => type === 'ClassDeclaration');
  const globals = nodes.filter(({ property }) =>
    /^(?:trustedTypes|reactiveElementPolyfillSupport)$/.test(property?.name),
  );
  // Taken one by one, the functions of `Object` that nothing calls any more can be dropped.
  const taken = nodes.find(({ type, init }) => type === 'VariableDeclarator' && init?.name === 'Object');
  const isKept = ({ start, end }) => !unused.some((cut) => start >= cut.start && end <= cut.end);
  const idleSteps = nodes
    .filter(({ type }) => /^(?:Chain|Assignment|Call)Expression$/.test(type))
    .filter((node) => IDLE_STEP.test(code.slice(node.start, node.end)) && isKept(node))
    // An optional call is a chain and a call of the same length.
    .filter((node, at, all) => node.start !== all[at - 1]?.start);
  const changeMaps = nodes.filter(({ left }) => left?.property?.name === '_$AL');
  // Lit readies `elementStyles` along with the properties, so the shadow root must take the styles as declared.
  const styles = nodes.find(
    ({ start, property }) => start > method('createRenderRoot').start && property?.name === 'elementStyles',
  );
  return [
    ...unused.map(({ start, end }) => ({ start, end, text: '' })),
    { ...taken, text: taken.id.properties.map(({ key, value }) => ` ${value.name}=Object.${key.name}`).join() },
    { ...statics, text: `${id.name}.shadowRootOptions={mode:'open'};` },
    ...globals.map((node) => ({ ...node, text: 'undefined' })),
    { ...method('update').value.body, text: '{this._$EM()}' },
    ...idleSteps.map((node) => ({ ...node, text: '0' })),
    // With no properties, the map of those that changed stays empty, so one serves every element.
    { start: 0, end: 0, text: 'const noChanges=new Map;' },
    ...changeMaps.map(({ right }) => ({ ...right, text: 'noChanges' })),
    { ...styles, text: '[this.constructor.styles??[]].flat(9)' },
  ];
}

function withoutStyleFallback(nodes) {
  const exportedAs = (name) => nodes.find(({ exported }) => exported?.name === name).local.name;
  const valueOf = (name) =>
    nodes.find(({ type, id }) => type === 'VariableDeclarator' && id.name === exportedAs(name)).init;
  // Lit's checks advise whoever writes a css`…`, and the built files give nobody the means to.
  return [
    { ...valueOf('supportsAdoptingStyleSheets'), text: 'true' },
    { ...methodIn(nodes, 'constructor').value, text: '(text){this.cssText=text}' },
    {
      ...methodIn(nodes, 'styleSheet').value.body,
      text: '{this.o||(this.o=new CSSStyleSheet).replaceSync(this.cssText);return this.o}',
    },
    { ...valueOf('css'), text: `(raw,...values)=>new ${exportedAs('CSSResult')}(String.raw({raw},...values))` },
  ];
}

/** A version of Lit that names these differently fails the build. */
export function trimLit({ properties = false } = {}) {
  const trims = {
    'reactive-element.js': properties ? withoutReflection : withoutProperties,
    'css-tag.js': withoutStyleFallback,
  };
  const trimmedAway = properties ? /\breflect: true/ : /static (?:override )?properties\b/;
  return {
    name: 'trim-lit',
    transform(code, id) {
      if (id.endsWith('.ts') && trimmedAway.test(code))
        this.error(`This file is built without Lit's ${properties ? 'reflected' : 'reactive'} properties.`);
      const trim = trims[id.split('/@lit/reactive-element/')[1]];
      return trim ? edited(code, trim(nodesOf(id, code), code)) : null;
    },
  };
}
