export interface Option {
  value: string;
  label: string;
}

/** Drops `//` lines, and block comments that start a line and end one. */
function withoutComments(text: string): string[] {
  let inBlock = false;
  return text.split(/\r\n?|\n/).filter((raw) => {
    const line = raw.trim();
    const opens = line.startsWith('/*') && (line.endsWith('*/') || !line.includes('*/'));
    const comment = inBlock || opens || line.startsWith('//');
    inBlock = (inBlock || opens) && !line.endsWith('*/');
    return !comment;
  });
}

/** Reads `a, b=Bee`. With line breaks or bars between the options, commas are text. */
export function parseOptions(text: string, order = '', locale?: string): Option[] {
  const options = withoutComments(text)
    .flatMap((line) => line.split(/[\r\n|]/.test(text.trim()) ? '|' : ','))
    .filter((entry) => entry.trim())
    .map((entry) => {
      const [value, ...label] = entry.split('=');
      return { value: value!.trim(), label: label.join('=').trim() || value!.trim() };
    });
  if (/sort/i.test(order)) options.sort((a, b) => a.label.localeCompare(b.label, locale, { numeric: true }));
  if (/shuffle/i.test(order)) {
    for (let left = options.length; left > 1; left--)
      options.push(...options.splice(Math.floor(Math.random() * left), 1));
    options.push(...options.splice(0, 1));
  }
  return options;
}
