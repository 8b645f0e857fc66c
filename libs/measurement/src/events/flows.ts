import { addMonths, dateParts, type IsoDate, LAST_YEAR } from '@ledger17/kernel';
import { z } from 'zod';
import { date, decimal, EVENT_LIMITS, listOf } from './fields';

export const FLOW_KINDS = [
  'premium',
  'claim',
  'expense',
  'acquisition',
  'investment-component',
  'non-performance',
  'risk-adjustment',
  'coverage-units',
] as const;
export type FlowKind = (typeof FLOW_KINDS)[number];

export const MONTHS_IN = { month: 1, quarter: 3, year: 12 } as const;

const flowFields = z.strictObject({
  kind: z.enum(FLOW_KINDS),
  date,
  amount: decimal.optional(),
  paid: date.optional(),
  from: date.optional(),
  every: z.enum(['month', 'quarter', 'year']).optional(),
  amounts: listOf(decimal, EVENT_LIMITS.seriesLength).min(1, 'A series needs at least one amount.').optional(),
  spread: z.boolean().optional(),
});

/** One row, with `amount`, or a series, with `every` and `amounts`. */
export type Flow = z.output<typeof flowFields>;

type Misfit = [field: string, message: string] | undefined;

function rowMisfit(flow: Flow): Misfit {
  if (flow.amount === undefined) return ['amount', 'A flow needs "amount", or "every" and "amounts".'];
  if (flow.spread) return ['spread', 'Only a series is spread. Give a single row "from".'];
  if (flow.from !== undefined && flow.from > flow.date) return ['from', '"from" cannot be after "date".'];
  if (flow.paid === undefined) return undefined;
  if (flow.kind !== 'claim' && flow.kind !== 'expense') return ['paid', 'Only a claim or an expense has "paid".'];
  return flow.paid < flow.date ? ['paid', '"paid" cannot be before "date".'] : undefined;
}

function seriesMisfit(flow: Flow): Misfit {
  if (flow.every === undefined) return ['every', 'A series needs "every": month, quarter or year.'];
  if (flow.amounts === undefined) return ['amounts', 'A series needs "amounts".'];
  const stray = (['amount', 'paid', 'from'] as const).find((field) => flow[field] !== undefined);
  if (stray) return [stray, `"${stray}" belongs on a single row, not on a series.`];
  const [year, month] = dateParts(flow.date);
  const lastYear = year + Math.floor((month - 1 + (flow.amounts.length - 1) * MONTHS_IN[flow.every]) / 12);
  return lastYear > LAST_YEAR ? ['amounts', `This series runs past ${LAST_YEAR}.`] : undefined;
}

export function amountsOf(flow: Flow): string[] {
  return flow.amounts ?? [flow.amount ?? '0'];
}

export function lastDateOf({ date: first, every, amounts = [] }: Flow): IsoDate {
  return every ? addMonths(first, (amounts.length - 1) * MONTHS_IN[every]) : first;
}

const flow = flowFields.superRefine((value, context) => {
  const isSeries = value.every !== undefined || value.amounts !== undefined;
  let misfit = isSeries ? seriesMisfit(value) : rowMisfit(value);
  if (!misfit && value.kind === 'coverage-units' && amountsOf(value).some((amount) => amount.startsWith('-'))) {
    misfit = [isSeries ? 'amounts' : 'amount', 'Coverage units cannot be negative.'];
  }
  if (misfit) context.addIssue({ code: 'custom', path: [misfit[0]], message: misfit[1] });
});

function rowCount({ amounts, every, spread, from, date: end }: Flow): number {
  if (amounts) return amounts.length * (spread && every ? MONTHS_IN[every] : 1);
  if (from === undefined) return 1;
  const [[fromYear, fromMonth], [endYear, endMonth]] = [dateParts(from), dateParts(end)];
  return (endYear - fromYear) * 12 + endMonth - fromMonth + 1;
}

export const TOO_MANY_ROWS = `An event may have at most ${EVENT_LIMITS.rows} rows once its series and spreads are laid out.`;

export function isWithinRowLimit(list: Flow[]): boolean {
  return list.reduce((rows, each) => rows + rowCount(each), 0) <= EVENT_LIMITS.rows;
}

export const flows = listOf(flow, EVENT_LIMITS.flows).refine(isWithinRowLimit, TOO_MANY_ROWS);

/** All the later flows of an event, with the coverage units that an opening balance gives by pool. */
export function flowsOf(event: object): Flow[] {
  const { flows: own = [], pools } = event as { flows?: Flow[]; pools?: { flows: Flow[] }[] };
  return pools ? [...own, ...pools.flatMap((pool) => pool.flows)] : own;
}

export function hasCoverageUnits(list: Flow[]): boolean {
  return list.some((each) => each.kind === 'coverage-units' && amountsOf(each).some((amount) => amount !== '0'));
}
