import { supplyDatatypes } from '../../datatype.ts';
import { supplyMessages, supplyRules } from '../../registry.ts';
import { asRule } from '../as-rule.ts';
import english from './english.ts';
import { phone } from './phone.ts';

supplyDatatypes({ phone });
supplyRules({ phone: asRule(phone) });
supplyMessages('en', english);
