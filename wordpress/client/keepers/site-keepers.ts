// The site's keepers, which all the blocks in the editor share.
import { messageOf } from '../blocks/notice.ts';

/** From Keepers\Blocks. */
declare const fieldkeeperKeeperBlocks: {
  keeperScript: string;
  builderScript: string;
  firstMarkup: string;
  mayEdit: boolean;
  user: number;
};
export const settings = fieldkeeperKeeperBlocks;

export interface SiteKeeper {
  id: number;
  slug: string;
  title: string;
  isDefault: boolean;
  markup: string;
}

/** While the keepers are loading, it has neither property. */
export interface SiteKeepers {
  all?: SiteKeeper[];
  failure?: string;
}

export const KEEPERS_PATH = '/fieldkeeper/v1/keepers';

const listeners = new Set<(keepers: SiteKeepers) => void>();
let current: SiteKeepers = {};

function update(keepers: SiteKeepers): void {
  current = keepers;
  for (const listener of listeners) listener(keepers);
}

export async function loadKeepers(): Promise<void> {
  try {
    update({ all: await wp.apiFetch<SiteKeeper[]>({ path: KEEPERS_PATH }) });
  } catch (error) {
    update({ all: current.all, failure: messageOf(error) });
  }
}

/** Without `id`, it publishes a new keeper. */
export async function saveKeeper(data: { title: string; markup: string }, id?: number): Promise<SiteKeeper> {
  const saved = await wp.apiFetch<SiteKeeper>({
    path: id ? `${KEEPERS_PATH}/${id}` : KEEPERS_PATH,
    method: 'POST',
    data,
  });
  const all = current.all ?? [];
  update({ all: id ? all.map((each) => (each.id === id ? saved : each)) : [...all, saved] });
  return saved;
}

export function useKeepers(): SiteKeepers {
  const [keepers, setKeepers] = wp.element.useState(current);
  wp.element.useEffect(() => {
    if (listeners.size === 0) void loadKeepers();
    listeners.add(setKeepers);
    setKeepers(current);
    return () => void listeners.delete(setKeepers);
  }, []);
  return keepers;
}

/** What a block's `keeper` attribute holds for it. */
export const attributeFor = ({ isDefault, slug }: SiteKeeper): string => (isDefault ? '' : slug);

export const keeperNamed = ({ all }: SiteKeepers, name: string): SiteKeeper | undefined =>
  all?.find(({ isDefault, slug }) => (name ? slug === name : isDefault));
