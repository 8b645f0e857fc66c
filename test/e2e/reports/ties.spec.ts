import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { dec, groupBy, sumOf } from '@ledger17/kernel';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { Dice } from '../../../libs/measurement/src/testing/random-book';
import { type Json, Service } from '../../support/service';
import { exchangeRates, mixedBooks, ordinaryBooks } from './mixed-books';
import { behind, exactly, type Parameters, QUICK, tablesOf, total, year } from './reading';

const SEEDS = Array.from({ length: 3 * Number(process.env.LEDGER17_PROPERTY_RUNS ?? 1) }, (_, at) => at + 1);

const data = mkdtempSync(join(tmpdir(), 'ledger17-ties-'));
let service: Service;
beforeAll(async () => {
  service = await Service.start({ LEDGER17_DATA: data });
  await service.book(exchangeRates());
});
afterAll(async () => {
  await service.stop();
  rmSync(data, { recursive: true });
});

const isDetail = (row: Json) => !row.kind;

/** What the journal itself debits to some accounts of one side, in one currency. */
function debits(journal: Json[], { from = '', to = '9999', currency }: Parameters, { side, currency: shown }: Json) {
  return (accounts: RegExp, when: 'opening' | 'period' | 'closing', steps = /./) => {
    const isInTime = ({ date }: Json) => date <= to && (when === 'closing' || date < from === (when === 'opening'));
    const currencyOf = (entry: Json) =>
      currency === 'group' ? entry.currency : (entry.functionalCurrency ?? entry.currency);
    const lines = journal
      .filter((entry) => isInTime(entry) && currencyOf(entry) === shown && steps.test(entry.step))
      .flatMap((entry) => entry.lines)
      .filter(
        ({ account }) =>
          account.startsWith('held.') === (side === 'held') && accounts.test(account.replace('held.', '')),
      );
    return sumOf(lines, (line: Json) => (currency === 'group' ? line.amount : (line.functionalAmount ?? line.amount)));
  };
}

async function expectTies(journal: Json[], parameters: Parameters) {
  const [coverage, components, result, position] = (await Promise.all(
    ['coverage-and-claims', 'components', 'profit-or-loss', 'financial-position'].map((name) =>
      tablesOf(service, name, parameters),
    ),
  )) as [Json[], Json[], Json[], Json[]];
  expect(components.length).toBeGreaterThan(1);
  for (const table of [...coverage, ...components]) {
    expect(table.rows.filter((row: Json) => /other/i.test(row.line + row.title))).toEqual([]);
    for (const { name } of table.columns) {
      const rolled = total([table], 'opening', name).plus(total([table], isDetail, name));
      expect([table.id, name, exactly(rolled)]).toEqual([table.id, name, exactly(total([table], 'closing', name))]);
    }
  }
  for (const table of components) {
    const general = coverage.filter(({ id }) => id === `coverage-and-claims.${table.side}.${table.currency}`);
    for (const line of ['opening', 'service-result', 'finance', 'cash-flows', 'manual-adjustments', 'closing']) {
      expect([line, exactly(total([table], line))]).toEqual([line, exactly(total(general, line))]);
    }
  }
  for (const table of coverage.filter(({ name }) => name !== 'acquisition-asset')) {
    const alike = coverage.filter(({ side, currency }) => side === table.side && currency === table.currency);
    const [both, asset] = [alike.filter(({ models }) => models), alike.filter(({ models }) => !models)];
    const debit = (lines: string, column?: string) => total(both, lines, column).times(table.side === 'held' ? 1 : -1);
    const booked = debits(journal, parameters, table);
    const measured = /^(?!adjustment|opening-balance)/;
    expect(exactly(debit('opening'))).toBe(exactly(booked(/^l[ri]c/, 'opening')));
    expect(exactly(debit('closing'))).toBe(exactly(booked(/^l[ri]c/, 'closing')));
    expect(exactly(debit('closing', 'loss-component'))).toBe(
      exactly(booked(/^lrc.loss-(component|recovery)$/, 'closing')),
    );
    expect(exactly(debit('revenue').neg())).toBe(exactly(booked(/^revenue/, 'period', measured)));
    expect(exactly(debit('losses').neg())).toBe(exactly(booked(/^expense.onerous/, 'period', measured)));
    expect(exactly(debit('service-expenses').neg())).toBe(exactly(booked(/^expense/, 'period', measured)));

    const kind = table.side === 'held' ? 'reinsurance' : 'insurance';
    const statement = (tables: Json[], lines: string, column: string) =>
      total(
        tables.filter(({ side, currency }) => !side && currency === table.currency),
        lines,
        column,
      );
    const net = statement(position, `${kind}-assets`, 'closing').minus(
      statement(position, `${kind}-liabilities`, 'closing'),
    );
    expect(exactly(debit('closing').plus(total(asset, 'closing')))).toBe(exactly(net));
    const finance = debit('finance exchange-differences').plus(total(asset, 'exchange-differences'));
    expect(exactly(finance.minus(booked(/^(finance|oci.finance)/, 'period', /^adjustment/)))).toBe(
      exactly(statement(result, `${kind}-finance oci-${kind}-finance`, 'amount')),
    );
  }
}

