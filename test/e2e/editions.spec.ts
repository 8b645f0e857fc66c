import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { verifyLedger } from '@ledger17/bookkeeping';
import { dec, groupBy, sumOf } from '@ledger17/kernel';
import { balancesOf } from '@ledger17/measurement';
import { Database } from '@ledger17/store';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { Book, END_1, END_2, row, Script, START, UNITS } from '../../libs/measurement/src/testing/book';
import { Dice } from '../../libs/measurement/src/testing/random-book';
import { type Client, type Json, Service } from '../support/service';
import { rehash, unguard } from './audit/tampering';
import { exchangeRates, mixedBooks } from './reports/mixed-books';
import { cell, tablesOf, year } from './reports/reading';

const data = mkdtempSync(join(tmpdir(), 'ledger17-editions-'));
let service: Service;
let approver: Client;
let database: Database;
beforeAll(async () => {
  service = await Service.start({ LEDGER17_DATA: data });
  approver = await service.as('approver', ['approve']);
  database = new Database(service.environment.DATABASE_URL);
  await service.book(exchangeRates());
});
afterAll(async () => {
  await Promise.all([database.close(), service.stop()]);
  rmSync(data, { recursive: true });
});

const adoption = (group: string) => ({ id: `${group}-adopts`, type: 'rules-adopted', date: START, group, rules: 2 });
const codesOf = ({ warnings }: Json) =>
  warnings.map(({ code }: Json) => code).filter((code: string) => code !== 'stale-curve');

/** With each group held whole, and with what each event needs read back. */
async function differences() {
  const found = [];
  for (const groupBudget of [undefined, 0]) found.push(...(await verifyLedger(database, { groupBudget })).differences);
  return found;
}

describe('a group whose last premium of 300 edition 1 wrote off', () => {
  const flows = [row('premium', END_1, 300), row('coverage-units', END_1, 1, { from: START })];
  const { events } = new Script('a-').curve(START, 0).open({ model: 'paa', rules: 1 }).sell(900, flows).close(END_1);
  const lines = async (report: string, table: string, parameters: object) =>
    (await tablesOf(service, report, { group: 'a-g', ...parameters })).find(({ name }) => name === table);

  test('warns at its close, and the report shows what edition 2 would change', async () => {
    expect(codesOf(await service.book(events))).toEqual(['superseded-rules']);
    expect(await service.get('/v1/groups/a-g')).toMatchObject({ rules: 1, laterRules: 2 });
    expect(cell(await lines('rules-impact', 'result-by-close', {}), END_1, 'insurance-revenue')).toBe(300);
    expect(cell(await lines('rules-impact', 'position-by-close', {}), END_1, 'remaining-coverage')).toBe(-300);
    expect(cell(await lines('rules-impact', 'groups', {}), 'total', 'earlier-years')).toBe(300);
  });

  test('needs a second person to move on', async () => {
    expect((await service.request('POST', '/v1/events', adoption('a-g'))).body.code).toBe('approval-required');
    const { stdout, stderr } = await service.cli(['adopt-rules', '--group', 'a-g', '--reason', 'Edition 2']);
    expect(stderr).toContain('300.00 EUR are still due');
    await approver.ok('POST', `/v1/approvals/${/Request (\S+)/.exec(stdout)![1]}/approve`);
    expect(await service.get('/v1/groups/a-g')).not.toHaveProperty('laterRules');
    expect((await service.cli(['adopt-rules', '--group', 'a-g', '--reason', 'Again'])).stdout).toContain('already');
  });

  test("has the difference in equity and on a line of its own, and in neither year's result", async () => {
    await service.book({ id: 'a-close', type: 'period-close', date: END_2, group: 'a-g' });
    const revenue = async (number: number) =>
      cell(await lines('profit-or-loss', 'profit-or-loss', year(number)), 'insurance-revenue', 'amount');
    expect([await revenue(2021), await revenue(2022)]).toEqual([900, 0]);
    expect(cell(await lines('financial-position', 'financial-position', year(2022)), 'restatement', 'closing')).toBe(
      300,
    );
    expect(cell(await lines('coverage-and-claims', 'coverage-and-claims-paa', year(2022)), 'restatement')).toBe(-300);
    const [entry] = await service.journal({ group: 'a-g', from: '2022-01-01' });
    expect(await service.get(`/v1/journal/${encodeURIComponent(entry.id)}/explain`)).toMatchObject({
      paragraph: 'IAS 8.42',
      rules: 2,
    });
  });
});

