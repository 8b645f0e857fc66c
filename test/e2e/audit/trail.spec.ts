import { dec, sumOf } from '@ledger17/kernel';
import { type Client, type Json, Service } from '../../support/service';
import { closeOf, CURVE, eventOf, openingOf, refusal, yearOf } from './books';

let service: Service;
let ana: Client;
beforeAll(async () => {
  service = await Service.start();
  ana = await service.as('ana', ['submit', 'close', 'read']);
  await ana.book([CURVE, ...yearOf('vida')]);
});
afterAll(() => service.stop());

const explain = (id: string) => service.get(`/v1/journal/${encodeURIComponent(id)}/explain`);
const entryOf = async (step: string) => (await service.journal({ group: 'vida-motor', step }))[0];
const ids = (items: Json[]) => items.map(({ id }) => id);

test('an entry gives its rule, operands, whole curves and the people behind its causes', async () => {
  const entry = await entryOf('new-business');
  const explained = await explain(entry.id);
  expect(await service.get(`/v1/journal/${entry.id}`)).toEqual(entry);
  expect(explained).toMatchObject({ entry, paragraph: '38, 47', curves: [CURVE], reversedBy: [] });
  expect(explained.curves[0].roles).not.toEqual([]);
  expect(explained.events).toMatchObject([
    { id: 'vida-business', recorded: { sender: 'ana', channel: 'http' } },
    { id: 'vida-close' },
  ]);
  // Three claims of 200 at 5 % are worth 544.65, against a premium of 900.
  expect(Object.values<string>(explained.operands).map((value) => dec(value).abs().toFixed(2))).toContain('355.35');
  const { stdout } = await service.cli(['explain', entry.id]);
  expect(stdout).toMatch(/\[38, 47\][^]*355\.35[^]*vida-business .* ana +http[^]*curve-2021/);
});

test('a translated entry gives the quote that it used, whatever characters its id has', async () => {
  const id = 'a/b:7 "ü"?#%';
  await service.book([
    { type: 'entity-configured', id: 'uk', date: '2021-01-01', entity: 'uk', currency: 'GBP' },
    { type: 'fx-rate', id: 'fx', date: '2021-01-01', base: 'EUR', quote: 'GBP', rate: '0.9' },
    openingOf('uk'),
    eventOf('uk', 'premium', '', '2021-02-01', { id, amount: '10' }),
  ]);
  expect(await explain(`${id}:1`)).toMatchObject({ operands: { exchangeRate: '0.9' }, exchangeRate: { id: 'fx' } });
  expect(await service.get(`/v1/events/${encodeURIComponent(id)}`)).toMatchObject({ id, amount: '10' });
});

describe('after a reopening and a reversal', () => {
  beforeAll(async () => {
    await service.book({ type: 'period-sign-off', id: 'signed', date: '2021-12-31', entity: 'vida' });
    const events = [
      eventOf('vida', 'period-reopen', 'reopen', '2021-12-31'),
      eventOf('vida', 'reversal', 'reversal', '2021-06-01', { reverses: 'vida-premium' }),
      closeOf('vida', 'close-again'),
    ];
    await ana.bookApproved(events, service, 'The premium bounced');
  });

  test('a mirror entry and the entry that it cancels lead to each other', async () => {
    const original = await explain((await entryOf('csm-release')).id);
    const mirror = await explain(original.reversedBy[0]);
    expect(mirror.reverses).toEqual(original);
    expect(mirror.events).toMatchObject([
      {
        id: 'vida-reopen',
        recorded: { sender: 'ana', approval: { approver: 'admin', reason: 'The premium bounced' } },
      },
    ]);
  });

  test('each event gives exactly the entries that name it, page by page', async () => {
    const journal = await service.journal();
    for (const { id } of (await service.get('/v1/groups/vida-motor/events')).events) {
      const found: Json[] = [];
      for (let page: Json = { more: true }; page.more; found.push(...page.entries)) {
        page = await service.get(`/v1/events/${id}/entries`, { limit: 2, after: page.next });
      }
      expect(found).toMatchObject(journal.filter(({ causes }) => causes.includes(id)));
    }
    const { entries } = await service.get('/v1/events/vida-business/entries');
    expect(entries.map(({ causes }: Json) => causes[1])).toEqual(['vida-close', 'vida-close-again']);
    expect(entries.map(({ reversedBy }: Json) => reversedBy?.length)).toEqual([1, undefined]);
  });

  test("a contract's entries add up to what stands", async () => {
    const { events } = await service.get('/v1/contracts/vida-policy/events');
    expect(ids(events)).toEqual(['vida-business', 'vida-premium', 'vida-reversal']);
    const lines: Json[] = (await service.get('/v1/contracts/vida-policy/entries')).entries.flatMap(
      (e: Json) => e.lines,
    );
    const total = (account: string) => sumOf(lines, (line) => (line.account === account ? line.amount : 0)).toFixed(2);
    expect([total('cash'), total('lrc.csm')]).toEqual(['0.00', '-355.35']);
  });
});

