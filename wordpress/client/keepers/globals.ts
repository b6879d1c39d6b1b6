// What the pets' editing screens use of WordPress, beyond wordpress.d.ts.

export interface Picture {
  title: string;
  url: string;
}

interface MediaFrame {
  on(event: 'select', listener: () => void): void;
  open(): void;
  state(): { get(name: 'selection'): { first(): { toJSON(): Picture } } };
}

interface EditorStores {
  (name: 'core/editor'): { getEditedPostAttribute(name: 'author'): number | undefined } | undefined;
  (name: 'core'): {
    getEntityRecord(kind: 'postType', type: string, id: number): { author?: number } | undefined;
  };
}

interface MoreGlobals {
  blockEditor: Record<'MediaUpload' | 'MediaUploadCheck', WpComponent>;
  components: Record<'ComboboxControl', WpComponent>;
  data: { useSelect<Value>(read: (select: EditorStores) => Value, dependencies: unknown[]): Value };
  media(options: WpProps): MediaFrame;
}

export const moreOfWp = (): MoreGlobals => Reflect.get(globalThis, 'wp');
