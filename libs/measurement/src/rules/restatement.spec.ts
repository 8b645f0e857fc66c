import { dec, sumOf } from '@ledger17/kernel';
import { exchangeAccountOf } from '../journal/accounts';
import { Book, END_1, END_2, opened, type RawEvent, refusalOf, row, START, underEdition } from '../testing/book';
import { ordinaryBook } from '../testing/ordinary-book';
import { dollarRates, forRandomBooks, withTreaty } from '../testing/properties';
import { type BookOptions, Dice, randomBook } from '../testing/random-book';
import { impactOfLatestRules } from './impact';

const adoption = (group: string, id = `${group}-adopts`) => ({
  id,
  type: 'rules-adopted',
  date: START,
  group,
  rules: 2,
});

const position = (book: Book, group: string, date: string) =>
  [book.ledger.balances(group, date), book.functional(date, group)].map((balances) =>
    Object.entries(balances).filter(([account]) => exchangeAccountOf(account) ?? account === 'cash'),
  );

/** What some events posted, without the ids and numbers of the entries. */
const postedAfter = (book: Book, ids: Set<string>) =>
  book.facts
    .filter(({ event }) => ids.has(event.id))
    .flatMap(({ entries }) => entries.map(({ id, sequence, ...entry }) => entry));

/** Books the events twice: under edition 2 from the start, and adopting it after `count` of them. */
function expectSameLife(events: RawEvent[], count: number, groups = ['g']) {
  const whole = new Book(events);
  const [before, after] = [events.slice(0, count), events.slice(count)];
  const moved = new Book([...underEdition(before, 1), ...groups.map((group) => adoption(group)), ...after]);
  const later = new Set(after.map(({ id }) => id));
  expect(postedAfter(moved, later)).toEqual(postedAfter(whole, later));
  for (const group of groups) {
    const { effective } = moved.ledger.fact(`${group}-adopts`)!;
    const dates = [
      effective,
      ...after.flatMap((event) => (event.type === 'period-close' && event.group === group ? event.date : [])),
    ];
    for (const date of dates)
      expect([date, position(moved, group, date)]).toEqual([date, position(whole, group, date)]);
  }
  return { whole, moved };
}

/** A place after every group has been opened. */
function somePlace(seed: number, events: RawEvent[]) {
  const first = events.findLastIndex(({ type }) => type === 'group-opened') + 1;
  return new Dice(seed).whole(first, events.length);
}

describe('a group that adopts edition 2 at a random point goes on as one that had it from its start', () => {
  test.each<BookOptions>([
    { model: 'gmm', side: 'issued' },
    { model: 'paa', side: 'issued', functional: 'USD' },
    { model: 'vfa' },
    { side: 'held', functional: 'CHF' },
    { interim: 'year-to-date', functional: 'JPY' },
  ])('%j', (kind) => {
    let restated = 0;
    forRandomBooks(5, (seed) => {
      const { events } = randomBook(seed, { ...kind, transfers: true, corrections: true });
      restated += expectSameLife(events, somePlace(seed, events)).moved.ledger.fact('g-adopts')!.entries.length;
    });
    expect(restated).toBeGreaterThan(0);
  });

  test('an ordinary book too, with its late cash and cancellations', () => {
    forRandomBooks(8, (seed) => {
      const { events, groups } = ordinaryBook(seed, { edition: 1, treaty: true });
      expectSameLife(underEdition(events, 2), somePlace(seed, events), groups);
    });
  });

  test('a treaty too, if it follows the groups that it covers', () => {
    forRandomBooks(6, (seed) => {
      const dice = new Dice(seed);
      const interim = dice.pick([undefined, 'year-to-date'] as const);
      const { events, closes } = randomBook(seed, {
        model: dice.pick(['gmm', 'paa']),
        side: 'issued',
        currency: 'EUR',
        interim,
      });
      const terms = { currency: dice.pick(['EUR', 'USD']), model: dice.pick(['gmm', 'paa']), policy: {} };
      const all = [...dollarRates(dice, closes), ...withTreaty(events, '0.37', terms)];
      expectSameLife(all, somePlace(seed, all), ['g', 'treaty']);
    });
  });

  test('also when closes from before the adoption are reopened and made again', () => {
    forRandomBooks(5, (seed) => {
      const { events } = randomBook(seed, { transfers: true, monthsBetweenCloses: 6, functional: 'USD' });
      const count = somePlace(seed, events);
      const undone = events
        .slice(0, count)
        .filter(({ type }) => type === 'period-close')
        .slice(-2);
      const again = [
        ...undone.toReversed().map((close) => ({ ...close, id: `${close.id}-reopen`, type: 'period-reopen' })),
        ...undone.map((close) => ({ ...close, id: `${close.id}-again` })),
      ];
      const moved = new Book([
        ...underEdition(events.slice(0, count), 1),
        adoption('g'),
        ...again,
        ...events.slice(count),
      ]);
      const whole = new Book([...events.slice(0, count), ...again, ...events.slice(count)]);
      const closes = [...again, ...events.slice(count)].filter(({ type }) => type === 'period-close');
      for (const { date } of closes)
        expect([date, position(moved, 'g', date)]).toEqual([date, position(whole, 'g', date)]);
    });
  });
});

