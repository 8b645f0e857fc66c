import { dec, type IsoDate, Problem } from '@ledger17/kernel';
import * as field from '../input/fields';
import type { AssumptionSet } from './assumptions';
import { type Column, COLUMN_NAMES, COLUMNS, type Estimate } from './block';
import { firstDayOf, lastDayOf, type Month } from './months';

export type ProjectedKind = (typeof COLUMNS)[Column][0];

export type ProjectedFlow = { kind: ProjectedKind; date: IsoDate } & (
  { amount: string } | { every: 'month' | 'year'; amounts: string[] }
);

export interface ProjectedEvent {
  id: string;
  type: 'new-business' | 'assumption-change';
  date: IsoDate;
  group: string;
  flows: ProjectedFlow[];
  /** Of a change: what it is for, and its place among those of its date. */
  cause?: string;
  order?: number;
  source: {
    method: 'projection';
    parameters: { assumptions: string; version: string; cause?: string } & Record<string, unknown>;
  };
}

/** Tells apart, and orders, several runs for one group on one date. The same run again gives the same ids. */
export const runNumber = field.wholeIn(1, 999).default(1);

export function eventId(group: string, type: ProjectedEvent['type'], date: IsoDate, run: number): string {
  return `${group}:${type}:${date}:${String(run).padStart(3, '0')}`;
}

const [DIGITS, DECIMALS, LARGEST] = [14, 6, 1e18];

/** A double as a plain decimal, without the digits that are only rounding noise. */
export function amountText(value: number): string {
  if (!(Math.abs(value) < LARGEST))
    throw new Problem('out-of-range', 'A projected amount is too large for the ledger.');
  const rounded = dec(value.toPrecision(DIGITS)).toDecimalPlaces(DECIMALS);
  return rounded.isZero() ? '0' : rounded.toFixed();
}

/** An estimate as the ledger's flows: a series from each column's first amount to its last, or a row if they are one. */
export function flowsOf(estimate: Estimate, firstMonth: Month, every: AssumptionSet['step']): ProjectedFlow[] {
  const monthsInStep = every === 'month' ? 1 : 12;
  return COLUMN_NAMES.flatMap((column): ProjectedFlow[] => {
    const [kind, timing] = COLUMNS[column];
    const amounts = estimate[column].map(amountText);
    const [first, last] = [amounts.findIndex((text) => text !== '0'), amounts.findLastIndex((text) => text !== '0')];
    const amount = amounts[first];
    if (amount === undefined) return [];
    const month = firstMonth + first * monthsInStep;
    const date = timing === 'start' ? firstDayOf(month) : lastDayOf(month + monthsInStep - 1);
    return [first === last ? { kind, date, amount } : { kind, date, every, amounts: amounts.slice(first, last + 1) }];
  });
}
