import { supplyMessages, supplyRules } from '../../registry.ts';
import english from './english.ts';
import { remote } from './remote.ts';

supplyRules({ remote });
supplyMessages('en', english);
