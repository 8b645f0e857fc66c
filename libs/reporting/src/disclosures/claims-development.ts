import { dateParts, dec, type Decimal, financialYearEnd, groupBy, type IsoDate, sum, unique } from '@ledger17/kernel';
import { groupsWarning } from '../framework/close-notes';
import type { ReportContext } from '../framework/context';
import { groupsAt, standingOf, stoodAt } from '../framework/groups';
import type { ReportDefinition, Row, TableDraft } from '../framework/report';
import { atClosingRate, balanceIn, type ClosedGroup, isClosed, type Recorded, recordsOf, Tally } from './close-records';
import { MANUAL } from './reconciliation';
import { headingOf, moneyColumns, type Section, sectionsOf } from './sections';

const TITLE = 'Claims development';
/** The standard asks for no more [130]. */
const YEARS = 10;

const yearOf = (date: IsoDate): number => dateParts(date)[0];
const estimateLine = (age: number): string => `estimate-${age}`;

/** Undiscounted claims by the financial year in which they were incurred, as estimated at each later year's end. */
class Triangle {
  readonly tally = new Tally();
  readonly years = new Set<number>();
  /** Groups with claims whose history has a gap. */
  readonly unclosed = new Set<string>();

  constructor(
    private readonly context: ReportContext,
    readonly lastYear: number,
  ) {}

  columnOf(year: number): string {
    return year > this.lastYear - YEARS ? String(year) : 'earlier';
  }

  /** `latest` is the group's last close, whose exchange rate serves for every year, so that rates are no development. */
  addEstimates(latest: ClosedGroup, asOfYear: number, { claimsPaid, outlook }: Recorded): void {
    for (const yearEnd of unique([...Object.keys(claimsPaid), ...Object.keys(outlook.claimsOutstanding)])) {
      const year = yearOf(yearEnd);
      const amounts = atClosingRate(this.context, latest, [
        claimsPaid[yearEnd] ?? '0',
        outlook.claimsOutstanding[yearEnd] ?? '0',
      ]);
      this.years.add(year);
      this.tally.add(estimateLine(asOfYear - year), String(year), sum(amounts));
    }
  }

  /** Leads from the latest estimates to the carrying amount. */
  addLatest(group: ClosedGroup, { claimsPaid, outlook, balances, adjustments }: Recorded): void {
    const add = (line: string, column: string, amount: Decimal): void => this.tally.add(line, column, amount);
    let outstanding = dec(0);
    for (const yearEnd of unique([...Object.keys(claimsPaid), ...Object.keys(outlook.claimsOutstanding)])) {
      const [paid, left] = this.pair(group, claimsPaid[yearEnd] ?? '0', outlook.claimsOutstanding[yearEnd] ?? '0');
      for (const column of [this.columnOf(yearOf(yearEnd)), 'total']) {
        add('estimate', column, paid.plus(left));
        add('paid', column, paid.neg());
        add('outstanding', column, left);
      }
      outstanding = outstanding.plus(left);
    }
    const [pv, manualPv] = this.pair(
      group,
      balanceIn(balances, 'lic.pv', group),
      balanceIn(adjustments, 'lic.pv', group),
    );
    const [ra, manualRa] = this.pair(
      group,
      balanceIn(balances, 'lic.ra', group),
      balanceIn(adjustments, 'lic.ra', group),
    );
    add('discounting', 'total', pv.minus(outstanding));
    add('risk-adjustment', 'total', ra);
    add(MANUAL.line, 'total', manualPv.plus(manualRa));
    add('carrying-amount', 'total', sum([pv, manualPv, ra, manualRa]));
  }

  private pair(group: ClosedGroup, first: Decimal | string, second: Decimal | string): [Decimal, Decimal] {
    return atClosingRate(this.context, group, [first, second]) as [Decimal, Decimal];
  }
}

const hasClaims = ({ claimsPaid, outlook }: Recorded): boolean =>
  Object.keys(claimsPaid).length + Object.keys(outlook.claimsOutstanding).length > 0;

/** Adds the estimates of groups that share a year end: at the date, and then at each year end before it. */
async function addGroups(
  context: ReportContext,
  triangle: Triangle,
  groups: ClosedGroup[],
  date: IsoDate,
  yearEnd: string,
): Promise<void> {
  const currentYear = yearOf(financialYearEnd(date, yearEnd));
  const withClaims = new Map<string, ClosedGroup>();
  for await (const [group, record] of recordsOf(context, groups)) {
    triangle.addLatest(group, record);
    triangle.addEstimates(group, currentYear, record);
    if (hasClaims(record)) withClaims.set(group.group, group);
  }
  for (let year = currentYear - 1; year > triangle.lastYear - YEARS && withClaims.size > 0; year--) {
    const end = financialYearEnd(`${year}-01-01`, yearEnd);
    const open = (await groupsAt(context, end)).filter(({ group }) => withClaims.has(group));
    if (open.length === 0) return;
    for (const { group, closedOn } of open) if (closedOn !== end) triangle.unclosed.add(group);
    for await (const [{ group }, record] of recordsOf(context, open)) {
      const latest = withClaims.get(group);
      if (latest) triangle.addEstimates(latest, year, record);
    }
  }
}

