// Characters that show nothing, and that copying brings along: zero-width spaces, soft hyphens, marks of direction.

const BLANK = /^[\s\p{Default_Ignorable_Code_Point}\u2800]*$/u;

/** Some scripts are spelt with joiners, so one that stands between their letters is kept. */
const INVISIBLE_IN_ADDRESS =
  /(?!(?<=[^\p{ASCII}\p{C}])\p{Join_Control}[^\p{ASCII}\p{C}])\p{Default_Ignorable_Code_Point}/gu;

/** Whether a reader would see nothing. */
export function isBlank(text: string): boolean {
  // Most texts start with a visible ASCII character, which is quicker to find than a match.
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && BLANK.test(text);
}

/** For an email address, a web address or a phone number. In prose these characters can have a meaning. */
export const withoutInvisible = (text: string): string =>
  /[^ -~]/.test(text) ? text.replace(INVISIBLE_IN_ADDRESS, '').trim() : text;
