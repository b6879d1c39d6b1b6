// Reads attributes as people type them, and as editors rewrite them.
import { unquoted } from '../core/config-tags.ts';

export const asText = (value: string | null): string | null => value && unquoted(value).trim();

export const asNumber = (value: string | null): number | undefined => (value ? parseFloat(unquoted(value)) : undefined);

export const isOff = (value: unknown): boolean => /^(off|false|no|none|0)$/i.test(String(value));

/** Whether a value is valid for `max-pets` or `max-size`. */
export const isLimit = (value: number | undefined): value is number => value !== undefined && value >= 1;
