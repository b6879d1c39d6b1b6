// The same tests that the hub passes.
import { testEntries } from '../../protocol/entries.js';
import { testReceiving } from '../../protocol/receiving.js';
import { useInbox } from './support/inbox.js';

testReceiving(useInbox);
testEntries(useInbox, { hasSheets: false });