describe.each([1, 2])('mixed books %i, which move to edition 2 at a random close', (seed) => {
  const { entity, events: all } = mixedBooks(seed, 1);
  const events = all.filter(({ group = '' }) => !group.includes('-5-'));
  const groups = events.filter(({ type }) => type === 'group-opened').map(({ group }) => group);
  const date = new Dice(seed).pick(['2021-06-30', END_1, '2022-06-30']);
  const byGroup = [...groupBy(events, ({ group }) => group).values()];
  const cut = (own: Json[]) =>
    own[0].group ? own.findLastIndex((it) => it.type === 'period-close' && it.date === date) + 1 : own.length;
  const [before, after] = [
    byGroup.flatMap((own) => own.slice(0, cut(own))),
    byGroup.flatMap((own) => own.slice(cut(own))),
  ];
  // The last close of a group that no treaty covers is undone across the move, and made again.
  const again = ['period-reopen', 'period-close'].map((type) => ({
    id: `${entity}-${type}`,
    type,
    date,
    group: groups[2],
  }));
  let impact: Json[];

  beforeAll(async () => {
    await service.bookApproved(before, approver);
    impact = await tablesOf(service, 'rules-impact', { entity });
    for (const group of groups) await service.bookApproved([adoption(group)], approver);
    for (const event of again) await service.book(event);
    for (let sent = 0; sent < after.length; sent += 41)
      await service.bookApproved(after.slice(sent, sent + 41), approver);
  });

  test('post what the report foresaw', async () => {
    const posted = (await service.journal({ entity })).filter(({ id }) => id.includes('-adopts:'));
    const lines = posted.flatMap((entry) =>
      entry.lines.map((line: Json) => ({ ...line, amount: line.functionalAmount ?? line.amount })),
    );
    const [accounts] = impact.filter(({ name }) => name === 'accounts');
    const foreseen = accounts.rows.map(({ line, values }: Json) => ({ account: line, amount: values.amount }));
    expect(foreseen.length).toBeGreaterThan(3);
    expect(balancesOf(foreseen, 3)).toEqual(balancesOf(lines, 3));
    const equity = cell(
      impact.find(({ name }) => name === 'position-by-close'),
      date,
      'equity',
    );
    const total = impact.find(({ name }) => name === 'groups').rows.at(-1).values;
    expect(sumOf(Object.values<string>(total), (amount) => dec(amount)).toNumber()).toBe(equity);
  });

  test('go on as the same books would have under edition 2', async () => {
    const whole = new Book([
      ...exchangeRates(),
      ...[...before, ...again, ...after].map((event) => ({ ...event, ...(event.rules && { rules: 2 }) })),
    ]);
    const ofLiability = (balances: object) =>
      Object.entries(balances).filter(([account]) => /l[ri]c|oci\./.test(account));
    for (const group of groups) {
      expect(ofLiability(await service.balances(group, END_2))).toEqual(
        ofLiability(whole.ledger.balances(group, END_2)),
      );
    }
  });

  test.each([2021, 2022])('pass every cross-check of the pack of %i', async (number) => {
    const query = new URLSearchParams({ entity, draft: 'true', ...year(number) });
    const { bytes } = await service.request('GET', `/v1/pack?${query}`);
    const checks: Json[] = parse(Buffer.from(unzipSync(bytes)['checks.csv']!), { columns: true });
    expect(checks.filter(({ result }) => result !== 'passed')).toEqual([]);
  });
});

