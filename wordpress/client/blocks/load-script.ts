const loads = new Map<string, Promise<void>>();

/** Runs a classic script once. After a failure, the next call asks for it again. */
export function loadScript(address: string): Promise<void> {
  const load =
    loads.get(address) ??
    new Promise<void>((resolve, reject) => {
      const script = Object.assign(document.createElement('script'), { src: address });
      script.addEventListener('load', () => resolve());
      script.addEventListener('error', () => {
        loads.delete(address);
        script.remove();
        reject(new Error(wp.i18n.__('A script did not load. Check your connection, and try again.', 'fieldkeeper')));
      });
      document.head.append(script);
    });
  loads.set(address, load);
  return load;
}
