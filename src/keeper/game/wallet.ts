import type { GameEvent, PayReason } from '../core/simulation.ts';

/** The site's own money. */
export interface Wallet {
  balance(): number | Promise<number>;
  /** `amount` is negative for a purchase, which is cancelled if this rejects or gives `false`. */
  change(amount: number, reason: PayReason): unknown;
}

/** Puts a game's payments through a wallet: a price before the save is written, and earnings after it. */
export class Payments {
  balance = 0;
  readonly #wallet: Wallet;
  readonly #reportProblem: (error: unknown) => Error;

  /** `reportProblem` shows a failure to the visitor, and gives the error to throw. */
  constructor(wallet: Wallet, reportProblem: (error: unknown) => Error) {
    this.#wallet = wallet;
    this.#reportProblem = reportProblem;
  }

  async read(): Promise<void> {
    try {
      this.balance = Number(await this.#wallet.balance()) || 0;
    } catch (error) {
      this.#reportProblem(error);
    }
  }

  /** Charges what `dryRun` says that the action costs. Gives a function that pays it back. */
  async charge(dryRun: (money: number) => GameEvent[]): Promise<() => Promise<void>> {
    await this.read();
    const price = dryRun(this.balance).find((event) => event.type === 'pay' && event.amount < 0);
    if (price?.type !== 'pay') return async () => {};
    const balance = this.balance + price.amount;
    await this.#change(price.amount, price.reason);
    this.balance = balance;
    return () => this.credit([{ type: 'pay', amount: -price.amount, reason: 'refund' }]);
  }

  /** Pays in whatever these events earned. */
  async credit(events: GameEvent[]): Promise<void> {
    for (const event of events) {
      if (event.type === 'pay' && event.amount > 0) await this.#change(event.amount, event.reason).catch(() => {});
    }
    await this.read();
  }

  async #change(amount: number, reason: PayReason): Promise<void> {
    try {
      if ((await this.#wallet.change(amount, reason)) === false) throw new Error('it was refused');
    } catch (error) {
      throw this.#reportProblem(error);
    }
  }
}
