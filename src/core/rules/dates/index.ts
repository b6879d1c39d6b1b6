import '../../datatypes/dates/index.ts';
import { supplyMessages, supplyRules } from '../../registry.ts';
import '../common.ts';
import { max, min, range } from './bounds.ts';
import { date } from './date.ts';
import english from './english.ts';
import { after, before } from './order.ts';

supplyRules({ date, after, before });
supplyRules({ min, max, range }, { 'min:date': 'min', 'max:date': 'max', 'range:date': 'range' });
supplyMessages('en', english);
