// Takes a field's input as far as its typed value: by its datatype, or else by what its rules imply.
import { download, DOWNLOAD_TIMEOUT_MS, failureOfThrown, withTimeout } from '../check-failed.ts';
import { datatypeOptions, failureOfDatatype, type Datatype, type DatatypeOptions } from '../datatype.ts';
import type { FieldDefinition } from '../definition/definition.ts';
import { failureOfMask, fitToMask, maskOf } from '../mask.ts';
import { keyOf } from '../names.ts';
import { readInput, type Input, type Reading } from '../reading.ts';
import { registry } from '../registry.ts';
import type { Scope } from '../rule.ts';
import type { BoundRules } from './bound-rules.ts';

/** A reading that may be waiting for a download. If it is, `finish` gives the complete one. */
export interface PartialReading extends Reading {
  finish?: (signal: AbortSignal) => Promise<Reading>;
}

export const datatypeOf = ({ datatype }: FieldDefinition): Datatype | undefined =>
  datatype ? registry.datatypes.get(keyOf(datatype)) : undefined;

/** Text that fills the mask is written as the mask has it, whatever separators it came with. */
function readByMask(reading: Reading, mask: string): Reading {
  const { text, state } = fitToMask(reading.text, mask);
  return state === 'full' ? { ...reading, text, value: text } : { ...reading, failure: failureOfMask(mask) };
}

/** A datatype also reads other notations, such as `+1 212 555 0142`. Their usual form must then fill the mask. */
function suitsMask({ text, input }: Reading, usualText: string, mask: string, isNumber = false): boolean {
  const [given, usual] = [text, usualText].map((each) => fitToMask(each, mask).state);
  // A canonical text is not what was typed: `012` has become `12`, and a date has its year first.
  if (input.canonical) return isNumber || given !== 'partial' || usual !== 'partial';
  return given === 'full' || (given !== 'partial' && usual === 'full');
}

function parse(reading: Reading, datatype: Datatype, definition: FieldDefinition, options: DatatypeOptions): Reading {
  const mask = maskOf(definition);
  const { text } = mask && !options.canonical ? readByMask(reading, mask) : reading;
  const parsed = datatype.parse(text, options);
  if (!parsed.ok) return { ...reading, failure: failureOfDatatype(definition.datatype!, parsed.error) };
  if (mask && !suitsMask(reading, datatype.format(parsed.value, options), mask, datatype.numeric)) {
    return { ...reading, failure: failureOfMask(mask) };
  }
  return { input: reading.input, text: parsed.canonical, value: parsed.value, datatype };
}

function readByDatatype(plain: Reading, datatype: Datatype, definition: FieldDefinition, scope: Scope): PartialReading {
  const options = datatypeOptions(definition, scope, plain.input.canonical);
  const reading = datatype.numeric ? { ...plain, value: null } : plain;
  try {
    if (datatype.mistake?.(options)) return plain;
    if (!reading.text || reading.failure) return reading;
    const preparing = datatype.prepare?.(reading.text, options);
    if (!preparing) return parse(reading, datatype, definition, options);

    const finish = (signal: AbortSignal): Promise<Reading> =>
      withTimeout(download(preparing), DOWNLOAD_TIMEOUT_MS, signal)
        .then(() => parse(reading, datatype, definition, options))
        .catch((error: unknown) => (signal.aborted ? reading : { ...reading, failure: failureOfThrown(error) }));
    return { ...reading, finish };
  } catch (error) {
    return { ...reading, failure: failureOfThrown(error) };
  }
}

export function readTypedValue(
  definition: FieldDefinition,
  input: Input,
  bound: BoundRules,
  scope: Scope,
): PartialReading {
  let reading = readInput(definition, input);
  const datatype = datatypeOf(definition);
  if (datatype) return readByDatatype(reading, datatype, definition, scope);
  const mask = reading.text && maskOf(definition);
  if (mask) reading = readByMask(reading, mask);
  for (const { refine, params } of bound.refiners) reading = refine!(reading, definition, scope, params);
  return reading;
}
