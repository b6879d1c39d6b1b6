import type { Rule } from '../../rule.ts';

/** As HTML's `accept` matches: by the end of the name, a whole media type, or its first half. */
function isOfType(file: File, wanted: string): boolean {
  if (wanted.startsWith('.')) return file.name.toLowerCase().endsWith(wanted);
  const type = file.type.toLowerCase().split(';')[0]!.trim();
  return wanted === '*/*' || (wanted.endsWith('/*') ? type.startsWith(wanted.slice(0, -1)) : type === wanted);
}

export const fileType: Rule<{ types: string[] }> = {
  read: (written) =>
    written.length && written.every(Boolean)
      ? { types: written.map((type) => type.toLowerCase().replace(/^\*?\.?(?=[^/]+$)/, '.')) }
      : 'takes types like image/* or .pdf',
  validate(_, { params, reading }) {
    const wrong = reading.input.files?.find((file) => !params.types.some((type) => isOfType(file, type)));
    return !wrong || { valid: false, params: { file: wrong.name } };
  },
};
