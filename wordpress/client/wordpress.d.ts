// The little that the plugin's scripts use of WordPress's globals. Its own type packages would bring React with them.

/** What `createElement` gives. */
type WpElement = object;
type WpProps = Record<string, unknown>;
type WpComponent<Props = WpProps> = (props: Props) => WpElement | null;

interface WpBlockProps<Attributes> {
  attributes: Attributes;
  setAttributes(changes: Partial<Attributes>): void;
  isSelected: boolean;
  clientId: string;
}

interface WpGlobals {
  apiFetch<Reply>(request: { path: string; method?: string; data?: unknown; signal?: AbortSignal }): Promise<Reply>;
  blocks: {
    registerBlockType(name: string, settings: WpProps): void;
    createBlock(name: string, attributes?: WpProps): object;
  };
  blockEditor: {
    useBlockProps(props?: WpProps): WpProps;
    BlockControls: WpComponent;
    InspectorControls: WpComponent;
  };
  components: Record<
    | 'Button'
    | 'Modal'
    | 'Notice'
    | 'PanelBody'
    | 'Placeholder'
    | 'SelectControl'
    | 'Spinner'
    | 'TextControl'
    | 'ToolbarButton'
    | 'ToolbarGroup',
    WpComponent
  >;
  element: {
    Fragment: WpComponent;
    createElement<Props>(type: string | WpComponent<Props>, props?: Props | null, ...children: unknown[]): WpElement;
    useEffect(effect: () => undefined | (() => void), dependencies?: unknown[]): void;
    useRef<Value>(initial: Value): { current: Value };
    useState<Value>(initial: Value): [Value, (value: Value) => void];
  };
  i18n: {
    __(text: string, domain: 'fieldkeeper'): string;
    sprintf(format: string, ...values: (string | number)[]): string;
  };
}

declare const wp: WpGlobals;
