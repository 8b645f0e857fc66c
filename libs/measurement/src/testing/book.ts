import { addMonths, dec, Problem, sumOf, unique } from '@ledger17/kernel';
import { balancesOf } from '../journal/entry';
import { MemoryLedger } from '../memory-ledger';

export type RawEvent = Record<string, unknown> & { id: string; type: string; date: string };
type Fields = Record<string, unknown>;

export const row = (kind: string, date: string, amount: number | string, more: Fields = {}) => ({
  kind,
  date,
  amount,
  ...more,
});
export const yearly = (kind: string, date: string, amounts: (number | string)[], more: Fields = {}) => ({
  kind,
  date,
  every: 'year',
  amounts,
  ...more,
});

/** The same amount at each of some month ends. */
export const monthly = (kind: string, date: string, amount: number | string, months: number) => ({
  kind,
  date,
  every: 'month',
  amounts: Array.from({ length: months }, () => amount),
});

export const [START, END_1, END_2, END_3] = ['2021-01-01', '2021-12-31', '2022-12-31', '2023-12-31'];

/** Month 1 is January 2021. */
export const monthEnd = (month: number) => addMonths('2020-12-31', month);

/** The same amount at each of three year ends. */
export const eachYear = (kind: string, amount: number | string) => yearly(kind, END_1, [amount, amount, amount]);
export const UNITS = eachYear('coverage-units', 1);

/** Group `g`, open on a flat curve. */
export const opened = (terms: Fields = {}, rate: number | string = 0) =>
  new Script().curve('2020-01-01', rate).open(terms);

/** Writes events with little ceremony. They are numbered as they are written, and go to group `g` unless told. */
export class Script {
  readonly events: RawEvent[] = [];

  constructor(private readonly prefix = '') {}

  add(type: string, date: string, fields: Fields = {}) {
    const id = `${this.prefix}e${String(this.events.length + 1).padStart(4, '0')}`;
    const ofGroup = !['rate-update', 'fx-rate', 'entity-configured', 'period-sign-off'].includes(type);
    this.events.push({ id, type, date, ...(ofGroup ? { group: `${this.prefix}g` } : {}), ...fields });
    return this;
  }

  curve(date: string, rate: number | string, curve = `${this.prefix}c`) {
    return this.add('rate-update', date, { curve, spot: [{ term: 1, rate }] });
  }

  open(fields: Fields = {}, date = '2021-01-01') {
    const terms = {
      entity: `${this.prefix}e`,
      portfolio: 'p',
      cohort: '2021',
      currency: 'EUR',
      model: 'gmm',
      curve: `${this.prefix}c`,
    };
    return this.add('group-opened', date, { ...terms, ...fields });
  }

  cash(type: string, date: string, amount: number | string, fields: Fields = {}) {
    return this.add(type, date, { amount, ...fields });
  }

  /** New business, with the premium that it expects at once received at once. */
  sell(premium: number | string, flows: object[], fields: Fields = {}, date = '2021-01-01') {
    this.add('new-business', date, { flows: [row('premium', date, premium), ...flows], ...fields });
    return this.cash('premium', date, premium, fields.group === undefined ? {} : { group: fields.group });
  }

  close(date: string, ...groups: string[]) {
    for (const group of groups.length > 0 ? groups : [`${this.prefix}g`]) this.add('period-close', date, { group });
    return this;
  }

  book() {
    return new Book(this.events);
  }
}

export const underEdition = (events: RawEvent[], rules: number): RawEvent[] =>
  events.map((event) => (event.type === 'group-opened' ? { ...event, rules } : event));

/** The sum of an account and those under it. */
export function sumUnder(balances: Record<string, string>, ...prefixes: string[]) {
  const isUnder = (account: string) =>
    prefixes.some((prefix) => account === prefix || account.startsWith(`${prefix}.`));
  return sumOf(Object.entries(balances), ([account, amount]) => (isUnder(account) ? amount : 0));
}

export const RESULT = ['revenue', 'expense', 'finance', 'investment', 'held.revenue', 'held.expense', 'held.finance'];

export class Book {
  readonly ledger;
  readonly facts;

  constructor(events: unknown[], origin = {}) {
    this.ledger = new MemoryLedger(origin);
    this.facts = this.ledger.book(events);
  }

  /** Debit is positive. */
  at(date: string, account: string | string[], group = 'g') {
    return sumUnder(this.ledger.balances(group, date), ...[account].flat()).toNumber() || 0;
  }

  inYear(year: number, account: string | string[], group = 'g') {
    return (
      dec(this.at(`${year}-12-31`, account, group))
        .minus(this.at(`${year - 1}-12-31`, account, group))
        .toNumber() || 0
    );
  }

  profit(date: string, group = 'g') {
    return -this.at(date, RESULT, group) || 0;
  }

  /** What a step posted on a date, by account. */
  posted(step: string, date: string, group = 'g') {
    const entries = this.ledger.entries(group).filter((entry) => entry.step === step && entry.date === date);
    const totals = balancesOf(
      entries.flatMap(({ lines }) => lines),
      3,
    );
    return Object.fromEntries(Object.entries(totals).map(([account, amount]) => [account, Number(amount)]));
  }

  /** The balances in the functional currency. */
  functional(date: string, group = 'g') {
    const lines = this.ledger.entries(group).flatMap((entry) => (entry.date <= date ? entry.lines : []));
    const totals = balancesOf(
      lines.map((line) => ({ ...line, amount: line.functionalAmount ?? line.amount })),
      3,
    );
    return Object.fromEntries(Object.entries(totals).map(([account, amount]) => [account, Number(amount)]));
  }

  warnings() {
    return this.facts.flatMap((fact) => fact.warnings).filter(({ code }) => !code.startsWith('stale-'));
  }

  warningCodes() {
    return unique(this.warnings().map(({ code }) => code));
  }
}

export function refusalOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof Problem) return { code: error.code, status: error.status, ...error.faults[0] };
    throw error;
  }
  throw new Error('Expected a refusal');
}
