import type { FieldSpec } from './markup/field-spec.ts';
import type { Failure } from './rule.ts';
import type { Scope } from './scope.ts';

export interface DatatypeOptions {
  locale: string;
  country?: string;
  scale?: number;
  signed?: boolean;
  currency?: string;
}

/** `error` is a message, or the variant and parameters of the datatype's own message. */
export type Parsed = { ok: true; value: unknown; canonical: string } | { ok: false; error: string | Partial<Failure> };

export interface Datatype {
  inputmode?: string;
  /** Its values are numbers, so the value of empty or unreadable text is `null`. */
  numeric?: boolean;
  parse(text: string, options: DatatypeOptions): Parsed;
  format(value: unknown, options: DatatypeOptions): string;
  /** Starts loading whatever `parse` still lacks for this text. */
  prepare?(text: string, options: DatatypeOptions): Promise<unknown> | undefined;
}

export function datatypeOptions({ attributes }: FieldSpec, scope: Scope): DatatypeOptions {
  const scale = attributes.get('scale');
  return {
    locale: scope.locale,
    country: attributes.get('country') ?? scope.formAttribute('country') ?? undefined,
    currency: attributes.get('currency') ?? scope.formAttribute('currency') ?? undefined,
    scale: scale ? +scale : undefined,
    signed: attributes.has('signed'),
  };
}
