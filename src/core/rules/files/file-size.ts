import type { Rule } from '../../rule.ts';

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmg])(i?))?b?$/i;

export const fileSize: Rule<{ max: string; bytes: number }> = {
  read([written = '', surplus]) {
    const [, amount, prefix = '', binary] = SIZE.exec(written) ?? [];
    if (!amount || surplus) return 'takes a size like 500kB or 2MB';
    const power = prefix ? 'kmg'.indexOf(prefix.toLowerCase()) + 1 : 0;
    const unit = `${prefix.toUpperCase()}${binary ? 'i' : ''}B`.replace('KB', 'kB');
    return { max: `${amount} ${unit}`, bytes: Math.round(+amount * (binary ? 1024 : 1000) ** power) };
  },
  validate(_, { params, reading }) {
    const large = reading.input.files?.find(({ size }) => size > params.bytes);
    return !large || { valid: false, params: { file: large.name } };
  },
};
