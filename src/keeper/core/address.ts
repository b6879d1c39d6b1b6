/** Whether a picture may be loaded from here: http, https, a relative address or `data:image`. */
export function isImageAddress(address: string): boolean {
  try {
    // The URL parser sees through the spaces, tabs and capitals that can disguise a scheme.
    return /^(https?:|data:image\/)/i.test(new URL(address, 'http://localhost').href) && address.trim() !== '';
  } catch {
    return false;
  }
}
