import { supplyMessages, supplyRules } from '../../registry.ts';
import { alpha, alphanumeric, noHtml, plaintext } from './characters.ts';
import { different } from './different.ts';
import { digits, digitsBetween } from './digits.ts';
import english from './english.ts';
import { numeric } from './numeric.ts';
import { oneOf } from './one-of.ts';
import { password } from './password.ts';

supplyRules({ digits, digitsBetween, alpha, alphanumeric, plaintext, noHtml, numeric, oneOf, different, password });
supplyMessages('en', english);
