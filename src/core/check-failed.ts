/** What a rule throws when its check could not be made. The field says so, and the next submit tries again. */
export const checkFailed = (why: 'timeout' | 'unavailable' | 'network' | 'error'): object => ({ failedCheck: why });

/** Marks the failure of a download as one that the visitor can do something about. */
export const download = <Result>(loading: Promise<Result>): Promise<Result> =>
  loading.catch(() => Promise.reject(checkFailed('unavailable')));
