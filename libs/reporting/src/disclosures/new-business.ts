import { dec, formatMoney, minorUnits } from '@ledger17/kernel';
import { Conditions } from '@ledger17/store';
import { groupsWarning } from '../framework/close-notes';
import type { ReportContext } from '../framework/context';
import type { ReportDefinition, Row, TableDraft } from '../framework/report';
import { Tally } from './close-records';
import { RECOGNISED, type RecognisedLine, recognitionsSql, withUnpostedBusiness } from './recognitions';
import { hasMargin, headingOf, MARGIN_MODELS, moneyColumns, type Section, sectionsOf, signNote } from './sections';

const TITLE = 'Contracts initially recognised';

const BEFORE_RECOVERY = 'The margin is before any recovery of a loss on the covered contracts [66A].';

const LINES: (Omit<Row, 'values'> & { line: RecognisedLine; optional?: boolean })[] = [
  { line: 'acquisition', title: 'Acquisition cash flows' },
  { line: 'claims-and-expenses', title: 'Claims, expenses and investment components' },
  { line: 'outflows', title: 'Present value of future cash outflows', kind: 'total' },
  { line: 'inflows', title: 'Present value of future cash inflows' },
  { line: 'risk-adjustment', title: 'Risk adjustment' },
  { line: 'csm', title: 'Contractual service margin' },
  { line: 'total', title: 'Effect on the carrying amount', kind: 'total' },
  { line: 'loss', title: 'Losses recognised, less reversals', kind: 'part', optional: true },
  { line: 'goodwill', title: 'Taken to goodwill', kind: 'part', optional: true },
  { line: 'retroactive-cover', title: 'Net cost of retroactive cover', kind: 'part', optional: true },
];

/** A treaty's claims are its holder's inflows, and its premiums outflows. The lines keep their names. */
const HELD_TITLES: Partial<Record<RecognisedLine, string>> = {
  'claims-and-expenses': 'Claims, expenses and investment components to recover',
  outflows: 'Present value of amounts to receive',
  inflows: 'Present value of premiums to pay',
};

function columnsOf({ side }: Section, tally: Tally): { name: string; title: string }[] {
  const written =
    side === 'held'
      ? [{ name: 'written', title: 'Purchased' }]
      : [
          { name: 'written', title: 'Issued, not onerous' },
          { name: 'written-onerous', title: 'Issued, onerous' },
        ];
  const acquired = [
    { name: 'acquired', title: side === 'held' ? 'Acquired' : 'Acquired, not onerous' },
    { name: 'acquired-onerous', title: 'Acquired, onerous' },
  ];
  return [...written, ...acquired.filter(({ name }) => tally.has('total', name)), { name: 'total', title: 'Total' }];
}

async function tallyOf(context: ReportContext, section: Section): Promise<Tally> {
  const values = new Conditions();
  const sums = Object.entries(RECOGNISED).map(([line, amount]) => `sum(${amount}) AS "${line}"`);
  const rows = await context.database.query<Record<RecognisedLine | 'origin', string>>(
    `WITH ${recognitionsSql(context, section, values)} SELECT origin, ${sums.join()} FROM recognitions GROUP BY 1`,
    values.values,
  );
  const tally = new Tally();
  for (const row of rows) {
    for (const { line } of LINES) for (const column of [row.origin, 'total']) tally.add(line, column, dec(row[line]));
  }
  return tally;
}

function contributions(context: ReportContext, section: Section): TableDraft['contributionsTo'] {
  return async (line, column, { after, limit }) => {
    const [where, amount] = [new Conditions(), RECOGNISED[line as RecognisedLine]];
    where.add('position > ?', after).add('origin = ?', column === 'total' ? undefined : column);
    const rows = await context.database.query<{ position: number; amount: string }>(
      `WITH ${recognitionsSql(context, section, where)} SELECT position, ${amount} AS amount FROM recognitions
       WHERE ${where} AND ${amount} <> 0 ORDER BY position LIMIT ${where.parameter(limit)}`,
      where.values,
    );
    return rows.map((row) => ({ ...row, amount: formatMoney(dec(row.amount), minorUnits(section.currency)) }));
  };
}

async function tableOf(context: ReportContext, section: Section): Promise<TableDraft> {
  const [tally, unposted] = await Promise.all([
    tallyOf(context, section),
    withUnpostedBusiness(context, section.groups),
  ]);
  const columns = columnsOf(section, tally);
  const lines = LINES.filter(
    ({ line, optional }) => !optional || columns.some(({ name }) => !tally.get(line, name).isZero()),
  );
  return {
    ...headingOf(section, 'new-business', TITLE),
    columns: moneyColumns(columns),
    rows: lines.map(({ line, title, kind }) => ({
      line,
      title: (section.side === 'held' && HELD_TITLES[line]) || title,
      kind,
      values: tally.valuesOf(line, columns, section.currency),
    })),
    warnings: groupsWarning(
      'Business whose inflows equal its outflows, with no risk adjustment, posts no entry and is missing',
      unposted,
    ),
    notes: [
      signNote(section),
      'Groups under premium allocation are left out [107].',
      ...(section.side === 'held' ? [BEFORE_RECOVERY] : []),
    ],
    contributionsTo: contributions(context, section),
  };
}

export const newBusiness: ReportDefinition = {
  name: 'new-business',
  title: TITLE,
  paragraphs: '107-108',
  models: MARGIN_MODELS,
  needsClose: 'at-end',
  async tables(context) {
    const sections = (await sectionsOf(context)).map((each) => ({ ...each, groups: each.groups.filter(hasMargin) }));
    return Promise.all(sections.filter(({ groups }) => groups.length > 0).map((section) => tableOf(context, section)));
  },
};
