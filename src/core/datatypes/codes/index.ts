// Identifiers, each as a datatype and as a rule.
import { supplyDatatypes } from '../../datatype.ts';
import { supplyMessages, supplyRules } from '../../registry.ts';
import { asRule } from '../as-rule.ts';
import { cnpj, cpf } from './brazil.ts';
import { card } from './card.ts';
import { email } from './email.ts';
import english from './english.ts';
import { iban } from './iban.ts';
import { postal } from './postal.ts';
import { ssn } from './ssn.ts';

const codes = { postal, ssn, cpf, cnpj, iban, card };

supplyDatatypes({ ...codes, email });
supplyRules(Object.fromEntries(Object.entries(codes).map(([name, code]) => [name, asRule(code)])), { zip: 'postal' });
supplyMessages('en', english);
