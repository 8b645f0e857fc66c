import { addMonths, dateAt, endOfMonth, type IsoDate, ticksOf } from '@ledger17/kernel';
import { LRUCache } from 'lru-cache';
import { amountsOf, type Flow, type FlowKind, MONTHS_IN } from '../events/flows';
import type { Payment } from './curve';
import { fromScaledAmount, toScaledAmount } from './fixed-point';

/** One amount of an estimate. It falls due on `date`, at the instant `dueAt`. */
export interface Row extends Payment {
  date: IsoDate;
  dueAt: number;
  /** Coverage units accrue evenly from this instant. For every other row it is `dueAt`. */
  from: number;
}

export type RowsByKind = Partial<Record<FlowKind, Row[]>>;

interface Moment {
  date: IsoDate;
  tick: number;
}

const momentOf = (date: IsoDate): Moment => ({ date, tick: ticksOf(date) });

/** Series of one book start on the same few dates, so their calendars are laid out once. */
const calendars = new LRUCache<string, Moment[]>({ max: 256 });

function calendarOf(start: IsoDate, months: number, length: number): Moment[] {
  const key = `${start}/${months}`;
  const calendar = calendars.get(key) ?? [];
  while (calendar.length < length) calendar.push(momentOf(addMonths(start, calendar.length * months)));
  calendars.set(key, calendar);
  return calendar;
}

function monthEndsBetween(from: Moment, to: Moment): Moment[] {
  const ends: Moment[] = [];
  for (let end = endOfMonth(from.date); end < to.date; end = addMonths(end, 1)) ends.push(momentOf(end));
  return [...ends, to];
}

/** Splits an amount over the month ends up to `due`, pro rata by time, so that the parts sum to it exactly. */
function spreadRows(amount: bigint, from: Moment, due: Moment, paidAt: number | undefined): Row[] {
  let given = 0n;
  const rows = monthEndsBetween(from, due).map(({ date, tick }) => {
    const part = (amount * BigInt(tick - from.tick)) / BigInt(due.tick - from.tick) - given;
    given += part;
    return { date, dueAt: tick, from: tick, paidAt: paidAt ?? tick, amount: part };
  });
  // No time passes between a month's last day and the next one's first, so such a part is empty.
  return rows.filter((row) => row.amount !== 0n);
}

function addRows(rows: Row[], flow: Flow): void {
  const amounts = amountsOf(flow);
  const months = flow.every ? MONTHS_IN[flow.every] : 0;
  const calendar = flow.every ? calendarOf(flow.date, months, amounts.length) : [momentOf(flow.date)];
  const firstStart = flow.spread ? addMonths(flow.date, -months) : flow.from;
  const paidAt = flow.paid === undefined ? undefined : ticksOf(flow.paid);
  let from = firstStart === undefined ? undefined : momentOf(firstStart);
  amounts.forEach((text, index) => {
    const due = calendar[index] as Moment;
    const amount = toScaledAmount(text);
    if (amount !== 0n) {
      if (from && from.tick < due.tick && flow.kind !== 'coverage-units') {
        rows.push(...spreadRows(amount, from, due, paidAt));
      } else {
        rows.push({
          date: due.date,
          dueAt: due.tick,
          from: from?.tick ?? due.tick,
          paidAt: paidAt ?? due.tick,
          amount,
        });
      }
    }
    if (flow.spread) from = due;
  });
}

/** Lays flows out as rows. A kind that is listed is present, even when all its amounts are zero. */
export function layOut(flows: readonly Flow[]): RowsByKind {
  const rows: RowsByKind = {};
  for (const flow of flows) addRows((rows[flow.kind] ??= []), flow);
  return rows;
}

/** Instants compare faster than dates, and settle it unless they are the same. */
export function isAfter({ date, dueAt }: Row, after: IsoDate, afterTick: number): boolean {
  return dueAt === afterTick ? date > after : dueAt > afterTick;
}

/** The part of a row that is still to come after a date. */
export function remainderOf(row: Row, after: IsoDate, afterTick: number): bigint {
  if (!isAfter(row, after, afterTick)) return 0n;
  if (row.from >= afterTick || row.from === row.dueAt) return row.amount;
  return (row.amount * BigInt(row.dueAt - afterTick)) / BigInt(row.dueAt - row.from);
}

/** The rows up to a date, with the part of any coverage units that has accrued by then. */
export function rowsUntil(rows: readonly Row[], date: IsoDate): Row[] {
  const tick = ticksOf(date);
  return rows.flatMap((row) => {
    if (!isAfter(row, date, tick)) return [row];
    const amount = row.amount - remainderOf(row, date, tick);
    return amount === 0n ? [] : [{ date, dueAt: tick, paidAt: tick, from: row.from, amount }];
  });
}

/** The rows after a date, without the part of any coverage units that has accrued by then. */
export function rowsAfter(rows: readonly Row[], date: IsoDate): Row[] {
  const tick = ticksOf(date);
  return rows
    .map((row) => ({ ...row, from: Math.max(row.from, tick), amount: remainderOf(row, date, tick) }))
    .filter(({ amount }) => amount !== 0n);
}

/** A row as a flow of its own. */
export function flowOf(kind: FlowKind, { date, dueAt, from, paidAt, amount }: Row): Flow {
  return {
    kind,
    date,
    amount: fromScaledAmount(amount).toFixed(),
    ...(from < dueAt && { from: dateAt(from) }),
    ...(paidAt > dueAt && { paid: dateAt(paidAt) }),
  };
}
