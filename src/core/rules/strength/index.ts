import { supplyMessages, supplyRules } from '../../registry.ts';
import english from './english.ts';
import { strength } from './strength.ts';

supplyRules({ strength });
supplyMessages('en', english);
