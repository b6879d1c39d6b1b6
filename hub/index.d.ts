export interface HubOptions {
  /** The folder of the SQLite database. The default is `./hub-data`. */
  data?: string;
  /** A PostgreSQL address, to use instead. */
  databaseUrl?: string;
  /** A folder with forms kept as files, in `forms/`, and keepers in `keepers/`. */
  config?: string;
  /** The hub's public address, as in `https://forms.example.com`. Without it, that of each request. */
  url?: string;
  smtpUrl?: string;
  mailFrom?: string;
  /** A bearer token for the API. */
  adminToken?: string;
  /** The secret with which your site signs its members' tokens. */
  memberSecret?: string;
  /** A bearer token that can move members' coins, and do nothing else. */
  coinsToken?: string;
  /** Posts a minute from one address to one form, and new guests likewise. The default is 30. */
  rateLimit?: number;
  /** The addresses or ranges of the proxies whose `X-Forwarded-For` counts. */
  trustProxy?: string[];
  /** The private hosts, addresses or ranges that a webhook may go to. */
  webhookAllow?: string[];
  /** Takes each line for the hub's operator. The default is `console.error`. */
  log?: (line: string) => void;
}

export interface Hub {
  /** `connection` says where the request came from: `{address}`, or what `@hono/node-server` passes. */
  fetch(request: Request, connection?: { address?: string } | object): Response | Promise<Response>;
  hasPassword(): Promise<boolean>;
  /** The path of a page that sets the password. It works once, within a day. */
  passwordLink(): Promise<string>;
  /** A path that signs in without the password, and leads on to the admin page at `next`. It works once, within a day. */
  signInLink(next?: string): Promise<string>;
  /** Waits for the mail and webhooks that are being sent, and closes the database. */
  close(): Promise<void>;
}

export function createHub(options?: HubOptions): Promise<Hub>;
