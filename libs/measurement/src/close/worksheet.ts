import { Decimal, type IsoDate, minorUnits, roundMoney, sumOf, ZERO } from '@ledger17/kernel';
import type { GroupTerms } from '../events/event';
import { sideOf } from '../group/state';
import { type Account, bookAccount, measuredAccount } from '../journal/accounts';
import { type DraftEntry, type Line, transfer } from '../journal/entry';
import { MEASURED_STEPS, type MeasuredStep } from '../journal/steps';
import { inRange, MEASURED_DECIMALS } from '../valuation/fixed-point';
import type { CurveRef } from './record';

interface Transfer {
  debit: Account;
  credit: Account;
  amount: Decimal;
}

export interface Heading {
  step: MeasuredStep;
  date: IsoDate;
  eventDate?: IsoDate;
  causes: string[];
}

/** One entry while it is being worked out. Every amount is rounded as it is posted. */
export class Posting {
  readonly transfers: Transfer[] = [];
  readonly operands: Record<string, string> = {};
  readonly curves: Record<string, string[]> = {};

  constructor(
    readonly heading: Heading,
    private readonly sheet: Worksheet,
  ) {}

  post(debit: Account, credit: Account, exact: Decimal): this {
    const amount = this.sheet.round(exact);
    if (amount.isZero()) return this;
    this.sheet.add(debit, amount);
    this.sheet.add(credit, amount.neg());
    const same = this.transfers.find((each) => each.debit === debit && each.credit === credit);
    if (same) same.amount = same.amount.plus(amount);
    else this.transfers.push({ debit, credit, amount });
    return this;
  }

  /** Brings an account's credit balance to the rounded `value`, so that rounding never accumulates. */
  bring(account: Account, value: Decimal, against: Account): this {
    return this.post(against, account, this.sheet.round(value).minus(this.sheet.credit(account)));
  }

  /** Posts rounded credits that sum to zero, pairing those that rise with those that fall in the order given. */
  postCredits(credits: [Account, Decimal][]): this {
    if (!sumOf(credits, ([, amount]) => amount).isZero()) throw new Error(`Unbalanced ${this.heading.step} entry`);
    const debits = credits
      .filter(([, amount]) => amount.lt(0))
      .map(([account, amount]) => ({ account, left: amount.neg() }));
    for (const [account, amount] of credits) {
      let left = Decimal.max(amount, 0);
      for (const debit of debits) {
        const part = Decimal.min(left, debit.left);
        this.post(debit.account, account, part);
        [left, debit.left] = [left.minus(part), debit.left.minus(part)];
      }
    }
    return this;
  }

  /** What this entry has debited to some accounts so far. */
  debited(...accounts: Account[]): Decimal {
    const sign = ({ debit, credit }: Transfer): number =>
      Number(accounts.includes(debit)) - Number(accounts.includes(credit));
    return sumOf(this.transfers, (each) => each.amount.times(sign(each)));
  }

  /** Adds the rates and factors behind the entry, under rules that state them. */
  explainRates(rates: () => Record<string, Decimal | undefined>): this {
    return this.sheet.statesWorkings ? this.explain(rates()) : this;
  }

  explain(operands: Record<string, Decimal | undefined>, curves: Record<string, CurveRef[]> = {}): this {
    for (const [name, value] of Object.entries(operands)) {
      if (value) this.operands[name] = value.toDecimalPlaces(MEASURED_DECIMALS).toFixed();
    }
    for (const [role, refs] of Object.entries(curves)) {
      if (refs.length > 0) this.curves[role] = [...new Set(refs.map((ref) => ref.id))];
    }
    return this;
  }
}

/** A group's measured balances and the entries that move them, always seen as if the group were issued. */
export class Worksheet {
  readonly digits: number;
  private readonly balances = new Map<Account, Decimal>();
  private readonly postings = new Map<string, Posting>();

  constructor(
    private readonly terms: GroupTerms,
    readonly statesWorkings = false,
  ) {
    this.digits = minorUnits(terms.currency);
  }

  round(amount: Decimal): Decimal {
    return roundMoney(inRange(amount).toDecimalPlaces(MEASURED_DECIMALS - 2), this.digits);
  }

  debit(account: Account): Decimal {
    return this.balances.get(account) ?? ZERO;
  }

  credit(account: Account): Decimal {
    return this.debit(account).neg();
  }

  add(account: Account, amount: Decimal): void {
    this.balances.set(account, this.debit(account).plus(amount));
  }

  /** A line of the books as the measurement sees it. */
  measuredLine(line: Line): [Account, Decimal] {
    const account = measuredAccount(line.account);
    if (account === undefined) throw new Error(`Unknown account ${line.account}`);
    return [account, this.mirrored(new Decimal(line.amount))];
  }

  /** The posting with this step and these causes, begun if need be. */
  posting(heading: Heading): Posting {
    const key = JSON.stringify([heading.step, heading.date, heading.causes]);
    const posting = this.postings.get(key) ?? new Posting(heading, this);
    this.postings.set(key, posting);
    return posting;
  }

  /** The balances as the books have them. */
  lines(): Line[] {
    return [...this.balances].map(([account, amount]) => ({
      account: this.code(account),
      amount: this.mirrored(amount).toFixed(),
    }));
  }

  entries(): DraftEntry[] {
    const order = ({ step }: DraftEntry): number => MEASURED_STEPS.indexOf(step as MeasuredStep);
    return [...this.postings.values()]
      .map(({ heading, transfers, operands, curves }) => ({
        ...heading,
        lines: transfers.flatMap(({ debit, credit, amount }) =>
          transfer(this.code(debit), this.code(credit), this.mirrored(amount), this.digits),
        ),
        explanation: Object.keys(curves).length > 0 ? { operands, curves } : { operands },
      }))
      .filter((entry) => entry.lines.length > 0)
      .sort((a, b) => order(a) - order(b));
  }

  private code(account: Account): string {
    return bookAccount(account, sideOf(this.terms));
  }

  private mirrored(amount: Decimal): Decimal {
    return this.terms.side === 'held' ? amount.neg() : amount;
  }
}
