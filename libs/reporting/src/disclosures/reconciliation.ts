import { groupBy, required, sumOf } from '@ledger17/kernel';
import type { Account, Model, Step } from '@ledger17/measurement';
import type { Movement } from '../framework/context';
import type { TableDraft } from '../framework/report';
import { inPeriod, isUnder, type LineRule, remembered, sumTable, type Test } from '../framework/sum-table';
import { assetTest, BALANCE_COLUMNS } from '../statements/financial-position';
import { headingOf, type Section, signNote } from './sections';

/** Where a movement of the period counts, and how often. */
export type Place = [line: string, column: string, weight: number];

export interface MovementLine {
  line: string;
  title: string;
  /** The title for reinsurance held, where it differs. */
  held?: string;
  /** For a subtotal: the lines that it adds up. */
  sums?: string[];
  optional?: boolean;
}

export interface Reconciliation {
  name: string;
  title: string;
  models: Model[];
  columns: { name: string; title: string }[];
  /** The column that holds an account's balance, if any does. */
  columnOf(account: Account): string | undefined;
  /** A pair's places must add up, in each column, to what the pair moved there. Manual adjustments never get here. */
  placesOf(movement: Paired): Place[];
  lines: MovementLine[];
  notes?: string[];
}

export interface Paired {
  step: Step;
  account: Account;
  contra: Account;
}

export const isCarried = (account: Account): boolean => isUnder(account, 'lrc', 'lic');
export const isInResult = (account: Account): boolean => isUnder(account, 'revenue', 'expense', 'finance');
export const isLossPair = ({ account, contra }: Paired): boolean =>
  [account, contra].every((each) => each.startsWith('lrc.loss-component'));

/** The line for what stands outside the service result, which both reconciliations show alike. */
export function commonLineOf(other: Account, step: Step): string | undefined {
  if (other === 'cash') {
    if (step === 'premium') return 'premiums';
    if (step === 'consideration') return 'consideration';
    return step === 'acquisition-paid' ? 'acquisition-paid' : 'claims-paid';
  }
  if (other === 'finance.fx') return 'exchange-differences';
  if (other === 'acquisition-asset') return 'acquisition-asset';
  if (other === 'goodwill') return 'business-combinations';
  return isUnder(other, 'finance') ? 'finance' : undefined;
}

const BROUGHT_IN_BY: Partial<Record<Step, MovementLine>> = {
  'opening-balance': { line: 'opening-balances', title: 'Brought in with opening balances', optional: true },
  restatement: { line: 'restatement', title: 'Restatement of earlier years', optional: true },
};

/** The lines for what is booked against equity, and is no result of the period. */
export const BROUGHT_IN = Object.values(BROUGHT_IN_BY);

/** The same lines, for a table that sums the period's movements. */
export const BROUGHT_IN_RULES = BROUGHT_IN.map((rule): LineRule => ({
  ...rule,
  takes: (it) => inPeriod(it) && broughtInLineOf(it) === rule.line,
}));

export function broughtInLineOf({ step }: Pick<Movement, 'step'>): string | undefined {
  return BROUGHT_IN_BY[step]?.line;
}

export const FINANCE_LINES: MovementLine[] = [
  { line: 'finance', title: 'Finance income or expenses, in profit or loss and OCI' },
  { line: 'exchange-differences', title: 'Exchange differences', optional: true },
  {
    line: 'comprehensive-income',
    title: 'Changes in comprehensive income',
    sums: ['service-result', 'finance', 'exchange-differences'],
  },
];

export const CASH_LINES: MovementLine[] = [
  { line: 'premiums', title: 'Premiums received', held: 'Premiums paid' },
  { line: 'acquisition-paid', title: 'Acquisition cash flows paid', held: 'Acquisition cash flows' },
  { line: 'claims-paid', title: 'Claims and expenses paid', held: 'Amounts received' },
  { line: 'consideration', title: 'Price of contracts acquired or given up', optional: true },
  { line: 'cash-flows', title: 'Cash flows', sums: ['premiums', 'acquisition-paid', 'claims-paid', 'consideration'] },
  { line: 'acquisition-asset', title: 'Transfers with the asset for acquisition cash flows', optional: true },
  { line: 'business-combinations', title: 'Taken to goodwill in business combinations', optional: true },
];