describe('a book whose last premium of 300 was written off in 2021, and came in 2022', () => {
  const lateBook = (closes: string[], rules = 1) => {
    const flows = [row('premium', END_1, 300), row('coverage-units', END_1, 1, { from: START })];
    const script = opened({ model: 'paa', rules }).sell(900, flows);
    for (const date of closes) script.close(date);
    return script;
  };
  const adopted = (closes: string[]) => new Book([...lateBook(closes).events, adoption('g')]);

  test('posts the difference of an earlier year to equity, on the first open day', () => {
    expect(adopted([END_1]).posted('restatement', '2022-01-01')).toEqual({
      'lrc.unearned': 300,
      'equity.restatement': -300,
    });
  });

  test("posts this year's difference to its own accounts, and leaves closed periods as they were", () => {
    const script = lateBook([END_1]).cash('premium', '2022-01-15', 300).close('2022-03-31');
    const book = new Book([...script.events, adoption('g')]);
    expect(book.ledger.balances('g', '2022-03-31')).toEqual(script.book().ledger.balances('g'));
    expect(book.posted('restatement', '2022-04-01')).toEqual({ 'lrc.unearned': 300, 'equity.restatement': -300 });
    expect(book.posted('premium-allocation', '2022-04-01')).toEqual({ 'revenue.paa': 300, 'lrc.unearned': -300 });
  });

  test('shows that difference beforehand, close by close', () => {
    const { ledger } = lateBook([END_1]).cash('premium', '2022-01-15', 300).close(END_2).book();
    const { periods, restatement } = impactOfLatestRules(ledger.group('g')!, ledger);
    const revenue = periods.map(({ date, entries }) => {
      const lines = entries.flatMap((entry) => entry.lines).filter(({ account }) => account === 'revenue.paa');
      return [date, sumOf(lines, ({ amount }) => dec(amount)).toNumber()];
    });
    expect([revenue, restatement]).toEqual([
      [
        [END_1, -300],
        [END_2, 300],
      ],
      [],
    ]);
  });

  test('warns at each close until it adopts, and then of what the new rules found', () => {
    const codes = (book: Book) => book.warnings().map(({ code }) => code);
    expect(codes(new Book([...lateBook([END_1]).events, adoption('g')]))).toEqual(['superseded-rules', 'still-due']);
    expect(codes(lateBook([END_1], 2).book())).toEqual(['still-due']);
  });

  test('takes the events of edition 2 only once it has adopted that', () => {
    const statement = { id: 'due', type: 'amounts-due', date: END_2, group: 'g', premium: 0 };
    expect(refusalOf(() => new Book([...lateBook([END_1]).events, statement]))).toMatchObject({
      code: 'needs-later-rules',
    });
    expect(adopted([END_1]).ledger.book([statement])).toHaveLength(1);
  });

  test('cannot adopt twice, go back, or reverse the adoption', () => {
    const refusal = (event: object) =>
      refusalOf(() => adopted([END_1]).ledger.book([{ ...adoption('g', 'next'), ...event }])).code;
    expect([{}, { rules: 1 }, { rules: 3 }].map(refusal)).toEqual(['rules-in-use', 'rules-in-use', 'invalid-event']);
    const reversal = { id: 'undo', type: 'reversal', date: END_2, group: 'g', reverses: 'g-adopts' };
    expect(refusalOf(() => adopted([END_1]).ledger.book([reversal])).code).toBe('cannot-reverse');
  });
});

