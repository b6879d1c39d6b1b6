export const MAX_FIELDS = 10_000;
export const MAX_ROWS = 1_000;
export const MAX_VALUE_LENGTH = 1_000_000;
export const MAX_NESTING = 32;
