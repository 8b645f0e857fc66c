import type { ReportDefinition } from '../framework/report';
import { inPeriod, type LineRule, on, sumTable, type Test } from '../framework/sum-table';

const issued =
  (...accounts: string[]): Test =>
  (movement) =>
    movement.side === 'issued' && on(...accounts)(movement);
const held =
  (...accounts: string[]): Test =>
  (movement) =>
    movement.side === 'held' && on(...accounts)(movement);

export const PROFIT_ACCOUNTS = ['revenue', 'expense', 'finance', 'investment'];

/** The accumulated OCI that an opening balance or a restatement brings in is no income of the period. */
export const isOfPeriodsResult: Test = (movement) =>
  inPeriod(movement) && movement.step !== 'opening-balance' && movement.step !== 'restatement';

export const RESULT_LINES: LineRule[] = [
  { line: 'insurance-revenue', title: 'Insurance revenue', takes: issued('revenue') },
  { line: 'insurance-service-expenses', title: 'Insurance service expenses', takes: issued('expense') },
  { line: 'reinsurance-premiums', title: 'Allocation of reinsurance premiums', takes: held('revenue'), optional: true },
  {
    line: 'reinsurance-recoveries',
    title: 'Amounts recovered from reinsurers',
    takes: held('expense'),
    optional: true,
  },
  {
    line: 'insurance-service-result',
    title: 'Insurance service result',
    kind: 'total',
    takes: on('revenue', 'expense'),
  },
  { line: 'investment-income', title: 'Investment income', takes: on('investment') },
  { line: 'insurance-finance', title: 'Finance income or expenses from contracts issued', takes: issued('finance') },
  {
    line: 'reinsurance-finance',
    title: 'Finance income or expenses from reinsurance held',
    takes: held('finance'),
    optional: true,
  },
  { line: 'financial-result', title: 'Net financial result', kind: 'total', takes: on('finance', 'investment') },
  { line: 'profit', title: 'Profit before tax', kind: 'total', takes: on(...PROFIT_ACCOUNTS) },
  {
    line: 'oci-insurance-finance',
    title: 'OCI: finance income or expenses from contracts issued',
    takes: issued('oci.finance'),
  },
  {
    line: 'oci-reinsurance-finance',
    title: 'OCI: finance income or expenses from reinsurance held',
    takes: held('oci.finance'),
    optional: true,
  },
  { line: 'oci-tax', title: 'OCI: tax', takes: on('oci.tax'), optional: true },
  { line: 'oci', title: 'Other comprehensive income', kind: 'total', takes: on('oci') },
  {
    line: 'comprehensive-income',
    title: 'Total comprehensive income',
    kind: 'total',
    takes: on(...PROFIT_ACCOUNTS, 'oci'),
  },
];

const TITLE = 'Profit or loss and other comprehensive income';

export const profitOrLoss: ReportDefinition = {
  name: 'profit-or-loss',
  title: TITLE,
  paragraphs: '80-92',
  needsClose: 'at-both-ends',
  tables: async (context) =>
    (await context.books()).map((book) =>
      sumTable(book, {
        name: 'profit-or-loss',
        title: TITLE,
        notes: ['Income is positive.'],
        columns: [{ name: 'amount', title: 'Period', takes: isOfPeriodsResult }],
        lines: RESULT_LINES.map((rule) => ({ ...rule, credit: true })),
      }),
    ),
};