/** Groups that came with claims have no record of what was estimated before, and may have none of what was paid. */
async function broughtInWarnings({ database, log }: ReportContext, groups: ClosedGroup[]): Promise<string[]> {
  const rows = await database.query<{ group: string; statesPaid: boolean }>(
    `SELECT group_name AS "group", body -> 'claimsPaid' IS NOT NULL AS "statesPaid"
     FROM closes c JOIN events USING (position)
     WHERE group_name = ANY ($1) AND transition IS NOT NULL AND ${stoodAt('$2')}
       AND (json_array_length(body -> 'reserves') > 0 OR json_array_length(body -> 'claimsPaid') > 0) ORDER BY 1`,
    [groups.map(({ group }) => group), log.events],
  );
  const stating = (paid: boolean): string[] => rows.flatMap((row) => (row.statesPaid === paid ? row.group : []));
  return [
    ...groupsWarning('Payments and estimates before an opening balance are missing', stating(false)),
    ...groupsWarning('Estimates before an opening balance are missing', stating(true)),
  ];
}

function rowsOf({ tally, years, lastYear }: Triangle, columns: { name: string }[], { currency, side }: Section): Row[] {
  const shown = [...years].filter((year) => year > lastYear - YEARS);
  const estimates = Array.from({ length: lastYear - Math.min(lastYear + 1, ...shown) + 1 }, (_, age): Row => {
    const line = estimateLine(age);
    const title = age === 0 ? 'At the end of the year of the claim' : `${age} year${age === 1 ? '' : 's'} later`;
    return {
      line,
      title,
      kind: 'part',
      values: tally.valuesOf(
        line,
        columns.filter(({ name }) => tally.has(line, name)),
        currency,
      ),
    };
  });
  const row = (line: string, title: string, own = columns, kind?: 'total'): Row => ({
    line,
    title,
    kind,
    values: tally.valuesOf(line, own, currency),
  });
  const total = [{ name: 'total' }];
  const isHeld = side === 'held';
  return [
    {
      line: 'estimates',
      title: `Estimates of undiscounted ${isHeld ? 'recoveries' : 'claims'}`,
      kind: 'heading',
      values: {},
    },
    ...estimates,
    row('estimate', 'Latest estimate'),
    row('paid', isHeld ? 'Received to date' : 'Paid to date'),
    row('outstanding', 'Outstanding, undiscounted', columns, 'total'),
    row('discounting', 'Effect of discounting', total),
    row('risk-adjustment', 'Risk adjustment', total),
    ...(tally.get(MANUAL.line, 'total').isZero() ? [] : [row(MANUAL.line, MANUAL.title, total)]),
    row('carrying-amount', `${isHeld ? 'Asset' : 'Liability'} for incurred claims`, total, 'total'),
  ];
}

async function tableOf(context: ReportContext, section: Section, date: IsoDate): Promise<TableDraft> {
  const groups = section.groups.filter(isClosed);
  const byYearEnd = groupBy(groups, ({ entity }) => context.market.settings(entity, date).yearEnd);
  const lastYear = Math.max(yearOf(date), ...[...byYearEnd.keys()].map((end) => yearOf(financialYearEnd(date, end))));
  const triangle = new Triangle(context, lastYear);
  for (const [yearEnd, alike] of byYearEnd) await addGroups(context, triangle, alike, date, yearEnd);

  const names = unique([...triangle.years].sort((a, b) => a - b).map((year) => triangle.columnOf(year)));
  const columns = [
    ...names.map((name) => ({ name, title: name === 'earlier' ? 'Earlier years' : name })),
    { name: 'total', title: 'Total' },
  ];
  return {
    ...headingOf(section, 'claims-development', TITLE),
    columns: moneyColumns(columns),
    rows: rowsOf(triangle, columns, section),
    warnings: [
      ...groupsWarning('An earlier year end has no close, so the estimate there is older or missing', [
        ...triangle.unclosed,
      ]),
      ...(await broughtInWarnings(context, groups)),
    ],
    notes: [
      "Columns are the financial years in which claims were incurred, named by their ends. The last estimate is at each group's close.",
      ...(groups.some(({ currency }) => currency !== section.currency)
        ? ['All years are translated at the latest closing rate.']
        : []),
    ],
  };
}

export const claimsDevelopment: ReportDefinition = {
  name: 'claims-development',
  title: TITLE,
  paragraphs: '130',
  needsClose: 'at-end',
  async tables(context) {
    const { date } = await standingOf(context);
    return date ? Promise.all((await sectionsOf(context)).map((section) => tableOf(context, section, date))) : [];
  },
};
