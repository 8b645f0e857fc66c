import { isClose } from '../group/state';
import { exchangeAccountOf } from '../journal/accounts';
import {
  Book,
  eachYear,
  END_1,
  END_2,
  END_3,
  opened,
  type RawEvent,
  refusalOf,
  row,
  type Script,
  START,
  UNITS,
} from '../testing/book';
import { cutOver } from '../testing/cut-over';
import { ordinaryBook } from '../testing/ordinary-book';
import { dollarRates, forRandomBooks, withTreaty } from '../testing/properties';
import { type BookOptions, Dice, randomBook } from '../testing/random-book';

const standing = (balances: object) => Object.entries(balances).filter(([account]) => exchangeAccountOf(account));

/** The liabilities on a date, in both currencies, and every line and every figure for the notes from then on. */
function lifeFrom(book: Book, group: string, date: string) {
  return {
    balances: [book.ledger.balances(group, date), book.functional(date, group)].map((each) =>
      Object.fromEntries(standing(each)),
    ),
    entries: book.ledger
      .entries(group)
      .filter((entry) => entry.date > date)
      .map((entry) => ({ date: entry.date, step: entry.step, lines: entry.lines, causes: entry.causes }))
      .sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1)),
    notes: book.facts
      .filter(isClose)
      .filter(({ event }) => event.group === group && event.date >= date)
      .map(({ close }) => [close.outlook, close.position.claimsPaid]),
  };
}

function expectSameLife(events: RawEvent[], date: string, groups = ['g']) {
  const { whole, openings, loadedEvents } = cutOver(events, date, groups);
  const loaded = new Book(loadedEvents);
  for (const group of groups) expect(lifeFrom(loaded, group, date)).toEqual(lifeFrom(whole, group, date));
  return { loaded, loadedEvents, openings };
}

/** Any close until run-off. Early ones are likelier, as they have new business still to come, or none yet. */
function someClose(seed: number, closes: string[]) {
  const possible = closes.filter((date) => date < '2024-06-30');
  const draw = new Dice(seed).next();
  return possible[Math.ceil(Math.max(draw - 0.1, 0) ** 2 * (possible.length - 1))]!;
}

describe('a group loaded in mid-life goes on exactly as the one booked from its start', () => {
  test.each<BookOptions>([
    { model: 'gmm', side: 'issued' },
    { model: 'gmm', policy: { oci: true, ociMethod: 'effective-yield' } },
    { model: 'gmm', policy: { oci: true, ociMethod: 'crediting-rate' } },
    { model: 'gmm', side: 'held', functional: 'CHF' },
    { model: 'paa', side: 'issued', functional: 'JPY' },
    { model: 'paa', side: 'held' },
    { model: 'vfa' },
  ])('%j', (kind) => {
    forRandomBooks(5, (seed) => {
      const { events, closes } = randomBook(seed, { ...kind, transfers: true, corrections: true });
      expectSameLife(events, someClose(seed, closes));
    });
  });

  test.each(['gmm', 'paa', 'vfa'] as const)('on ordinary %s books, with their debts and cancellations', (model) => {
    forRandomBooks(6, (seed) => {
      const { events, closes, groups } = ordinaryBook(seed, { model, interim: 'period-to-period', treaty: true });
      expectSameLife(events, new Dice(seed).pick(closes.filter((date) => date < END_2)), groups);
    });
  });

  test('under year to date, from the end of a financial year', () => {
    forRandomBooks(5, (seed) => {
      const { events } = randomBook(seed, { interim: 'year-to-date', transfers: true });
      expectSameLife(events, seed % 2 ? END_1 : END_2);
    });
  });

  test.each(['gmm', 'paa'] as const)('with a treaty over a %s group, in its currency or another', (model) => {
    let recoveries = 0;
    forRandomBooks(6, (seed) => {
      const { events, closes } = randomBook(seed, { model, side: 'issued', currency: 'EUR' });
      const dice = new Dice(seed);
      const rates = dollarRates(dice, closes);
      const terms = { currency: dice.pick(['EUR', 'USD']), model: dice.pick(['gmm', 'paa']), policy: { oci: true } };
      const [all, date] = [[...rates, ...withTreaty(events, '0.37', terms)], someClose(seed, closes)];
      const { loaded } = expectSameLife(all, date, ['g', 'treaty']);
      recoveries += Number(loaded.at(date, 'held.lrc.loss-recovery', 'treaty') > 0);
    });
    expect(recoveries).toBeGreaterThan(0);
  });
});