test('each close is made again on the curves that it knew', () => {
  const script = opened({}, '0.05').sell(900, [
    row('claim', END_2, 500),
    row('coverage-units', END_2, 1, { from: START }),
  ]);
  script.close(END_1).curve('2020-01-01', '0.01');
  const { moved } = expectSameLife(script.close(END_2).events, script.events.length - 1);
  expect(moved.ledger.fact('g-adopts')!.entries).toEqual([]);
});

test('a treaty is told when a group that it covers has moved on, and may then be measured again', () => {
  const flows = [
    row('acquisition', START, 240),
    row('claim', END_1, 960, { from: START }),
    row('coverage-units', END_1, 1, { from: START }),
  ];
  const script = opened({ model: 'paa', rules: 1 })
    .open({ model: 'paa', group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] })
    .sell(1200, flows)
    .sell(12, [row('coverage-units', END_2, 1, { from: START })])
    .sell(600, [row('coverage-units', END_1, 1, { from: START })], { group: 'treaty' })
    .close('2021-06-30', 'g', 'treaty');
  const book = script.book();
  expect(book.at('2021-06-30', 'held.lrc.loss-recovery', 'treaty')).toBeGreaterThan(0);
  expect(book.ledger.book([adoption('g')])[0]!.warnings.at(-1)).toMatchObject({ code: 'treaty-not-restated' });
  book.ledger.book([adoption('treaty')]);
  expect([book.at(END_1, 'lrc.loss-component'), book.at(END_1, 'held.lrc.loss-recovery', 'treaty')]).toEqual([0, 0]);
});

test.each<[type: string, fields: object, field: string]>([
  ['assumption-change', { flows: [row('claim', END_2, 1)], order: 1 }, 'order'],
  ['assumption-change', { flows: [row('claim', END_2, 1)], catchUp: true }, 'catchUp'],
  ['claim-reserve', { reserve: 'r', payments: [], incurredThrough: END_1 }, 'incurredThrough'],
  ['claim-reserve', { reserve: 'r', payments: [], basis: 'financial' }, 'basis'],
  [
    'claim-reserve',
    { reserve: 'r', payments: [{ date: END_2, amount: 5, riskReleased: 1 }] },
    'payments[0].riskReleased',
  ],
  ['underlying-return', { amount: 1, entityShare: 1 }, 'entityShare'],
  ['cover-changed', { covers: [] }, 'type'],
  ['opening-balance', { flows: [], unearned: 0, refunds: { paid: 1 } }, 'refunds'],
])('edition 1 refuses %s with %j', (type, fields, field) => {
  const script = opened({ model: 'paa', rules: 1 }).add(type, END_1, fields);
  expect(refusalOf(() => script.book())).toMatchObject({ code: 'needs-later-rules', field });
});

test('edition 1 refuses a later policy, and takes a cause, and the order that the projection states', () => {
  const later = opened({ rules: 1, policy: { riskAdjustmentInService: true } });
  expect(refusalOf(() => later.book())).toMatchObject({ field: 'policy.riskAdjustmentInService' });
  const change = { flows: [row('claim', END_2, 1)], cause: 'lapses', order: 101, source: { method: 'projection' } };
  expect(opened({ rules: 1 }).add('assumption-change', END_1, change).book().facts).toHaveLength(3);
});
