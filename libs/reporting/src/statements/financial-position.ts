import { groupBy, sumOf } from '@ledger17/kernel';
import type { Side } from '@ledger17/measurement';
import type { Book, Movement } from '../framework/context';
import type { ReportDefinition, TableDraft } from '../framework/report';
import { always, beforePeriod, type ColumnRule, type LineRule, on, remembered, sumTable } from '../framework/sum-table';
import { PROFIT_ACCOUNTS } from './profit-or-loss';

type Takes = (movement: Movement, column: string) => boolean;

/** A portfolio's carrying amount includes its asset for acquisition cash flows [79]. */
const carried = on('lrc', 'lic', 'acquisition-asset');
const inEquity = on('equity', 'oci', ...PROFIT_ACCOUNTS);
const TITLE = 'Financial position';

function portfolioOf({ entity, portfolio, side }: Movement): string {
  return JSON.stringify([side, entity, portfolio]);
}

const unitOf = remembered((movement: Movement): string =>
  carried(movement) ? portfolioOf(movement) : JSON.stringify([movement.entity, movement.account]),
);

/** Whether a movement belongs to something that has a debit balance in a column. Nothing is offset across them [78]. */
export function assetTest({ movements }: Book, columns: ColumnRule[]): Takes {
  const units = [...groupBy(movements, unitOf)];
  const assets = new Map(
    columns.map(({ name, takes }) => {
      const debits = units.filter(([, own]) => sumOf(own.filter(takes), ({ amount }) => amount).gt(0));
      return [name, new Set(debits.map(([unit]) => unit))];
    }),
  );
  // The clearing account stands for the bank, and stays among the assets even when more was paid than received.
  return (movement, column) =>
    movement.account === 'cash' || (!inEquity(movement) && assets.get(column)?.has(unitOf(movement)) === true);
}

export const BALANCE_COLUMNS: ColumnRule[] = [
  { name: 'closing', title: 'Closing', takes: always },
  { name: 'opening', title: 'Opening', takes: beforePeriod },
];

function statementLines(isAsset: Takes): LineRule[] {
  const isLiability: Takes = (movement, column) => !inEquity(movement) && !isAsset(movement, column);
  const section = (name: string, plural: string, within: Takes): LineRule[] => {
    const contracts =
      (side: Side): Takes =>
      (movement, column) =>
        movement.side === side && carried(movement) && within(movement, column);
    const account =
      (code: string): Takes =>
      (movement, column) =>
        movement.account === code && within(movement, column);
    return [
      {
        line: `insurance-${plural}`,
        title: `Portfolios of contracts issued that are ${plural}`,
        takes: contracts('issued'),
      },
      {
        line: `reinsurance-${plural}`,
        title: `Portfolios of reinsurance held that are ${plural}`,
        takes: contracts('held'),
        optional: true,
      },
      {
        line: `goodwill-${name}`,
        title: 'Goodwill or bargain purchase clearing',
        takes: account('goodwill'),
        optional: true,
      },
      { line: `deferred-tax-${name}`, title: `Deferred tax ${plural}`, takes: account('deferred-tax'), optional: true },
      { line: plural, title: `Total ${plural}`, kind: 'total', takes: within },
    ];
  };
  const claimsOnAssets: LineRule[] = [
    ...section('liability', 'liabilities', isLiability),
    {
      line: 'opening-balances',
      title: 'Equity brought in with opening balances',
      takes: on('equity.transition'),
      optional: true,
    },
    { line: 'restatement', title: 'Restatement of earlier years', takes: on('equity.restatement'), optional: true },
    { line: 'retained-earnings', title: 'Retained earnings', takes: on(...PROFIT_ACCOUNTS) },
    { line: 'accumulated-oci', title: 'Accumulated other comprehensive income', takes: on('oci') },
    { line: 'equity', title: 'Total equity', kind: 'total', takes: inEquity },
    {
      line: 'liabilities-and-equity',
      title: 'Total liabilities and equity',
      kind: 'total',
      takes: (movement, column) => !isAsset(movement, column),
    },
  ];
  return [
    { line: 'cash', title: 'Cash clearing', takes: on('cash') },
    ...section('asset', 'assets', isAsset),
    ...claimsOnAssets.map((rule) => ({ ...rule, credit: true })),
  ];
}

function portfolioTable(book: Book, side: Side): TableDraft[] {
  const own = book.movements.filter((movement) => movement.side === side && carried(movement));
  const credit = side === 'issued';
  const lines = [...groupBy(own, portfolioOf).values()].flatMap((among): LineRule[] => {
    const [first] = among;
    if (!first) return [];
    const takes: Takes = ({ entity, portfolio }) => portfolio === first.portfolio && entity === first.entity;
    const line = [first.entity, first.portfolio].map(encodeURIComponent).join('/');
    return [{ line, title: `${first.entity} / ${first.portfolio}`, takes, among, credit }];
  });
  if (lines.length === 0) return [];
  const table = sumTable(book, {
    name: 'portfolios',
    title: credit ? 'Portfolios of contracts issued' : 'Portfolios of reinsurance held',
    side,
    notes: [credit ? 'A liability is positive.' : 'An asset is positive.'],
    columns: [
      { name: 'remaining-coverage', title: 'Remaining coverage', takes: on('lrc') },
      { name: 'incurred-claims', title: 'Incurred claims', takes: on('lic') },
      { name: 'acquisition-asset', title: 'Acquisition flows', takes: on('acquisition-asset') },
      { name: 'carrying-amount', title: 'Carrying amount', takes: carried },
      { name: 'csm', title: 'Of which CSM', takes: on('lrc.csm') },
      {
        name: 'loss-component',
        title: credit ? 'Of which loss component' : 'Of which loss recovery',
        takes: on('lrc.loss-component'),
      },
    ],
    lines: [...lines, { line: 'total', title: 'Total', kind: 'total', takes: always, credit }],
  });
  return [table];
}

export const financialPosition: ReportDefinition = {
  name: 'financial-position',
  title: TITLE,
  paragraphs: '78-79',
  needsClose: 'at-both-ends',
  async tables(context) {
    const columns = BALANCE_COLUMNS.filter(({ name }) => name === 'closing' || context.request.from);
    return (await context.books()).flatMap((book) => [
      sumTable(book, {
        name: 'financial-position',
        title: TITLE,
        columns,
        lines: statementLines(assetTest(book, columns)),
      }),
      ...portfolioTable(book, 'issued'),
      ...portfolioTable(book, 'held'),
    ]);
  },
};