describe('what an opening balance must state to go on exactly', () => {
  const without = (field: string) => (opening: RawEvent) => ({ ...opening, [field]: undefined });
  const ACQUIRING = [row('acquisition', START, '100.03'), eachYear('claim', 10), UNITS];

  test.each<[what: string, script: Script, vaguer: (opening: RawEvent) => RawEvent, groups?: string[]]>([
    [
      'the acquisition flows amortised so far',
      opened().sell(900, ACQUIRING).cash('acquisition', START, '100.03').close(END_1).close(END_2),
      (opening) => ({ ...opening, acquisitionToDate: undefined, deferredAcquisition: '66.69' }),
    ],
    [
      'the premiums to earn, by pool',
      opened({ model: 'paa' })
        .sell(300, [UNITS])
        .sell(100, [row('coverage-units', END_2, 7)])
        .close(END_1)
        .close(END_2),
      (opening) => ({ ...opening, pools: undefined, flows: [UNITS, row('coverage-units', END_2, 7)] }),
    ],
    [
      'the claims paid so far',
      opened().sell(900, [UNITS]).cash('claim', END_1, 40).close(END_1),
      without('claimsPaid'),
    ],
    [
      'when its business was recognised',
      opened()
        .sell(900, [eachYear('claim', 100), UNITS])
        .close(END_1)
        .add('assumption-change', '2021-12-15', { flows: [row('claim', END_3, 500)] })
        .close(END_2),
      without('recognised'),
    ],
    [
      'that it has no business yet',
      opened({ policy: { lockedIn: 'first' } }, '0.01')
        .cash('acquisition', START, 90)
        .cash('premium', '2021-12-01', 40)
        .close(END_1)
        .cash('acquisition', '2022-02-01', 30)
        .curve('2022-06-30', '0.05')
        .sell(500, [row('premium', '2022-07-01', 40), row('coverage-units', END_3, 1)], {}, '2022-07-01')
        .close(END_2),
      without('beforeRecognition'),
    ],
    [
      'the curves on which no premium was recognised',
      opened({}, '0.1')
        .add('new-business', START, { flows: [row('claim', END_3, 100), UNITS] })
        .curve(END_1, '0.02')
        .close(END_1)
        .sell(500, [row('coverage-units', END_3, 1)], {}, '2022-01-01')
        .close(END_2),
      (opening) => ({ ...opening, lockedIn: [{ date: '2020-01-01', spot: [{ term: 1, rate: '0.1' }] }] }),
    ],
    [
      'that no constant rate fitted its flows',
      opened({ policy: { oci: true, ociMethod: 'effective-yield' } })
        .add('rate-update', START, { curve: 'c', spot: [1, 2, 3].map((term) => ({ term, rate: term / 100 })) })
        .sell(900, [row('claim', END_3, 500), UNITS])
        .add('assumption-change', END_1, { flows: [row('claim', END_3, 5000)], basis: 'financial' })
        .close(END_1)
        .close(END_2),
      without('noConstantRate'),
    ],
    [
      'the loss component that a recovery is held to',
      opened()
        .open({ group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] })
        .sell(100, [eachYear('claim', 50), UNITS])
        .sell(50, [UNITS], { group: 'treaty' })
        .close(END_1, 'g', 'treaty')
        .close(END_2, 'g', 'treaty'),
      (opening) => JSON.parse(JSON.stringify(opening).replace(/,"lossComponent":"[\d.]+"\}\]/, '}]')),
      ['g', 'treaty'],
    ],
  ])('%s', (_, { events }, vaguer, groups = ['g']) => {
    const { loaded, loadedEvents } = expectSameLife(events, END_1, groups);
    const vague = new Book(loadedEvents.map((event) => (event.type === 'opening-balance' ? vaguer(event) : event)));
    expect(lifeFrom(vague, groups.at(-1)!, END_1)).not.toEqual(lifeFrom(loaded, groups.at(-1)!, END_1));
  });

  test('the impairment of its acquisition asset, which may be reversed later [28F]', () => {
    const script = opened()
      .cash('acquisition', START, 90)
      .sell(900, [UNITS], { acquisitionAsset: 30 }, '2021-02-01')
      .cash('acquisition-impairment', '2021-06-30', 25)
      .close(END_1)
      .cash('acquisition-impairment', '2022-01-15', -25)
      .sell(500, [row('coverage-units', END_3, 1)], {}, '2022-01-31')
      .close(END_2);
    const { loaded, loadedEvents } = expectSameLife(script.events, END_1);
    expect([END_1, '2022-01-15'].map((date) => loaded.at(date, 'acquisition-asset'))).toEqual([35, 60]);
    const unstated = loadedEvents.map((event) =>
      'acquisitionImpaired' in event ? without('acquisitionImpaired')(event) : event,
    );
    expect(refusalOf(() => new Book(unstated)).detail).toContain('reverses more than was impaired');
  });

  test('acquisition refunds that outran the payments before its first business', () => {
    const script = opened().cash('acquisition', START, -12).close(END_1);
    script.sell(500, [row('coverage-units', END_3, 1)], {}, '2022-07-01').close(END_2);
    expect(expectSameLife(script.events, END_1).loaded.at(END_1, 'acquisition-asset')).toBe(-12);
  });

  test('the year in which paid claims were incurred, whenever the financial year ends', () => {
    const script = opened().add('entity-configured', START, { entity: 'e', yearEnd: '06-30' });
    script.sell(900, [UNITS]).cash('claim', '2021-05-01', 40).cash('claim', '2021-08-01', 7).close(END_1);
    const { loaded } = expectSameLife(script.events, END_1);
    expect(loaded.facts.at(-1)!.close!.position.claimsPaid).toEqual({ '2021-06-30': '40', '2022-06-30': '7' });
  });

  test('when a treaty began, so that it recovers a loss that is reported late', () => {
    const script = opened().open({ group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] });
    script.sell(100, [eachYear('claim', 50), UNITS]);
    for (const date of [START, '2021-09-01']) script.sell(50, [UNITS], { group: 'treaty' }, date);
    script.close(END_1, 'g', 'treaty').sell(0, [row('claim', END_3, 80), UNITS], {}, '2021-03-01');
    const { loaded } = expectSameLife(script.close(END_2, 'g', 'treaty').events, END_1, ['g', 'treaty']);
    expect(loaded.inYear(2022, 'held.expense.onerous', 'treaty')).toBe(-40);
  });

  test('when its pools began, so that a late change of their premiums is earned along them', () => {
    const script = opened({ model: 'paa' }).sell(900, [UNITS]).close(END_1);
    script.add('assumption-change', '2021-12-15', { flows: [row('premium', END_3, 120)] }).close(END_2);
    expect(expectSameLife(script.events, END_1).loaded.inYear(2022, 'revenue.paa')).toBe(-360);
  });

  test('the flows that are left after some were derecognised', () => {
    const script = opened({}, '0.03')
      .sell(900, [eachYear('claim', 200), eachYear('coverage-units', 3)])
      .add('derecognition', END_1, { cause: 'transfer', price: 90, flows: [eachYear('claim', 50), UNITS] })
      .close(END_1)
      .close(END_2)
      .close(END_3);
    expect(expectSameLife(script.events, END_1).openings[0]!.flows).toMatchObject([
      { kind: 'claim', amounts: ['150', '150', '150'] },
      { kind: 'coverage-units', amounts: ['2', '2', '2'] },
    ]);
  });
});
