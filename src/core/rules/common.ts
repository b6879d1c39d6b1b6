// The rules that come with every form, and the names of those that load when first used.
import { supplyOnDemand, supplyRules } from '../registry.ts';
import { max, min, range } from './bounds.ts';
import { checked } from './checked.ts';
import { email } from './email.ts';
import { equal } from './equal.ts';
import { length, maxLength, minLength } from './length.ts';
import { integer, number } from './number.ts';
import { pattern } from './pattern.ts';
import { required } from './required.ts';

supplyRules(
  { required, integer, number, min, max, range, length, minLength, maxLength, pattern, email, equal, checked },
  { notEmpty: 'required', selected: 'required', real: 'number' },
);

supplyOnDemand('rules', 'step url', () => import('./native/index.ts'));
