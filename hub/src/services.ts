// What the hub's routes are given to work with.
import type { Accounts } from './admin/accounts.ts';
import type { ConfigFolder } from './config-folder.ts';
import type { Courier } from './deliver/courier.ts';
import type { Mailer } from './deliver/mailer.ts';
import type { FormLibrary } from './forms/library.ts';
import type { KeeperLibrary } from './keepers/library.ts';
import type { MemberTokens } from './keepers/tokens.ts';
import type { Options } from './options.ts';
import type { CommitQueue } from './receive/commit-queue.ts';
import type { Proofs } from './receive/proofs.ts';
import type { Store } from './store/tables.ts';

export interface Services {
  options: Options;
  store: Store;
  forms: FormLibrary;
  keepers: KeeperLibrary;
  /** There are none without `--config`. */
  folders?: Record<'forms' | 'keepers', ConfigFolder>;
  memberTokens: MemberTokens;
  accounts: Accounts;
  proofs: Proofs;
  commits: CommitQueue;
  /** There is none without a mail server. */
  mailer?: Mailer;
  courier: Courier;
}
