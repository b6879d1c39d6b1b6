import './everything.ts';

export { format, parse } from './datatypes/by-name.ts';
export { defineDatatype, defineMessages, defineRule } from './registry.ts';
export { createValidator } from './validator.ts';
export type { Check } from './cross-check.ts';
export type { Datatype, DatatypeOptions } from './datatype.ts';
export type { ParseOptions, ParseResult } from './datatypes/by-name.ts';
export type { Catalogue } from './messages.ts';
export type { FieldError, RuleContext, RuleDefinition } from './rule.ts';
export type { RemoteQuestion } from './scope.ts';
export type { Validation, Validator, ValidatorOptions } from './validator.ts';
export type { FieldDescription } from './validator/description.ts';
