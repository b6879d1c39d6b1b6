import { testEntries } from '../protocol/entries.js';
import { useHubWith } from './support/hub.js';

testEntries(useHubWith, { hasSheets: true });