describe('the order of changes', () => {
  const opening = (prefix: string) =>
    new Script(prefix)
      .curve(START, 0)
      .open()
      .sell(1000, [row('claim', END_2, 600), UNITS]);
  const change = (group: string, id: string, more = {}) => ({
    id,
    type: 'assumption-change',
    date: END_1,
    group,
    flows: [row('claim', END_2, 9)],
    ...more,
  });

  test('is warned of as the second is booked, and at the close, if only ids give it', async () => {
    await service.book([...opening('o-').events, change('o-g', 'o-1', { order: 1 })]);
    expect(codesOf(await service.book(change('o-g', 'o-2', { order: 2 })))).toEqual([]);
    expect(codesOf(await service.book(change('o-g', 'o-3', { order: 2 })))).toEqual(['order-unclear']);
    expect(codesOf(await service.book({ id: 'o-close', type: 'period-close', date: END_1, group: 'o-g' }))).toEqual([
      'order-unclear',
    ]);
  });

  test('is that of the files and rows if they have no ids, and an old file is still a duplicate', async () => {
    await service.book(opening('f-').events);
    const file = (...runs: [string, number][]) =>
      [
        'type,date,group,cause,kind,flowDate,amount',
        ...runs.map(([cause, amount]) => `assumption-change,${END_1},f-g,${cause},claim,${END_2},${amount}`),
      ].join('\n');
    const first = file(['mortality', 700], ['lapses', 650], ['expenses', 800], ['model', 810]);
    expect(await service.ok('POST', '/v1/imports', first)).toMatchObject({ accepted: 4, warnings: [] });
    expect(await service.ok('POST', '/v1/imports', file(['correction', 790]))).toMatchObject({
      accepted: 1,
      warnings: [],
    });
    expect(await service.ok('POST', '/v1/imports', first)).toMatchObject({ accepted: 0, duplicates: 4 });
    expect(codesOf(await service.book({ id: 'f-close', type: 'period-close', date: END_1, group: 'f-g' }))).toEqual([]);
    expect((await service.balances('f-g'))['lrc.pv']).toBe('-790.00');
  });
});

test('the new events and fields come from a file too', async () => {
  await service.book(new Script('x-').curve(START, 0).open({ model: 'paa' }).sell(900, [UNITS]).events);
  const file = `type;date;group;cause;share;order;catchUp;premium;kind;flowDate;amount
Derecognition;2021-06-30;x-g;Extinguishment;0,5;1;;;;;
assumption-change;2021-06-30;x-g;Audit premium;;2;yes;;premium;2023-12-31;30
amounts-due;2021-12-31;x-g;;;;;-450;;;`;
  await service.ok('POST', '/v1/imports', file);
  expect((await service.get('/v1/groups/x-g/events')).events.slice(-3)).toMatchObject([
    { cause: 'extinguishment', order: 1 },
    { cause: 'Audit premium', order: 2, catchUp: true },
    { premium: '-450' },
  ]);
});

test("a treaty takes in next year's cohort, and waits for it", async () => {
  const onerous = (date: string) => [
    row('claim', '2023-12-31', 300),
    row('coverage-units', '2023-12-31', 1, { from: date }),
  ];
  const covers = (...groups: string[]) => groups.map((group) => ({ group, share: '0.5' }));
  const script = new Script('t-')
    .curve(START, 0)
    .open()
    .open({ group: 't-treaty', side: 'held', covers: covers('t-g') });
  script.sell(200, onerous(START)).sell(100, onerous(START), { group: 't-treaty' }).close(END_1, 't-g', 't-treaty');
  script.open({ group: 't-next' }, '2022-01-01').sell(260, onerous('2022-01-01'), { group: 't-next' }, '2022-01-01');
  await service.book(script.events);
  await service.book({
    id: 't-covers',
    type: 'cover-changed',
    date: '2022-01-01',
    group: 't-treaty',
    covers: covers('t-g', 't-next'),
  });
  expect((await service.get('/v1/groups/t-treaty')).covers).toEqual(covers('t-g', 't-next'));
  const recovered = ({ 'held.expense.onerous': amount }: Json) => amount;
  expect(recovered((await service.get('/v1/groups/t-treaty/preview', { date: END_2 })).balances)).toBe('-70.00');
  expect(await service.close({ date: END_2, entity: 't-e' })).toMatchObject({ closed: 3, failures: [] });
  expect(recovered(await service.balances('t-treaty'))).toBe('-70.00');
  const reopening = { id: 't-reopen', type: 'period-reopen', date: END_2, group: 't-next' };
  expect((await service.request('POST', '/v1/events', reopening)).body.code).toBe('treaty-closed');
});

