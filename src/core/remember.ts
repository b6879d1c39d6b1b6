const MAX_REMEMBERED = 500;

/** Caches a function of one text. The cache is bounded, because a server may be given endless different texts. */
export function remember<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (!results.has(text)) {
      if (results.size >= MAX_REMEMBERED) results.clear();
      results.set(text, work(text));
    }
    return results.get(text)!;
  };
}
