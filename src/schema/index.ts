export { htmlFromObject, type PropertyMetadata } from './from-object.ts';
export { htmlFromSchema, type SchemaOptions } from './from-schema.ts';
export type { SchemaSource, TypeResolver } from './json-schema.ts';
export { linkTo, type LinkOptions } from './link.ts';
export type { SchemaProblem } from './problems.ts';
export { dataFromValues } from './to-data.ts';