test('an exchange rate that comes after its cash names that cash', async () => {
  const rate = (date: string, value: string) => ({
    id: `chf-${date}-${value}`,
    type: 'fx-rate',
    date,
    base: 'CHF',
    quote: 'EUR',
    rate: value,
  });
  const script = new Script('r-').add('entity-configured', START, { entity: 'r-e', currency: 'EUR' }).curve(START, 0);
  script.open({ currency: 'CHF' });
  for (const date of ['2021-01-10', '2021-02-10', '2021-03-10'])
    script.cash('premium', date, 5, { id: `paid-${date}` });
  await service.book([rate(START, '0.9'), rate('2021-03-01', '0.95'), ...script.events]);
  const { warnings } = await service.book(rate('2021-02-01', '0.92'));
  expect(warnings).toMatchObject([{ code: 'late-rate', detail: expect.stringMatching(/rate: "paid-2021-02-10"\. /) }]);
  expect((await service.book([rate('2021-01-05', '0.9'), rate('2021-04-01', '0.99')])).warnings).toEqual([]);
});

test("an explanation cites the paragraph of its group's model and side, and gives its rate", async () => {
  const script = new Script('p-')
    .curve(START, '0.05')
    .open()
    .open({ group: 'p-vfa', model: 'vfa' })
    .open({ group: 'p-held', side: 'held' });
  for (const group of ['p-g', 'p-vfa', 'p-held']) script.sell(900, [UNITS], { group }).close(END_1, group);
  await service.book(script.events);
  const explained = async (group: string, step: string) => {
    const { id } = (await service.journal({ group })).find((entry) => entry.step === step);
    return service.get(`/v1/journal/${encodeURIComponent(id)}/explain`);
  };
  const releases = await Promise.all(['p-g', 'p-vfa', 'p-held'].map((group) => explained(group, 'csm-release')));
  expect(releases.map(({ paragraph }) => paragraph)).toEqual(['44(e), B119', '45(e), B119', '66(e), B119']);
  expect((await explained('p-g', 'interest')).operands).toMatchObject({
    accretionFactor: '1.05',
    accretionRate: '0.05',
  });
});

test('all of that verifies, also after a rebuild', async () => {
  expect(await service.cli(['rebuild'])).toMatchObject({ code: 0 });
  expect(await differences()).toEqual([]);
});

test('the wording of a warning is held by its hash alone, and the edition by the figures too', async () => {
  const replace = (id: string, from: string, to: string) =>
    database.query('UPDATE events SET outcome = replace(outcome::text, $2, $3)::json WHERE id = $1', [id, from, to]);
  await unguard(database);
  await replace('o-3', 'no order between them', 'no order');
  expect(await differences()).toMatchObject(
    Array(2).fill({ event: 'o-3', detail: 'The event and its entries do not match their hash.' }),
  );
  await rehash(database);
  expect(await differences()).toEqual([]);
  await replace('p-e0002', '"rules":2', '"rules":1');
  await rehash(database);
  expect(await differences()).toMatchObject(Array(2).fill({ stream: 'group:p-g' }));
});