test.each([
  ['journal/vida-close:99/explain', 'unknown-entry'],
  ['journal/vida-close:%00', 'unknown-entry'],
  ['journal/vida-close', 'unknown-entry'],
  ['events/%00', 'unknown-event'],
  ['events/none/entries', 'unknown-event'],
  ['contracts/none/entries', 'unknown-contract'],
  ['contracts/%00/events', 'unknown-contract'],
])('%s is not found', async (path, code) => {
  expect(await refusal(service.request('GET', `/v1/${path}`))).toBe(`404 ${code}`);
});

describe('the restatement', () => {
  const PERIOD = { entity: 'nord', from: '2021-07-01', to: '2021-12-31' };
  const lastRecorded = async (id: string): Promise<string> => (await service.get(`/v1/events/${id}`)).recorded.at;
  const tablesOf = async (parameters: Record<string, string>) => {
    const { tables } = await service.get('/v1/reports/restatement', { ...PERIOD, ...parameters });
    return Object.fromEntries(tables.map(({ name, rows }: Json) => [name, rows])) as Record<string, Json[]>;
  };
  let since: string;

  async function expectItTiesOut({ accounts = [], events = [] }: Record<string, Json[]>) {
    const trialBalance = async (knownAt?: string): Promise<Json[]> =>
      (await service.get('/v1/reports/trial-balance', { ...PERIOD, knownAt })).tables[0].rows;
    const [before, after] = [await trialBalance(since), await trialBalance()];
    for (const account of new Set([...before, ...after].map(({ line }) => line))) {
      const sum = (rows: Json[], column: string) =>
        sumOf(rows, ({ line, values }) => ((values.account ?? line) === account ? values[column] : 0)).toFixed();
      for (const [ours, theirs] of [
        ['change', 'movement'],
        ['openingChange', 'opening'],
      ] as const) {
        const change = dec(sum(after, theirs)).minus(sum(before, theirs)).toFixed();
        expect([account, sum(accounts, ours), sum(events, ours)]).toEqual([account, change, change]);
      }
    }
  }

  beforeAll(async () => {
    await service.book(yearOf('nord'));
    since = await lastRecorded('nord-close');
    await ana.book([
      eventOf('nord', 'period-reopen', 'reopen', '2021-12-31'),
      eventOf('nord', 'expense', 'early', '2021-03-01', { amount: '7' }),
      eventOf('nord', 'claim', 'late', '2021-11-01', { amount: '30', memo: 'Reported in January' }),
      eventOf('nord', 'assumption-change', 'worse', '2021-12-31', {
        flows: [{ kind: 'claim', date: '2022-12-31', every: 'year', amounts: ['250', '250'] }],
      }),
      { ...CURVE, id: 'year-end', date: '2021-12-31', spot: [{ term: '1', rate: '0.04' }] },
      closeOf('nord', 'close-again'),
      eventOf('nord', 'claim', 'next-year', '2022-01-05', { amount: '1' }),
    ]);
  });

  test('is the difference between two trial balances, and names the events that made it', async () => {
    const tables = await tablesOf({ since });
    await expectItTiesOut(tables);
    expect(tables.accounts!.find(({ line }) => line === 'expense.claims').values).toMatchObject({
      previous: '200.00',
      restated: '230.00',
    });
    const titles = (rows: Json[] = []) => [...new Set(rows.map(({ title }) => title))];
    expect(titles(tables.events)).toEqual(['nord-reopen', 'nord-early', 'nord-late', 'nord-close-again']);
    expect(titles(tables.inputs)).toEqual(['nord-worse', 'year-end']);
    expect(await tablesOf({ since, knownAt: since })).toEqual({ accounts: [] });
    const backwards = await service.request(
      'GET',
      `/v1/reports/restatement?since=${since}&knownAt=2020-01-01T00:00:00Z`,
    );
    expect(backwards.body).toMatchObject({ status: 422, field: 'since' });
  });

  test('still ties out when there are more events than it lists', async () => {
    const knownAt = await lastRecorded('nord-close-again');
    const earlier = await tablesOf({ since, knownAt });
    const premiums = Array.from({ length: 1_050 }, (_, at) =>
      eventOf('nord', 'premium', `p${at}`, '2021-08-01', { amount: '1' }),
    );
    await service.book([eventOf('nord', 'period-reopen', 'reopen-2', '2021-12-31'), ...premiums]);
    const tables = await tablesOf({ since });
    expect(tables.events!.at(-1).title).toBe('Later events');
    await expectItTiesOut(tables);
    expect(await tablesOf({ since, knownAt })).toEqual(earlier);
  });
});
