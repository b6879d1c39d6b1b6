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

/** A list that a script gave as the `options` property: values, or objects with a `value` and a `label`. */
function readJson(text: string): Option[] | undefined {
  if (!/^\[(?:["{\]]|-?\d)/.test(text)) return;
  try {
    return (JSON.parse(text) as (string | Partial<Option>)[]).map((each) => {
      const { value, label = value } = typeof each === 'object' ? each : { value: each, label: each };
      return { value: `${value}`, label: `${label}` };
    });
  } catch {
    return;
  }
}

/** Reads `a, b=Bee`. With line breaks or bars between the options, commas are text. */
export function parseOptions(text: string, order = '', locale?: string): Option[] {
  const separator = /[\r\n|]/.test(text.trim()) ? '|' : ',';
  const options =
    readJson(text) ??
    withoutComments(text)
      .flatMap((line) => line.split(separator))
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
