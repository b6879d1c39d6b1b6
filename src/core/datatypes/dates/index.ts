import { supplyDatatypes } from '../../datatype.ts';
import { supplyMessages } from '../../registry.ts';
import { date } from './date.ts';
import english from './english.ts';

supplyDatatypes({ date });
supplyMessages('en', english);
