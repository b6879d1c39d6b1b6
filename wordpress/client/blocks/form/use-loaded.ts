import { messageOf } from '../notice.ts';
import { formSaves } from './form-modal.ts';

export interface Loaded<Value> {
  /** Undefined until it has come. */
  value?: Value;
  failure?: string;
  reload(): void;
}

/** Loads something about the site's forms, and again when `key` changes or a form is saved. */
export function useLoaded<Value>(key: string, load: () => Promise<Value>): Loaded<Value> {
  const { useEffect, useState } = wp.element;
  const [state, setState] = useState<{ key?: string; value?: Value; failure?: string }>({});
  const [attempt, setAttempt] = useState(0);
  const reload = (): void => setAttempt(attempt + 1);
  useEffect(() => {
    const current = new AbortController();
    formSaves.addEventListener('save', reload, { signal: current.signal });
    load().then(
      (value) => current.signal.aborted || setState({ key, value }),
      (error: unknown) => current.signal.aborted || setState({ key, failure: messageOf(error) }),
    );
    return () => current.abort();
  }, [key, attempt]);
  return state.key === key ? { ...state, reload } : { reload };
}
