import { download } from './check-failed.ts';
import type { Steps, Verdict } from './judge.ts';
import type { FieldSpec } from './markup/field-spec.ts';
import type { Input } from './reading.ts';
import { registry, supply } from './registry.ts';
import type { Failure } from './rule.ts';
import type { Scope } from './scope.ts';

export interface DatatypeOptions {
  locale: string;
  country?: string;
  scale?: number;
  signed?: boolean;
  currency?: string;
  /** The text is written the same way in every language, as in a number control or a canonical post. */
  canonical?: boolean;
}

/** `error` is a message, or the variant and parameters of the datatype's own message. */
export type Parsed = { ok: true; value: unknown; canonical: string } | { ok: false; error: string | Partial<Failure> };

export interface Datatype {
  inputmode?: string | ((options: DatatypeOptions) => string);
  /** Its values are numbers, so the value of empty or unreadable text is `null`. */
  numeric?: boolean;
  parse(text: string, options: DatatypeOptions): Parsed;
  format(value: unknown, options: DatatypeOptions): string;
  /** Starts loading whatever `parse` still lacks for this text. */
  prepare?(text: string, options: DatatypeOptions): Promise<unknown> | undefined;
  /** What is wrong with the author's options, as in "takes a scale from 0 to 20". */
  mistake?(options: DatatypeOptions): string | undefined;
}

export function supplyDatatypes(datatypes: Record<string, Datatype>): void {
  for (const [name, datatype] of Object.entries(datatypes)) supply(registry.datatypes, name, datatype);
}

export function datatypeOptions(
  { attributes, type }: FieldSpec,
  scope: Pick<Scope, 'locale' | 'setting'>,
  input?: Input,
): DatatypeOptions {
  const scale = attributes.get('scale');
  return {
    locale: scope.locale,
    country: scope.setting('country'),
    currency: scope.setting('currency'),
    scale: scale ? +scale : undefined,
    signed: attributes.has('signed'),
    canonical: input?.canonical || /^(?:number|range|date|select|radio|hidden)$/.test(type),
  };
}

/** Takes a verdict's reading from text to the datatype's value. */
export function* readDatatype(datatype: Datatype, spec: FieldSpec, scope: Scope, verdict: Verdict): Steps {
  const { reading } = verdict;
  const options = datatypeOptions(spec, scope, reading.input);
  if (datatype.mistake?.(options)) {
    verdict.suspect = true;
    return;
  }
  if (datatype.numeric) reading.value = null;
  if (!reading.text || reading.failure) return;
  const preparing = datatype.prepare?.(reading.text, options);
  if (preparing) yield (verdict.loading = download(preparing));
  const parsed = datatype.parse(reading.text, options);
  if (parsed.ok) verdict.reading = { input: reading.input, text: parsed.canonical, value: parsed.value, datatype };
  else
    reading.failure = {
      rule: spec.datatype!,
      params: {},
      ...(typeof parsed.error === 'string' ? { message: parsed.error } : parsed.error),
    };
}

// Forms without a datatype never load this module.
registry.readDatatype ??= readDatatype;
