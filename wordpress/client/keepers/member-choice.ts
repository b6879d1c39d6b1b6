// Chooses whose pets a block shows. It uses WordPress's own users API, so it reveals only the users that the editor may
// see.

interface User {
  id: number;
  name: string;
}

const PAUSE_MS = 250;

function useUsers(query: string): User[] {
  const [users, setUsers] = wp.element.useState<User[]>([]);
  wp.element.useEffect(() => {
    const request = new AbortController();
    const path = `/wp/v2/users?_fields=id,name&per_page=20&${query}`;
    // Without the list, a member can still be chosen by ID.
    const load = () => wp.apiFetch<User[]>({ path, signal: request.signal }).then(setUsers, () => {});
    const timer = setTimeout(load, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [query]);
  return users;
}

/** A `member` of 0 is the author. */
export function MemberMenu({ member, onChange }: { member: number; onChange(member: number): void }): WpElement {
  const [search, setSearch] = wp.element.useState('');
  const found = [...useUsers(`search=${encodeURIComponent(search)}`), ...useUsers(`include=${member}`)];
  const labels = new Map([[0, wp.i18n.__('The author', 'fieldkeeper')]]);
  for (const { id, name } of found) labels.set(id, `${name} (${id})`);
  for (const id of [member, /^\d{1,15}$/.test(search) ? Number(search) : 0]) {
    /* translators: %d: a user's ID. */
    if (!labels.has(id)) labels.set(id, wp.i18n.sprintf(wp.i18n.__('Member %d', 'fieldkeeper'), id));
  }
  return wp.element.createElement(wp.components.ComboboxControl, {
    label: wp.i18n.__('Whose pets', 'fieldkeeper'),
    help: wp.i18n.__('The author of the post or archive being shown, or a member by name or ID.', 'fieldkeeper'),
    value: String(member),
    options: [...labels].map(([id, label]) => ({ value: String(id), label })),
    onFilterValueChange: setSearch,
    onChange: (id: string | null) => onChange(Number(id)),
  });
}
