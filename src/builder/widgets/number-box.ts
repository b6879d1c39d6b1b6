import { textBox } from './text-box.ts';

/** Reads `1.5`, `1,5` or `1,500`. */
function numberFrom(text: string): number {
  const signed = text.replace(/\s/g, '').replace('−', '-');
  const plain = /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(signed)
    ? signed.replaceAll(',', '')
    : signed.replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

export interface Bounds {
  /** 0 or more, as a phone's keypad for decimals has no minus sign. */
  min?: number;
  max?: number;
  whole?: boolean;
  hint?: string;
}

export function numberBox(
  label: string,
  value: number | string,
  change: (value: number) => unknown,
  bounds: Bounds = {},
): unknown {
  const { min = 0, max = 1e9, whole, hint } = bounds;
  const range = max < 1e9 ? ` from ${min} to ${max}` : ` of ${min} or more`;
  const fits = (number: number) => number >= min && number <= max && (!whole || Number.isInteger(number));
  return textBox(label, String(value), (text) => change(numberFrom(text)), {
    hint,
    inputmode: 'decimal',
    check: (text) => !fits(numberFrom(text)) && `Enter a ${whole ? 'whole ' : ''}number${range}`,
  });
}
