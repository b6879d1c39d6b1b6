import { supplyDatatypes } from '../../datatype.ts';
import { supplyMessages } from '../../registry.ts';
import { currency, decimal, integer, percent } from './amount.ts';
import english from './english.ts';

supplyDatatypes({ integer, decimal, currency, percent });
supplyMessages('en', english);
