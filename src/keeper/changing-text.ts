import { keyed } from 'lit/directives/keyed.js';

/**
 * For text that changes while it shows. A page translator replaces each text node with a `<font>`, which an update in
 * place would never reach, so the text gets a new node each time that it changes.
 */
export const changing = (text: string | number): unknown => keyed(text, text);
