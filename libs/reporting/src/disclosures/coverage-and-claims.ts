import type { Account, Step } from '@ledger17/measurement';
import type { ReportDefinition, TableDraft } from '../framework/report';
import { always, beforePeriod, inPeriod, isUnder, type LineRule, on, sumTable } from '../framework/sum-table';
import {
  BROUGHT_IN,
  BROUGHT_IN_RULES,
  broughtInLineOf,
  CASH_LINES,
  commonLineOf,
  FINANCE_LINES,
  isCarried,
  isInResult,
  isLossPair,
  MANUAL,
  type MovementLine,
  type Paired,
  type Place,
  type Reconciliation,
  reconciliationTable,
} from './reconciliation';
import { headingOf, MARGIN_MODELS, type Section, sectionsOf } from './sections';

const [COVERAGE, LOSS] = ['remaining-coverage', 'loss-component'];

const EXPENSE_LINES: MovementLine[] = [
  {
    line: 'incurred-claims',
    title: 'Incurred claims and expenses',
    held: 'Recoveries of incurred claims and expenses',
  },
  {
    line: 'loss-release',
    title: 'Release of the loss component',
    held: 'Release of the loss-recovery component',
    optional: true,
  },
  { line: 'acquisition', title: 'Acquisition cash flows amortised or expensed' },
  { line: 'past-service', title: 'Changes for past service' },
  { line: 'losses', title: 'Losses on onerous contracts, and reversals', held: 'Recovery of losses, and reversals' },
  { line: 'retroactive-cover', title: 'Net cost of retroactive cover', optional: true },
  { line: 'non-performance', title: "Changes in the reinsurer's non-performance risk", optional: true },
];

const LINES: MovementLine[] = [
  ...BROUGHT_IN,
  { line: 'revenue', title: 'Insurance revenue', held: 'Allocation of reinsurance premiums' },
  ...EXPENSE_LINES,
  {
    line: 'service-expenses',
    title: 'Insurance service expenses',
    held: 'Amounts recovered from reinsurers',
    sums: EXPENSE_LINES.map(({ line }) => line),
  },
  {
    line: 'service-result',
    title: 'Insurance service result',
    held: 'Net income or expense from reinsurance held',
    sums: ['revenue', 'service-expenses'],
  },
  ...FINANCE_LINES,
  { line: 'investment-components', title: 'Investment components' },
  ...CASH_LINES,
  MANUAL,
];

const LINE_OF_EXPENSE: Partial<Record<Account, string>> = {
  'expense.claims': 'incurred-claims',
  'expense.expenses': 'incurred-claims',
  'expense.loss-component': 'loss-release',
  'expense.acquisition': 'acquisition',
  'expense.past-service': 'past-service',
  'expense.onerous': 'losses',
  'expense.retroactive': 'retroactive-cover',
  'expense.non-performance': 'non-performance',
};

function lineOf(other: Account, step: Step): string {
  return isUnder(other, 'revenue') ? 'revenue' : (LINE_OF_EXPENSE[other] ?? commonLineOf(other, step) ?? other);
}

/**
 * The loss component moves only against its offset, in one pair for all of a step's reasons. That pair stands on this
 * line, and each reason that another account records is moved from there to its own line.
 */
function lineOfLossPair(step: Step): string {
  return step === 'loss-allocation' || step === 'loss-recovery' ? 'finance' : 'losses';
}

function movedToLossComponent(line: string, step: Step, weight: number): Place[] {
  const from = lineOfLossPair(step);
  return [
    [line, LOSS, weight],
    [from, LOSS, -weight],
    [from, COVERAGE, weight],
  ];
}

/** A pair that has neither side in the liability still passes through it, in and out. */
function passingPlaces({ step, account, contra }: Paired, claimsColumn: string): Place[] {
  const line = lineOf(account, step);
  if (step === 'acquisition-paid') return [[line, claimsColumn, -1]];
  if (!isInResult(account) || !isInResult(contra)) return [];
  return account === 'expense.loss-component' ? movedToLossComponent(line, step, -1) : [[line, COVERAGE, -1]];
}

