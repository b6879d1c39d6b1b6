// Bundlers cannot drop a class's unused methods. No form tag declares a reactive property, and all tags need adopted
// style sheets, so Lit's code for those and its <style> fallback never run. It would take over a twentieth of the budget.
import { edited, nodesOf } from './syntax-tree.js';

const UNUSED_BY_FORMS = `createProperty getPropertyDescriptor getPropertyOptions addInitializer observedAttributes
attributeChangedCallback finalize finalizeStyles enableUpdating _$Ei _$Eu _$ET _$AK C _$E_ _$Ev _$AE _$EM`.split(/\s+/);

/** Lit's update cycle without the properties. Sites' subclasses and controllers rely on each of its steps. */
const SHORTENED_FOR_FORMS = {
  constructor: `() {
    super();
    this.isUpdatePending = this.hasUpdated = false;
    this._$ES = new Promise((resolve) => (this.enableUpdating = resolve));
    this.requestUpdate();
  }`,
  // Lit readies `elementStyles` along with the properties, so the shadow root must take the styles as declared.
  createRenderRoot: `() {
    const root = this.shadowRoot ?? this.attachShadow(this.constructor.shadowRootOptions);
    root.adoptedStyleSheets = [this.constructor.styles ?? []].flat(9).map((each) => each.styleSheet ?? each);
    return root;
  }`,
  // Letting go of `enableUpdating` frees a promise and its functions in each field.
  connectedCallback: `() {
    this.renderRoot ??= this.createRenderRoot();
    this.enableUpdating = this.enableUpdating?.(true);
    this._$EO?.forEach((controller) => controller.hostConnected?.());
  }`,
  requestUpdate: '() { if (!this.isUpdatePending) this._$ES = this._$EP(); }',
  performUpdate: `() {
    if (!this.isUpdatePending) return;
    const changed = new Map();
    try {
      if (!this.shouldUpdate(changed)) return void (this.isUpdatePending = false);
      this.willUpdate(changed);
      this._$EO?.forEach((controller) => controller.hostUpdate?.());
      this.update(changed);
    } catch (error) {
      this.isUpdatePending = false;
      throw error;
    }
    this._$EO?.forEach((controller) => controller.hostUpdated?.());
    if (!this.hasUpdated) {
      this.hasUpdated = true;
      this.firstUpdated(changed);
    }
    this.updated(changed);
  }`,
  shouldUpdate: '() { return true; }',
  update: '() { this.isUpdatePending = false; }',
  ...Object.fromEntries(['willUpdate', 'firstUpdated', 'updated'].map((name) => [name, '() {}'])),
  addController: `(controller) {
    (this._$EO ??= new Set()).add(controller);
    if (this.renderRoot && this.isConnected) controller.hostConnected?.();
  }`,
  _$EP: `() {
    this.isUpdatePending = true;
    await this._$ES.catch(reportError);
    await this.scheduleUpdate();
    return !this.isUpdatePending;
  }`,
};

const methodIn = (nodes, name) => nodes.find(({ type, key }) => type === 'MethodDefinition' && key.name === name);

/** The keeper has properties, but reflects none to an attribute. */
const withoutReflection = (nodes) => [
  ...['addInitializer', '_$ET'].map((name) => ({ ...methodIn(nodes, name), text: '' })),
  { ...nodes.find(({ type, key }) => type === 'Property' && key.name === 'toAttribute').value.body, text: '{}' },
];

function withoutProperties(nodes, code) {
  const method = (name) => methodIn(nodes, name);
  const decoratorSetup = nodes[0].body.find(({ start }) => code.startsWith('Symbol.metadata', start));
  const unused = [...UNUSED_BY_FORMS.map(method), decoratorSetup];
  const statics = nodes[0].body.find(({ start, end }) => code.slice(start, end).includes('.shadowRootOptions='));
  const { id } = nodes.find(({ type }) => type === 'ClassDeclaration');
  const globals = nodes.filter(({ property }) =>
    /^(?:trustedTypes|reactiveElementPolyfillSupport)$/.test(property?.name),
  );
  // Taken one by one, the functions of `Object` that nothing calls any more can be dropped.
  const taken = nodes.find(({ type, init }) => type === 'VariableDeclarator' && init?.name === 'Object');
  return [
    ...unused.map(({ start, end }) => ({ start, end, text: '' })),
    { ...taken, text: taken.id.properties.map(({ key, value }) => ` ${value.name}=Object.${key.name}`).join() },
    { ...statics, text: `${id.name}.shadowRootOptions={mode:'open'};` },
    ...globals.map((node) => ({ ...node, text: 'undefined' })),
    ...Object.entries(SHORTENED_FOR_FORMS).map(([name, text]) => ({ ...method(name).value, text })),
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
