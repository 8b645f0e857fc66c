import { addDays, addMonths, daysBetween, dec, type Decimal, earlierOf, endOfMonth, ticksOf } from '@ledger17/kernel';
import type { Dice } from './random-book';

/** One row of an estimate, with the piece of business that it belongs to. */
export interface Expected {
  piece: number;
  kind: string;
  date: string;
  amount: Decimal;
  from?: string;
  paid?: string;
}

export interface Piece {
  piece: number;
  start: string;
  months: number;
  premium: Decimal;
}

export const CARRIED = ['premium', 'acquisition', 'investment-component'];

export const endOfCover = ({ start, months }: Piece) => addDays(addMonths(start, months), -1);

export const asFlows = (rows: Expected[]) =>
  rows.map(({ piece: _piece, amount, ...row }) => ({ ...row, amount: amount.toFixed() }));

/** Investment components stay whole minor units when two shares, in twentieths, have left. */
export function payable(kind: string, amount: Decimal, digits: number) {
  return amount.toNearest(
    dec(10)
      .pow(-digits)
      .times(kind === 'investment-component' ? 400 : 1),
  );
}

function monthsOf(start: string, end: string) {
  const months = [];
  for (let from = start; from <= end; from = addDays(endOfMonth(from), 1)) {
    months.push({ from, date: earlierOf(endOfMonth(from), end) });
  }
  return months;
}

const timeOf = ({ from, date }: { from: string; date: string }) => ticksOf(date) - ticksOf(from);

/** Coverage units that accrue over several months, as a row for each. */
export function inMonths(row: Expected): Expected[] {
  const { from, date, amount } = row;
  if (from === undefined || date <= endOfMonth(from)) return [row];
  return monthsOf(from, date).map((month) => ({
    ...row,
    ...month,
    amount: amount.times(timeOf(month)).div(timeOf({ from, date })),
  }));
}

function coverageUnits(dice: Dice, piece: Piece): Expected[] {
  const term = { from: piece.start, date: endOfCover(piece) };
  const even = {
    piece: piece.piece,
    kind: 'coverage-units',
    ...term,
    amount: dec(dice.whole(1, 40) * timeOf(term)).div(1e5),
  };
  const seasonal = inMonths(even).map((row) => ({ ...row, amount: row.amount.times(dice.whole(1, 4)) }));
  return dice.pick([[even], [even], seasonal, inMonths(even).map(({ from: _from, ...atMonthEnd }) => atMonthEnd)]);
}

export function firstEstimate(dice: Dice, piece: Piece, terms: { model: string; side: string }, digits: number) {
  const { start, months, premium } = piece;
  const spread = (kind: string, ratio: number, dates: string[]): Expected[] =>
    dates.map((date) => {
      const amount = premium.times(ratio.toFixed(4)).div(dates.length);
      const rounded = CARRIED.includes(kind) ? payable(kind, amount, digits) : amount.toDecimalPlaces(digits + 3);
      return { piece: piece.piece, kind, date, amount: rounded };
    });
  const maybe = (probability: number, rows: Expected[]) => (dice.chance(probability) ? rows : []);

  const step = dice.pick([months, 3, 1]);
  const instalments = Array.from({ length: months / step }, (_, at) => addMonths(start, at * step));
  const every = dice.pick([1, 3]);
  const ends = monthsOf(start, endOfCover(piece)).flatMap(({ date }, at, all) =>
    (all.length - 1 - at) % every === 0 ? [date] : [],
  );
  const lag = dice.pick([0, 0, 4]);
  const claims = spread('claim', dice.pick([0.4, 0.6, 0.8, 1.2]) * dice.between(0.9, 1.1), ends);
  const service = [
    ...claims.map((row) => (lag > 0 ? { ...row, paid: addMonths(row.date, lag) } : row)),
    ...maybe(0.6, spread('expense', 0.05, ends)),
    ...maybe(0.7, spread('risk-adjustment', 0.04, ends)),
    ...maybe(terms.side === 'held' ? 0.5 : 0, spread('non-performance', 0.01, ends)),
  ];
  return [
    ...spread('premium', 1, instalments),
    ...maybe(0.8, spread('acquisition', dice.pick([0.05, 0.2, 0.45]), dice.pick([[start], instalments]))),
    ...maybe(
      terms.model === 'vfa' ? 0.9 : 0.35,
      spread('investment-component', dice.pick([0.1, 0.3, 0.8]), dice.pick([ends, ends.slice(-1)])),
    ),
    ...maybe(terms.model === 'paa' ? 0.65 : 1, service),
    ...coverageUnits(dice, piece),
  ];
}

/** New amounts for some rows. Coverage units move by one factor a month, which is the same for every piece. */
export function reEstimated(dice: Dice, rows: Expected[], digits: number): Expected[] {
  const factors = new Map<string, string>();
  return rows.map((row) => {
    const key = row.kind === 'coverage-units' ? endOfMonth(row.date) : row.kind;
    const reach = CARRIED.includes(row.kind) ? 0.25 : 0.7;
    if (!factors.has(key)) factors.set(key, dice.between(1 - reach, 1 + reach).toFixed(2));
    const amount = row.amount.times(factors.get(key)!);
    return { ...row, amount: CARRIED.includes(row.kind) ? payable(row.kind, amount, digits) : amount };
  });
}

/** Two more months of cover for the piece that ends last, unless that is in doubt or too near the end of the book. */
export function extension(rows: Expected[]): Expected[] {
  const units = rows.filter(({ kind }) => kind === 'coverage-units');
  const [last, before] = units.sort((a, b) => daysBetween(a.date, b.date));
  if (!last || last.date === before?.date || last.date > '2023-08') return [];
  const term = { from: last.date, date: addMonths(last.date, 2) };
  return [{ ...last, ...term, amount: dec(timeOf(term)).div(1e4) }];
}
