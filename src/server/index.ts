export { formFromHtml, type FormOptions, type ServerForm } from './form.ts';
export type { PostData } from './post.ts';
export type { ValidateOptions } from './posted-form.ts';
export type { PostResult } from './validate.ts';
