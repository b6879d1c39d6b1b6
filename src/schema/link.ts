import { valueAt, type Values } from '../core/names.ts';

export interface LinkOptions {
  /** The query: names of the object's properties, or `{parameter: property}`. Without it, every simple property. */
  params?: string[] | Record<string, string>;
  /** What goes before `path`, such as `/shop` or `https://example.com/shop/`. */
  base?: string;
}

const PLACEHOLDER = /\{([^{}/]+)\}|(?<=^|\/):([A-Za-z_]\w*)/g;

// URLSearchParams replaces a lone surrogate, on which encodeURIComponent would throw.
const encode = (text: string): string => `${new URLSearchParams({ '': text })}`.slice(1).replaceAll('+', '%20');

function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? undefined;
  return /^(?:string|number|boolean|bigint)$/.test(typeof value) ? `${value}` : undefined;
}

/** A getter on the object's class counts as a property. */
export const propertyOf = (object: object, name: string): unknown =>
  name in object && !(name in Object.prototype) ? (object as Values)[name] : valueAt(object as Values, name);

/** Builds a link from an object's properties. They fill `{name}` and `:name` in `path`, and make the query. */
export function linkTo(path: string, object: object = {}, { params, base }: LinkOptions = {}): string {
  const inPath = new Set<string>();
  const filled = path.replace(PLACEHOLDER, (_, braced?: string, bare?: string) => {
    const name = (braced ?? bare)!;
    const text = textOf(propertyOf(object, name));
    if (!text) throw new TypeError(`The link “${path}” needs “${name}”, and the object has no text or number there.`);
    if (/^\.\.?$/.test(text))
      throw new TypeError(`“${name}” is “${text}”, which would lead the link “${path}” elsewhere.`);
    inPath.add(name);
    return encode(text);
  });

  const asked = params ?? Object.keys(object).filter((name) => !inPath.has(name));
  const query = (Array.isArray(asked) ? asked.map((name) => [name, name] as const) : Object.entries(asked)).flatMap(
    ([parameter, name]) =>
      [propertyOf(object, name)]
        .flat()
        .flatMap((value) => textOf(value) ?? [])
        .map((text) => `${encode(parameter)}=${encode(text)}`),
  );

  const [address, ...fragment] = filled.split('#') as [string, ...string[]];
  const start = base && !URL.canParse(address) ? `${base.replace(/\/$/, '')}/${address.replace(/^\//, '')}` : address;
  const search = query.length ? (start.includes('?') ? '&' : '?') + query.join('&') : '';
  return [start + search, ...fragment].join('#');
}
