// Web storage for a test: empty at its start, and full on request.
beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

/** Really fills localStorage, to the last few characters. Gives a function that makes room again. */
export function fillStorage() {
  const keys = [];
  for (let size = 2 ** 20; size >= 1;) {
    try {
      localStorage.setItem(`${keys.length}`, 'x'.repeat(size));
      keys.push(`${keys.length}`);
    } catch {
      size /= 2;
    }
  }
  return () => keys.forEach((key) => localStorage.removeItem(key));
}

export const fixture = async (name) => (await fetch(`/test/fixtures/forms/${name}.json`)).json();
