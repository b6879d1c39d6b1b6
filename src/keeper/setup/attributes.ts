// Reads attributes as people type them, and as editors rewrite them.
import { unquoted } from './child-tags.ts';

export const asText = (value: string | null): string | null => value && unquoted(value).trim();

export const asNumber = (value: string | null): number | undefined => (value ? parseFloat(unquoted(value)) : undefined);