export const MANUAL: MovementLine = { line: 'manual-adjustments', title: 'Manual adjustments', optional: true };

type IsAsset = (movement: Movement, end: string) => boolean;

/** Adds up the movements that every cell treats alike, so that many portfolios cost no more than two. */
function condensed(movements: Movement[], isAsset: IsAsset): Movement[] {
  const keyOf = (it: Movement): string =>
    [it.model, it.inPeriod, it.step, it.account, it.contra, isAsset(it, 'opening'), isAsset(it, 'closing')].join();
  return [...groupBy(movements, keyOf).values()].map((alike) => ({
    ...required(alike[0], 'a movement'),
    amount: sumOf(alike, ({ amount }) => amount),
  }));
}

function placesIn({ lines, columnOf, placesOf }: Reconciliation, movement: Movement): Place[] {
  const { step, measured: account, measuredContra: contra } = movement;
  if (!movement.inPeriod || !account) return [];
  const broughtIn = broughtInLineOf(movement);
  if (!contra || broughtIn) {
    const column = columnOf(account);
    return column ? [[broughtIn ?? MANUAL.line, column, 1]] : [];
  }
  const places = placesOf({ step, account, contra });
  if (places.every(([line]) => lines.some((each) => each.line === line))) return places;
  throw new Error(`A reconciliation has no line for ${account} against ${contra} in step ${step}`);
}

function balanceLines(rules: Reconciliation, end: 'opening' | 'closing', isAsset: IsAsset): LineRule[] {
  const takes = (movement: Movement, column: string): boolean => {
    const own = movement.measured && rules.columnOf(movement.measured);
    return own !== undefined && (column === 'total' || column === own) && (end === 'closing' || !movement.inPeriod);
  };
  const part = (name: string, assets: boolean): LineRule => ({
    line: `${end}-${name}`,
    title: `In portfolios that are ${name}`,
    kind: 'part',
    optional: true,
    takes: (movement, column) => takes(movement, column) && isAsset(movement, end) === assets,
  });
  const title = end === 'opening' ? 'Opening balance' : 'Closing balance';
  return [{ line: end, title, kind: 'total', takes }, part('liabilities', false), part('assets', true)];
}

function movementLines(rules: Reconciliation, { side }: Section): LineRule[] {
  const placesOf = remembered((movement) => placesIn(rules, movement));
  const leavesOf = (name: string): string[] =>
    rules.lines.find(({ line }) => line === name)?.sums?.flatMap(leavesOf) ?? [name];
  return rules.lines.map(({ line, title, held = title, sums, optional }) => {
    const leaves = leavesOf(line);
    const takes = (movement: Movement, wanted: string): number =>
      placesOf(movement)
        .filter(([own, column]) => leaves.includes(own) && (wanted === 'total' || wanted === column))
        .reduce((total, [, , weight]) => total + weight, 0);
    return { line, title: side === 'held' ? held : title, kind: sums && 'total', optional, takes };
  });
}

/** From opening to closing balances. Every movement has a named line, so none is left over. */
export function reconciliationTable(section: Section, rules: Reconciliation): TableDraft {
  const isAsset = assetTest(section, BALANCE_COLUMNS);
  const lines = [
    ...balanceLines(rules, 'opening', isAsset),
    ...movementLines(rules, section),
    ...balanceLines(rules, 'closing', isAsset),
  ];
  const total = { name: 'total', title: 'Total' };
  const covers: Test = ({ model }) => rules.models.includes(model);
  const table = sumTable(
    { currency: section.currency, movements: condensed(section.movements.filter(covers), isAsset) },
    {
      ...headingOf(section, rules.name, rules.title),
      notes: [signNote(section), ...(rules.notes ?? [])],
      columns: [...rules.columns, total].map((column) => ({ ...column, takes: covers })),
      lines: lines.map((line) => ({ ...line, credit: section.side === 'issued' })),
    },
  );
  return { ...table, models: rules.models };
}
