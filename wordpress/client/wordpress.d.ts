// The little that the plugin's scripts use of WordPress's globals. Its own type packages would bring React with them.

/** What `createElement` gives. */
type WpElement = object;
type WpProps = Record<string, unknown>;
type WpComponent<Props = WpProps> = (props: Props) => WpElement | null;

interface WpBlockProps<Attributes> {
  name: string;
  attributes: Attributes;
  setAttributes(changes: Partial<Attributes>): void;
  isSelected: boolean;
  clientId: string;
}

/** The stores of `wp.data`, by name. */
interface WpSelectors {
  'core/block-editor': {
    canInsertBlockType(name: string, parentId?: string | null): boolean;
    getBlockAttributes(clientId: string): WpProps | null;
    getBlockIndex(clientId: string): number;
    getBlockRootClientId(clientId: string): string | null;
  };
  /** Only the post editor has this store. */
  'core/editor': { getEditedPostAttribute(name: 'author'): number | undefined } | undefined;
  core: { getEntityRecord(kind: 'postType', type: string, id: number): { author?: number } | undefined };
}

interface WpActions {
  'core/block-editor': {
    insertBlock(block: WpBlock, index: number, parentId?: string | null): void;
    replaceBlock(clientId: string, block: WpBlock): void;
  };
  'core/notices': {
    createNotice(status: 'success' | 'warning', text: string, options?: { type?: 'snackbar'; id?: string }): void;
  };
}

interface WpBlock {
  clientId: string;
}

/** An image in the Media Library. */
interface WpPicture {
  title: string;
  url: string;
}

interface WpMediaFrame {
  on(event: 'select', listener: () => void): void;
  open(): void;
  state(): { get(name: 'selection'): { first(): { toJSON(): WpPicture } } };
}

interface WpGlobals {
  a11y: { speak(text: string): void };
  apiFetch<Reply>(request: { path: string; method?: string; data?: unknown; signal?: AbortSignal }): Promise<Reply>;
  blocks: {
    registerBlockType(name: string, settings: WpProps): void;
    createBlock(name: string, attributes?: WpProps): WpBlock;
  };
  blockEditor: {
    useBlockProps(props?: WpProps): WpProps;
    BlockControls: WpComponent;
    InspectorControls: WpComponent;
    MediaUpload: WpComponent;
    MediaUploadCheck: WpComponent;
  };
  components: Record<
    | 'Button'
    | 'ComboboxControl'
    | 'ExternalLink'
    | 'Notice'
    | 'PanelBody'
    | 'Placeholder'
    | 'SelectControl'
    | 'Spinner'
    | 'ToolbarButton'
    | 'ToolbarGroup',
    WpComponent
  >;
  data: {
    select<Store extends keyof WpSelectors>(store: Store): WpSelectors[Store];
    dispatch<Store extends keyof WpActions>(store: Store): WpActions[Store];
    useSelect<Value>(read: (select: WpGlobals['data']['select']) => Value, dependencies: unknown[]): Value;
  };
  element: {
    Fragment: WpComponent;
    createElement<Props>(type: string | WpComponent<Props>, props?: Props | null, ...children: unknown[]): WpElement;
    useEffect(effect: () => undefined | (() => void), dependencies?: unknown[]): void;
    useRef<Value>(initial: Value): { current: Value };
    useState<Value>(initial: Value): [Value, (value: Value) => void];
  };
  hooks: {
    addFilter<Props>(hook: string, name: string, wrap: (inner: WpComponent<Props>) => WpComponent<Props>): void;
  };
  i18n: {
    __(text: string, domain: 'fieldkeeper'): string;
    sprintf(format: string, ...values: (string | number)[]): string;
  };
  media(options: WpProps): WpMediaFrame;
}

declare const wp: WpGlobals;
