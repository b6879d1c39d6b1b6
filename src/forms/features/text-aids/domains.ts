// Guesses the domain that a mistyped one stands for. A wrong guess annoys, so only the likeliest typos are corrected.
import { editDistance } from '../../../core/spelling.ts';

/** Providers whose addresses all end in `.com`. */
const ONLY_COM = ['gmail', 'googlemail', 'icloud'];

/** Providers that are big enough, with names long enough, for a near miss to be a typo. */
const PROVIDERS = [...ONLY_COM, 'hotmail', 'outlook', 'yahoo', 'comcast', 'protonmail', 'btinternet', 'sbcglobal'];

/** Real providers whose names are near one of those. */
const LOOKALIKES = ['mail', 'email', 'ymail', 'fmail', 'cloud'];

/** Typos that are no top-level domain, by the ending that was meant. */
const TYPOS: Record<string, string[]> = {
  com: ['con', 'cmo', 'ocm', 'vom', 'xom', 'cim', 'cpm', 'comm', 'coom', 'ccom', 'conm', 'comn'],
  net: ['nte', 'ent', 'nett', 'ner', 'nrt'],
  org: ['ogr', 'rog', 'orgg', 'prg'],
  'co.uk': ['co.ik', 'co.ul', 'co.ku', 'couk'],
};

/** These are countries' domains, but after a big provider's name they are a typo for `.com`. */
const SHORT_OF_COM = ['', 'co', 'cm', 'om'];

const MAX_DOMAIN_LENGTH = 63;

function likelyProvider(name: string): string | undefined {
  if (LOOKALIKES.includes(name)) return undefined;
  const isNear = (provider: string): boolean => editDistance(name, provider) <= (provider.length > 7 ? 2 : 1);
  return PROVIDERS.find(isNear);
}

function withEndingCorrected(domain: string): string {
  for (const [ending, typos] of Object.entries(TYPOS)) {
    const typo = typos.find((each) => domain.endsWith(`.${each}`));
    if (typo) return domain.slice(0, -typo.length) + ending;
  }
  return domain;
}

function likelyDomain(typed: string): string {
  const dotted = typed.replace(/[,.]+/g, '.').replace(/^([^.]+)(com)$/, '$1.$2');
  const [name = '', ...rest] = withEndingCorrected(dotted).split('.');
  const ending = rest.join('.');
  const provider = likelyProvider(name);
  if (!provider) return withEndingCorrected(typed);
  // A longer domain, such as `outlook.example.org`, is somebody's own.
  if (!/^(?:com?\.)?[a-z]{0,3}$/.test(ending)) return typed;
  return ONLY_COM.includes(provider) || SHORT_OF_COM.includes(ending) ? `${provider}.com` : `${provider}.${ending}`;
}

/** The address that was most likely meant, if that is another. The name before the `@` is never changed. */
export function likelyAddress(address: string): string | undefined {
  const [name, typed, ...surplus] = address.split('@');
  if (!name || !typed || surplus.length > 0 || typed.length > MAX_DOMAIN_LENGTH) return undefined;
  const domain = typed.toLowerCase();
  const likely = likelyDomain(domain);
  return likely === domain ? undefined : `${name}@${likely}`;
}