function rulesFor(section: Section, isAllocated: boolean): Reconciliation {
  const [claims, claimsRisk] = isAllocated ? ['claims-pv', 'claims-ra'] : ['incurred-claims', 'incurred-claims'];
  const columnOf = (account: Account): string | undefined => {
    if (isUnder(account, 'lic')) return account === 'lic.ra' ? claimsRisk : claims;
    return account === 'lrc.loss-component' ? LOSS : isCarried(account) ? COVERAGE : undefined;
  };
  const placesOf = (movement: Paired): Place[] => {
    const { step, account, contra } = movement;
    const column = columnOf(account);
    if (column === undefined) return isCarried(contra) ? [] : passingPlaces(movement, claims);
    if (isLossPair(movement)) return [[lineOfLossPair(step), column, 1]];
    if (isCarried(contra)) return columnOf(contra) === column ? [] : [['investment-components', column, 1]];
    const isLoss = column === COVERAGE && (contra === 'expense.onerous' || contra === 'goodwill');
    return isLoss ? movedToLossComponent(lineOf(contra, step), step, 1) : [[lineOf(contra, step), column, 1]];
  };
  const loss = section.side === 'held' ? 'Loss-recovery component' : 'Loss component';
  const claimsColumns = isAllocated
    ? [
        { name: claims, title: 'Incurred claims: present value' },
        { name: claimsRisk, title: 'Incurred claims: risk adjustment' },
      ]
    : [{ name: claims, title: 'Incurred claims' }];
  return {
    name: isAllocated ? 'coverage-and-claims-paa' : 'coverage-and-claims',
    title: `Remaining coverage and incurred claims${isAllocated ? ', under premium allocation' : ''}`,
    models: isAllocated ? ['paa'] : MARGIN_MODELS,
    columns: [
      { name: COVERAGE, title: `Remaining coverage, excluding ${loss.toLowerCase()}` },
      { name: LOSS, title: loss },
      ...claimsColumns,
    ],
    columnOf,
    placesOf,
    lines: LINES,
    notes: isAllocated
      ? []
      : [
          'Groups under premium allocation are shown apart.',
          `The finance line also moves out of the ${loss.toLowerCase()} any part that runs off without a release.`,
        ],
  };
}

/** The asset for acquisition cash flows [105A-105B]. */
function acquisitionAssetTable(section: Section): TableDraft[] {
  const asset = on('acquisition-asset');
  if (!section.movements.some(asset)) return [];
  const against = ({ line, title }: MovementLine, ...accounts: string[]): LineRule => ({
    line,
    title,
    optional: true,
    takes: (it) =>
      inPeriod(it) &&
      !broughtInLineOf(it) &&
      (accounts.length > 0 ? isUnder(it.measuredContra, ...accounts) : it.contra === ''),
  });
  const lines: LineRule[] = [
    { line: 'opening', title: 'Opening balance', kind: 'total', takes: beforePeriod },
    ...BROUGHT_IN_RULES,
    against({ line: 'transfers', title: 'Paid before recognition, less allocated to groups' }, 'lrc'),
    against({ line: 'impairment', title: 'Impairment losses, less reversals' }, 'expense'),
    against({ line: 'exchange-differences', title: 'Exchange differences' }, 'finance'),
    against(MANUAL),
    { line: 'closing', title: 'Closing balance', kind: 'total', takes: always },
  ];
  const heading = headingOf(section, 'acquisition-asset', 'Asset for acquisition cash flows');
  const columns = [{ name: 'total', title: 'Total', takes: asset }];
  return [sumTable(section, { ...heading, notes: ['An asset is positive.'], columns, lines })];
}

export const coverageAndClaims: ReportDefinition = {
  name: 'coverage-and-claims',
  title: 'Remaining coverage and incurred claims',
  paragraphs: '100, 103, 105',
  needsClose: 'at-both-ends',
  tables: async (context) =>
    (await sectionsOf(context)).flatMap((section) => [
      ...[false, true]
        .filter((isAllocated) => section.models.some((model) => (model === 'paa') === isAllocated))
        .map((isAllocated) => reconciliationTable(section, rulesFor(section, isAllocated))),
      ...acquisitionAssetTable(section),
    ]),
};
