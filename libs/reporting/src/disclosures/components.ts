import type { Account } from '@ledger17/measurement';
import type { ReportDefinition } from '../framework/report';
import {
  BROUGHT_IN,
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
import { hasMargin, MARGIN_MODELS, sectionsOf } from './sections';

const subtotalled = (lines: MovementLine[], line: string, title: string): MovementLine[] => [
  ...lines,
  { line, title, sums: lines.map((each) => each.line) },
];

const LINES: MovementLine[] = [
  ...BROUGHT_IN,
  ...subtotalled(
    [
      { line: 'new-business', title: 'Contracts initially recognised' },
      { line: 'changes-in-csm', title: 'Changes in estimates that adjust the CSM' },
      { line: 'changes-in-losses', title: 'Changes in estimates that do not adjust the CSM' },
      { line: 'loss-recovery', title: 'Recovery of losses on underlying groups, and reversals', optional: true },
    ],
    'future-service',
    'Changes for future service',
  ),
  ...subtotalled(
    [
      {
        line: 'csm-release',
        title: 'CSM recognised for services provided',
        held: 'CSM recognised for services received',
      },
      { line: 'risk-release', title: 'Change in the risk adjustment' },
      { line: 'experience', title: 'Experience adjustments' },
    ],
    'current-service',
    'Changes for current service',
  ),
  { line: 'past-service', title: 'Changes for past service' },
  { line: 'retroactive-cover', title: 'Net cost of retroactive cover', optional: true },
  { line: 'non-performance', title: "Changes in the reinsurer's non-performance risk", optional: true },
  {
    line: 'service-result',
    title: 'Insurance service result',
    held: 'Net income or expense from reinsurance held',
    sums: ['future-service', 'current-service', 'past-service', 'retroactive-cover', 'non-performance'],
  },
  ...FINANCE_LINES,
  ...CASH_LINES,
  MANUAL,
];

const LINE_AGAINST: Partial<Record<Account, string>> = {
  'revenue.csm': 'csm-release',
  'revenue.ra': 'risk-release',
  'revenue.expected-claims': 'experience',
  'revenue.expected-expenses': 'experience',
  'revenue.experience': 'experience',
  'expense.claims': 'experience',
  'expense.past-service': 'past-service',
  'expense.expenses': 'experience',
  'expense.retroactive': 'retroactive-cover',
  'expense.non-performance': 'non-performance',
};

/** The loss component and its offset cancel, and lie within the present value. */
function columnOf(account: Account): string | undefined {
  if (!isCarried(account)) return undefined;
  return account === 'lrc.csm' ? 'csm' : account.endsWith('.ra') ? 'ra' : 'pv';
}

export function componentsLineOf({ step, account, contra }: Paired): string {
  if (isCarried(contra) || contra === 'expense.onerous') {
    if (step === 'new-business' || step === 'loss-recovery') return step;
    return isCarried(contra) ? 'changes-in-csm' : 'changes-in-losses';
  }
  if (account === 'lic.ra' && contra === 'expense.claims') return 'risk-release';
  return LINE_AGAINST[contra] ?? commonLineOf(contra, step) ?? contra;
}

function placesOf(movement: Paired): Place[] {
  const { step, account, contra } = movement;
  const column = columnOf(account);
  if (column)
    return isLossPair(movement) || columnOf(contra) === column ? [] : [[componentsLineOf(movement), column, 1]];
  // What the margin cannot take of a return on underlying items goes from finance to losses, through the present value.
  const passesThrough = step === 'underlying-return' && isInResult(account) && isInResult(contra);
  return passesThrough ? [[componentsLineOf({ step, account: 'lrc.pv', contra: account }), 'pv', -1]] : [];
}

const COMPONENTS: Reconciliation = {
  name: 'components',
  title: 'Measurement components',
  models: MARGIN_MODELS,
  columns: [
    { name: 'pv', title: 'Present value of future cash flows' },
    { name: 'ra', title: 'Risk adjustment' },
    { name: 'csm', title: 'Contractual service margin' },
  ],
  columnOf,
  placesOf,
  lines: LINES,
  notes: [
    'Groups under premium allocation are left out [101].',
    'Where a change moves present value and risk adjustment opposite ways, the part that cancels counts as adjusting the CSM.',
  ],
};

export const components: ReportDefinition = {
  name: 'components',
  title: COMPONENTS.title,
  paragraphs: '101, 104',
  models: MARGIN_MODELS,
  needsClose: 'at-both-ends',
  tables: async (context) =>
    (await sectionsOf(context))
      .filter(({ models }) => models.some((model) => hasMargin({ model })))
      .map((section) => reconciliationTable(section, COMPONENTS)),
};