async function expectPackPasses(parameters: Parameters) {
  const query = new URLSearchParams({ omit: 'sensitivity,paa-eligibility', draft: 'true', ...parameters } as Json);
  const { bytes } = await service.request('GET', `/v1/pack?${query}`);
  const checks: Json[] = parse(Buffer.from(unzipSync(bytes)['checks.csv']!), { columns: true });
  expect(checks.filter(({ result }) => result !== 'passed')).toEqual([]);
  expect(checks.filter(({ figure }) => !dec(figure).isZero()).length).toBeGreaterThan(20);
}

test.each(SEEDS)('the reports of ordinary books %i agree with each other and the journal', async (seed) => {
  const { entity, events } = ordinaryBooks(seed);
  await service.book(events);
  await expectTies(await service.journal({ entity }), { entity, from: '2021-07-01', to: '2022-12-31' });
  await expectPackPasses({ entity, ...year(2022) });
});

test.each(SEEDS)('at 0 %, ordinary books %i have no finance in any report', async (seed) => {
  const { entity, events } = ordinaryBooks(1000 + seed, ['finance']);
  await service.book(events);
  for (const name of ['coverage-and-claims', 'components', 'profit-or-loss', 'finance']) {
    const tables = await tablesOf(service, name, { entity, ...year(2021 + (seed % 2)) });
    const rows = tables.flatMap((table) => table.rows).filter(({ line }) => /finance|interest|rate-change/.test(line));
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.filter(({ values }) => Object.values<string>(values).some((value) => !dec(value).isZero()))).toEqual(
      [],
    );
  }
});

describe.each(SEEDS)('mixed books %i', (seed) => {
  const { entity, events } = mixedBooks(seed);
  let journal: Json[];
  beforeAll(async () => {
    await service.bookApproved(events, await service.as('approver', ['approve']));
    journal = await service.journal({ entity });
  });

  test.each<Parameters>([
    year(2021),
    { ...year(2022), currency: 'group' },
    { from: '2021-03-17', to: '2023-02-09' },
    {},
  ])('the reconciliations roll forward, and agree with each other, the statements and the journal: %j', (period) =>
    expectTies(journal, { entity, ...period }),
  );

  test.each<Parameters>([
    year(2021),
    { from: '2021-07-01', to: '2022-06-30', currency: seed % 2 ? 'group' : 'functional' },
  ])('every cross-check of the pack passes: %j', (period) => expectPackPasses({ entity, ...period }));

  test('every group can be measured again, and equity bears what the carrying amount changes by', async () => {
    const parameters = { entity, to: '2022-06-30', currency: 'group' };
    const shocked = (await tablesOf(service, 'sensitivity', parameters)).filter(({ side }) => side);
    expect(shocked.flatMap(({ warnings }) => warnings ?? [])).toEqual([]);
    expect(total(shocked, 'rates-up claims-up', 'equity').isZero()).toBe(false);
    const taxed = new Set(events.filter(({ policy }) => policy?.ociTaxRate).map(({ currency }) => currency));
    for (const { side, rows } of shocked.filter(({ currency }) => !taxed.has(currency))) {
      for (const { values } of rows) {
        expect(exactly(dec(values.equity).times(side === 'held' ? 1 : -1))).toBe(exactly(values['carrying-amount']));
      }
    }
    const coverage = await tablesOf(service, 'coverage-and-claims', parameters);
    for (const table of await tablesOf(service, 'paa-eligibility', { ...parameters, from: parameters.to })) {
      const booked = coverage.filter(({ id }) => id === `coverage-and-claims-paa.${table.side}.${table.currency}`);
      const measured = (column: string) =>
        total(booked, 'closing', column).minus(total(booked, 'manual-adjustments', column));
      expect(exactly(total([table], isDetail, 'premium-allocation'))).toBe(
        exactly(measured('remaining-coverage').plus(measured('loss-component'))),
      );
    }
  });

  test('a traceable cell is the sum of what its entries contribute', async () => {
    const parameters = { entity, from: '2021-02-01', to: '2022-06-30', currency: seed % 2 ? 'functional' : 'group' };
    const addresses: Json[] = [];
    for (const name of QUICK) {
      for (const table of (await tablesOf(service, name, parameters)).filter(({ traceable }) => traceable)) {
        for (const { line, values } of table.rows) {
          for (const [column, value] of Object.entries(values))
            addresses.push({ name, value, table: table.id, line, column });
        }
      }
    }
    // Each book has thousands of cells. A few of each table are drawn, unless LEDGER17_ALL_CELLS is set.
    const shuffled = new Dice(seed)
      .shuffled(addresses)
      .sort((a, b) => Number(dec(a.value).isZero()) - Number(dec(b.value).isZero()));
    const drawn = [...groupBy(shuffled, ({ name, table }) => `${name} ${table.split('.')[0]}`).values()].flatMap(
      (own) => (process.env.LEDGER17_ALL_CELLS ? own : [...own.slice(0, 3), own.at(-1)]),
    );
    expect(drawn.length).toBeGreaterThan(40);
    for (const { name, value, ...address } of drawn) {
      const entries = await behind(service, name, { ...parameters, ...address }, 150);
      expect([name, address, exactly(sumOf(entries, (entry) => entry.contribution))]).toEqual([
        name,
        address,
        exactly(value),
      ]);
    }
  }, 600_000);
});
