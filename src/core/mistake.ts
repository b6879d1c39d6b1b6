/** Something wrong in an author's markup. The browser shows it on the page; the server throws it. */
export interface Mistake {
  text: string;
  /** A misspelt word and the words that would have been right, for a "Did you mean". */
  wrong?: string;
  choices?: () => Iterable<string>;
  /** A script or markup that has not arrived yet may still put it right. */
  early?: boolean;
}
