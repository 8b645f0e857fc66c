import { verifyLedger } from '@ledger17/bookkeeping';
import { Database } from '@ledger17/store';
import { END_1, END_2, Script, START, yearly } from '../../libs/measurement/src/testing/book';
import { cutOver } from '../../libs/measurement/src/testing/cut-over';
import { withTreaty } from '../../libs/measurement/src/testing/properties';
import { eventsIn, type Json, Service } from '../support/service';
import { cell, tablesOf } from './reports/reading';

let service: Service;
let database: Database;
beforeAll(async () => {
  service = await Service.start();
  database = new Database(service.environment.DATABASE_URL);
});
afterAll(() => Promise.all([database.close(), service.stop()]));

/** With each group held whole, and with what each close needs read back. */
async function expectVerified() {
  for (const groupBudget of [undefined, 0]) {
    expect(await verifyLedger(database, { groupBudget })).toMatchObject({ differences: [] });
  }
}

test('a loaded group and its treaty in another currency post what they would have from their start, and verify', async () => {
  const script = new Script().curve('2020-01-01', '0.031').open({ model: 'paa', policy: { accreteUnearned: true } });
  const cover = (claim: string, units: number[]) => [
    yearly('claim', END_1, [claim, claim, claim]),
    yearly('coverage-units', END_1, units),
  ];
  script.add('fx-rate', START, { base: 'EUR', quote: 'USD', rate: '1.1234' }).cash('acquisition', START, 100);
  script.sell(1000, cover('433.33', [1, 1, 1])).sell(700, cover('301.07', [5, 9]), {}, '2021-04-17');
  script.close(END_1).add('fx-rate', END_2, { base: 'EUR', quote: 'USD', rate: '0.9871' });
  script.close('2022-05-31').close(END_2).close('2023-12-31');
  const events = withTreaty(script.events, '0.37', { currency: 'USD' });
  const { whole, loadedEvents } = cutOver(events, END_1, ['g', 'treaty']);
  expect(whole.at(END_1, 'held.lrc.loss-recovery', 'treaty')).toBeGreaterThan(0);

  for (const event of loadedEvents) await service.book(event);
  const later = (entries: Json[]) =>
    entries.filter(({ date }) => date > END_1).map(({ date, step, lines }) => ({ date, step, lines }));
  for (const group of ['g', 'treaty']) {
    expect(later(await service.journal({ group }))).toMatchObject(later(whole.ledger.entries(group)));
  }
  await expectVerified();
});

test('closes warn of what opening balances lack or contradict, and those warnings verify', async () => {
  const flows = [yearly('claim', END_2, [50, 50]), yearly('coverage-units', END_2, [1, 1])];
  const script = new Script('a-').curve(START, 0).open();
  script.add('opening-balance', END_1, { flows, lossComponent: 40, recognised: { first: START, last: END_1 } });
  for (const [group, date] of [
    ['a-early', '2021-06-30'],
    ['a-greedy', END_1],
  ] as const) {
    script.open({ group, side: 'held', covers: [{ group: 'a-g', share: '0.5' }] });
    script.add('opening-balance', date, { group, flows, csm: 0, lossRecovery: [{ group: 'a-g', amount: 30 }] });
  }
  script.add('derecognition', '2021-03-01', { cause: 'transfer', share: '0.5', price: 9 });
  script.add('new-business', '2022-06-01', { flows }).close(END_2, 'a-g', 'a-early', 'a-greedy');
  const codes = [];
  for (const event of script.events) codes.push(...(await service.book(event)).warnings.map(({ code }: Json) => code));
  expect(codes).toEqual(
    expect.arrayContaining(['beyond-cohort', 'applies-to-all-loaded', 'covered-group-loaded', 'recovery-exceeds-loss']),
  );
  await expectVerified();
});

test('claims development goes on from the claims paid before, and says what it lacks', async () => {
  const reserves = [{ reserve: 'r', incurred: END_1, payments: [{ date: END_2, amount: 5 }] }];
  const silent = new Script('s-').curve(END_1, 0).open().add('opening-balance', END_1, { flows: [], csm: 0, reserves });
  await service.book([...eventsIn('examples/models/mid-life.jsonl'), ...silent.events]);
  const of = async (entity: string, to: string) => (await tablesOf(service, 'claims-development', { entity, to }))[0];

  const table = await of('household-insurer', END_2);
  expect(['estimate-0', 'estimate-1', 'paid'].map((line) => cell(table, line, '2021'))).toEqual([51000, 51000, -51000]);
  expect(table.warnings).toEqual([expect.stringMatching(/^Estimates before an opening balance.*household/)]);
  expect((await of('s-e', END_1)).warnings).toEqual([expect.stringMatching(/^Payments and estimates before/)]);
});

test('pools come in from a table, each with its own rows', async () => {
  await service.book(new Script('t-').curve(END_1, 0).open({ model: 'paa' }).events);
  await service.ok(
    'POST',
    '/v1/imports',
    `id,type,date,group,unearned,amount,pools.pool,pools.toEarn,pools.flows.kind,pools.flows.date,pools.flows.amount
t-loaded,opening-balance,2021-12-31,t-g,200,,short,100,coverage-units,2022-12-31,7
t-loaded,,,,,,long,100,coverage-units,2022-12-31,1
t-loaded,,,,,,long,100,coverage-units,2023-12-31,3
t-close,period-close,2022-12-31,t-g,,,,,,,`,
  );
  expect(await service.balances('t-g', END_2)).toMatchObject({ 'revenue.paa': '-125.00' });
});
