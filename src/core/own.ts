/** What a record itself holds under `key`. A name from markup may be `constructor` or `__proto__`. */
export const own = <Value>(record: Record<string, Value> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;
