import { randomUUID } from 'node:crypto';
import { LogCache, StoredBooks } from '@ledger17/bookkeeping';
import {
  type Decimal,
  formatMoney,
  type IsoDate,
  minorUnits,
  Problem,
  required,
  sumOf,
  unique,
} from '@ledger17/kernel';
import {
  type Close,
  coveredGroups,
  type LedgerEvent,
  Library,
  measuredAccount,
  MemoryLedger,
  parseEvent,
  previewClose,
} from '@ledger17/measurement';
import { type ProjectedEvent, type ProjectedFlow, type Revision, rowsOf } from '@ledger17/projection';
import { type Database, loadHeads } from '@ledger17/store';
import { figure } from './figures';

/** What one event would do at the close of its date. A rise of a liability or of a loss is positive. */
export interface Effect {
  group: string;
  cause: string;
  /** On the curve that adjusts the CSM. Premium allocation books no effect by cause, and so has none of the three. */
  fulfilmentCashFlows?: string;
  csm?: string;
  loss?: string;
}

/** Amounts are rounded to a millionth, a row at a time. */
const TOLERANCE = { absolute: '0.01', relative: '1e-9' };

function loadBooks(database: Database, events: ProjectedEvent[], date: IsoDate): Promise<StoredBooks> {
  return database.snapshot(async (sql) => {
    const heads = await loadHeads(sql, { groups: unique(events.map(({ group }) => group)) });
    const groups = heads.flatMap(({ head }) => [head.terms.group, ...coveredGroups(head)]);
    const closes = unique(groups).map((group): LedgerEvent => ({
      type: 'period-close',
      id: randomUUID(),
      date,
      group,
    }));
    return StoredBooks.load(sql, new LogCache(), [...events.map(parseEvent), ...closes]);
  });
}

/** A change replaces all of a group's flows, so policies left out of the file would pass for an effect of its cause. */
function checkUnrevised(
  close: Close,
  books: StoredBooks,
  flows: ProjectedFlow[],
  kinds: ProjectedFlow['kind'][],
): void {
  const estimate = new Library(books, close.event).estimate(close.close.position.layers);
  const rows = rowsOf(flows);
  for (const kind of kinds) {
    const held = estimate.total(kind, close.effective);
    const projected = sumOf(rows, (row) => (row.kind === kind ? row.amount : 0));
    if (held.minus(projected).abs().lte(held.abs().times(TOLERANCE.relative).plus(TOLERANCE.absolute))) continue;
    const gap = `The ledger expects ${figure(held.toFixed())} of ${kind} flows for "${close.event.group}" after ${close.effective}, and these policies give ${figure(projected.toFixed())} on the previous set.`;
    const advice =
      'Give all its policies and any --earlier sets, or add --in-force if these are the counts at the date.';
    throw new Problem('not-as-booked', `${gap} ${advice}`);
  }
}

export function unmeasured({ group, source }: ProjectedEvent): Effect {
  return { group, cause: source.parameters.cause ?? '' };
}

function effectOf(event: ProjectedEvent, { entries }: Close, currency: string): Effect {
  const lines = entries.filter(({ causes }) => causes[0] === event.id).flatMap((entry) => entry.lines);
  const debit = (...accounts: string[]): Decimal =>
    sumOf(lines, ({ account, amount }) => (accounts.includes(measuredAccount(account) ?? '') ? amount : 0));
  const money = (amount: Decimal): string => formatMoney(amount, minorUnits(currency));
  return {
    ...unmeasured(event),
    fulfilmentCashFlows: money(debit('lrc.pv', 'lrc.ra').neg()),
    csm: money(debit('lrc.csm').neg()),
    loss: money(debit('expense.onerous')),
  };
}

/** Checks a revision against the estimates that the ledger holds, and measures it there without storing anything. */
export async function previewRevision(
  database: Database,
  revision: Revision,
  events: ProjectedEvent[],
): Promise<Effect[]> {
  const date = events[0]?.date;
  if (date === undefined) return [];
  const books = await loadBooks(database, events, date);
  const taken = events.find(({ id }) => books.bodyOf(id) !== undefined);
  if (taken) {
    throw new Problem('id-conflict', `"${taken.id}" is booked. For a further change on this date, raise --run.`);
  }
  const revised = new MemoryLedger(books);
  revised.book(events);
  const unrevised = new Map(revision.unrevised().map(({ group, flows }) => [group, flows]));
  return unique(events.map(({ group }) => group)).flatMap((group) => {
    const own = events.filter((event) => event.group === group);
    if (own[0]?.source.parameters.cause !== 'in-force') {
      const kinds = unique(own.flatMap(({ flows }) => flows.map(({ kind }) => kind)));
      checkUnrevised(previewClose(books, group, date), books, unrevised.get(group) ?? [], kinds);
    }
    const close = previewClose(revised, group, date);
    const { currency, model } = required(books.group(group), 'a group that has closed').head.terms;
    return own.map((event) => (model === 'paa' ? unmeasured(event) : effectOf(event, close, currency)));
  });
}
