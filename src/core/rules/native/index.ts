// The rarer of HTML's own constraints.
import { supplyMessages, supplyRules } from '../../registry.ts';
import english from './english.ts';
import { step } from './step.ts';
import { url } from './url.ts';

supplyRules({ step, url });
supplyMessages('en', english);
