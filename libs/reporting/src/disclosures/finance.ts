import type { ReportDefinition, TableDraft } from '../framework/report';
import { always, beforePeriod, isUnder, type LineRule, on, sumTable } from '../framework/sum-table';
import { isOfPeriodsResult } from '../statements/profit-or-loss';
import { BROUGHT_IN_RULES } from './reconciliation';
import { manualLine, measuredOn } from './revenue';
import { headingOf, modelColumnRules, type Section, sectionsOf } from './sections';

const TITLE = 'Finance income or expenses';
const interest = measuredOn('finance.interest');

function interestOn(line: string, title: string, ...accounts: string[]): LineRule {
  const takes: LineRule['takes'] = (movement) => interest(movement) && isUnder(movement.measuredContra, ...accounts);
  return { line: `interest-${line}`, title, kind: 'part', optional: true, takes };
}

const LINES: LineRule[] = [
  { line: 'interest', title: 'Interest accreted', takes: interest },
  interestOn('fulfilment', 'On the fulfilment cash flows for remaining coverage', 'lrc.pv', 'lrc.ra'),
  interestOn('csm', 'On the CSM, at locked-in rates', 'lrc.csm'),
  interestOn('unearned', 'On unearned premiums', 'lrc.unearned'),
  interestOn('claims', 'On incurred claims', 'lic'),
  {
    line: 'rate-change',
    title: 'Changes in rates and financial assumptions',
    takes: measuredOn('finance.rate-change'),
  },
  {
    line: 'underlying-items',
    title: 'Changes in underlying items, taken by the margin',
    optional: true,
    takes: measuredOn('finance.underlying'),
  },
  { line: 'exchange-differences', title: 'Exchange differences', optional: true, takes: measuredOn('finance.fx') },
  manualLine('finance', 'oci.finance'),
  { line: 'total', title: TITLE, kind: 'total', takes: on('finance', 'oci.finance') },
  { line: 'profit-or-loss', title: 'In profit or loss', kind: 'part', takes: on('finance') },
  { line: 'oci', title: 'In other comprehensive income', kind: 'part', takes: on('oci.finance') },
  { line: 'investment-income', title: 'Investment income', takes: on('investment') },
  {
    line: 'financial-result',
    title: 'Net financial result, in profit or loss and OCI',
    kind: 'total',
    takes: on('finance', 'oci.finance', 'investment'),
  },
];

const OCI_LINES: LineRule[] = [
  { line: 'opening', title: 'Opening balance', kind: 'total', takes: beforePeriod },
  ...BROUGHT_IN_RULES,
  { line: 'oci', title: 'Other comprehensive income of the period', takes: isOfPeriodsResult },
  { line: 'closing', title: 'Closing balance', kind: 'total', takes: always },
];

const credited = (lines: LineRule[]): LineRule[] => lines.map((line) => ({ ...line, credit: true }));

function tablesOf(section: Section): TableDraft[] {
  const result = sumTable(section, {
    ...headingOf(section, 'finance', TITLE),
    notes: ['Income is positive.'],
    columns: modelColumnRules(section, isOfPeriodsResult),
    lines: credited(LINES),
  });
  if (!section.movements.some(on('oci'))) return [result];
  const accumulated = sumTable(section, {
    ...headingOf(section, 'accumulated-oci', 'Accumulated other comprehensive income'),
    notes: ['A gain is positive.'],
    columns: [
      { name: 'finance', title: 'Insurance finance', takes: on('oci.finance') },
      { name: 'tax', title: 'Tax', takes: on('oci.tax') },
      { name: 'total', title: 'Total', takes: on('oci') },
    ],
    lines: credited(OCI_LINES),
  });
  return [result, accumulated];
}

export const finance: ReportDefinition = {
  name: 'finance',
  title: 'Insurance finance income or expenses',
  paragraphs: '110',
  needsClose: 'at-both-ends',
  tables: async (context) => (await sectionsOf(context)).flatMap(tablesOf),
};
