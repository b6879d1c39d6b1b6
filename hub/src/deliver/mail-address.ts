const ADDRESS = /^[\p{L}\p{N}!#$%&'*+/=?^_`{|}~.-]{1,64}@[\p{L}\p{N}][\p{L}\p{M}\p{N}.-]{0,252}$/u;

/** One plain address, with nothing that a mail header would read as a name, a second address or a new line. */
export const isMailAddress = (text: string): boolean => ADDRESS.test(text);

/** One key for the spellings that reach the same mailbox at the large providers, as `A.b+news@…` and `ab@…` do. */
export function mailboxOf(address: string): string {
  const [user = '', domain] = address.toLowerCase().split('@');
  return `${user.replace(/\+.*/, '').replaceAll('.', '')}@${domain}`;
}
