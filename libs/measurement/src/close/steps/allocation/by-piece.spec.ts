import { END_1, END_2, opened, refusalOf, row, START } from '../../../testing/book';

const [MARCH, JUNE, JULY, SEPTEMBER] = ['2021-03-31', '2021-06-30', '2021-07-01', '2021-09-30'];

const cover = (from: string, until: string, units = 12) => row('coverage-units', until, units, { from });
/** A year's cover for 1,200, with a commission of 120. */
const sold = (terms = {}) =>
  opened({ model: 'paa', ...terms })
    .sell(1200, [cover(START, END_1), row('acquisition', START, 120)])
    .cash('acquisition', START, 120);
const revenueAt = (script: ReturnType<typeof sold>, ...dates: string[]) => {
  const book = script.book();
  return dates.map((date) => -book.at(date, 'revenue'));
};

describe('half of the business is cancelled after three months', () => {
  const cancelled = (script = sold()) => script.add('derecognition', MARCH, { cause: 'extinguishment', share: '0.5' });

  test('its deferred commission is expensed at once', () => {
    const book = cancelled().cash('premium', MARCH, -450).close(MARCH).book();
    expect([book.at(MARCH, 'expense.acquisition'), book.warningCodes()]).toEqual([30 + 45, []]);
  });

  test('what is not refunded is earned, with a warning, and a later refund comes off revenue at once', () => {
    const script = cancelled().close(MARCH).cash('premium', JUNE, -450).close(JUNE).close(END_1);
    expect(revenueAt(script, MARCH, JUNE, END_1)).toEqual([750, 450, 750]);
    expect(script.book().warningCodes()).toEqual(['cancellation-earned']);
  });

  test('a refund that is stated as owed counts as the price, and paying it changes nothing', () => {
    const script = cancelled().add('amounts-due', MARCH, { premium: -450 }).close(MARCH).close(JUNE);
    script.cash('premium', SEPTEMBER, -450).close(SEPTEMBER).close(END_1);
    expect(revenueAt(script, MARCH, JUNE, SEPTEMBER, END_1)).toEqual([300, 450, 600, 750]);
    expect(script.book().at(END_1, 'lrc')).toBe(0);
  });

  test('a refund that was paid in an earlier period counts too', () => {
    const script = cancelled(sold().cash('premium', '2021-02-28', -450).close('2021-02-28')).close(MARCH);
    expect(revenueAt(script, '2021-02-28', MARCH)).toEqual([200, 300]);
  });

  test('under the general model the margin absorbs the refund', () => {
    const script = cancelled(sold({ model: 'gmm' })).cash('premium', MARCH, -450);
    const book = script.close(MARCH).close(END_1).book();
    expect([book.at(END_1, 'revenue'), book.at(END_1, 'lrc'), book.warningCodes()]).toEqual([-750, 0, []]);
  });
});

test('with no cancellation, a returned premium is due again', () => {
  const script = sold().cash('premium', MARCH, -450).close(END_1);
  expect([revenueAt(script, END_1), script.book().warningCodes()]).toEqual([[1200], ['still-due']]);
});

test.each([
  [false, 600 + 200, 60 + 20],
  [true, 720, 72],
])('cover is extended from 12 to 15 months half-way, with catchUp %s', (catchUp, revenue, amortised) => {
  const flows = [cover(JULY, '2022-03-31', 9)];
  const book = sold().add('assumption-change', JUNE, { flows, catchUp }).close(SEPTEMBER).book();
  expect([book.at(SEPTEMBER, 'revenue'), book.at(SEPTEMBER, 'expense.acquisition')]).toEqual([-revenue, amortised]);
});

test("a premium audit with catchUp is earned at once for the expired piece's part", () => {
  const script = opened({ model: 'paa' })
    .sell(600, [cover(START, JUNE, 6)])
    .sell(1200, [cover(JULY, '2022-06-30')], {}, JULY)
    .close(SEPTEMBER)
    .add('assumption-change', END_1, { catchUp: true, flows: [row('premium', '2022-01-31', 180)] })
    .close(END_1);
  expect(revenueAt(script, END_1)).toEqual([660 + 660]);
});

test('new units are shared by the old ones on each date, so that each piece still ends when it did', () => {
  const script = sold()
    .sell(3600, [cover(JULY, '2022-06-30')], {}, JULY)
    .add('assumption-change', JULY, { flows: [cover(JULY, END_1, 24), cover('2022-01-01', '2022-06-30', 6)] })
    .close(END_1)
    .close(END_2);
  // The second piece has 12 of its 18 new units in the first year.
  expect(revenueAt(script, END_1, END_2)).toEqual([1200 + 2400, 4800]);
});

test('cash beyond all that was expected is earned with a warning, and taken back if it is refunded', () => {
  const script = sold().cash('premium', MARCH, 240).close(JUNE).cash('premium', JULY, -240).close(SEPTEMBER);
  expect(revenueAt(script, JUNE, SEPTEMBER)).toEqual([720, 900]);
  expect(script.book().warningCodes()).toEqual(['cash-beyond-expected']);
});

describe('a premium of 120 that is written off', () => {
  const unpaid = () =>
    opened({ model: 'paa' })
      .add('new-business', START, { flows: [row('premium', START, 1200), cover(START, END_1)] })
      .cash('premium', START, 1080);

  test('comes off revenue at once for the time that has passed [B126]', () => {
    const script = unpaid().close(JUNE).add('amounts-due', SEPTEMBER, { premium: 0 }).close(SEPTEMBER);
    expect(revenueAt(script, JUNE, SEPTEMBER)).toEqual([600, 810]);
  });

  test('is put down to cover that has ended, and so is its recovery', () => {
    const script = unpaid().sell(1200, [cover('2021-12-01', '2022-11-30')], {}, '2021-12-01');
    const [march, june] = ['2022-03-31', '2022-06-30'];
    script.close(END_1).add('amounts-due', march, { premium: 0 }).close(march);
    const book = script.cash('premium', june, 120).add('amounts-due', june, { premium: 0 }).close(june).book();
    expect([march, june].map((date) => book.at(date, 'lrc'))).toEqual([-800, -500]);
  });
});

test("commission that is clawed back comes off that period's expense", () => {
  const script = sold().add('derecognition', JUNE, { cause: 'extinguishment', share: '0.25', price: 150 });
  expect(script.cash('acquisition', JUNE, -15).close(JUNE).book().at(JUNE, 'expense.acquisition')).toBe(60);
});

test('a refund beyond what was cancelled warns that it may be a returned payment', () => {
  const script = sold().add('derecognition', JUNE, { cause: 'extinguishment', share: '0.25' });
  script.cash('premium', JUNE, -150).close(JUNE).cash('premium', JULY, -100).close(SEPTEMBER);
  expect(script.book().warningCodes()).toEqual(['refund-beyond-cancelled']);
});

describe('a cancellation that names its business', () => {
  const twoPolicies = () => sold().sell(2400, [cover(JULY, '2022-06-30')], { id: 'july' }, JULY);
  const cancel = (script: ReturnType<typeof sold>, business = 'july') =>
    script.add('derecognition', SEPTEMBER, { cause: 'extinguishment', business, share: 1, price: 1800 }).close(END_1);

  test('leaves the other business as it was', () => {
    const book = cancel(twoPolicies()).book();
    expect(['revenue', 'expense', 'lrc'].map((each) => book.at(END_1, each))).toEqual([-1200 - 600, 120, 0]);
  });

  test('warns that claims which were estimated for the whole group stand', () => {
    const script = twoPolicies().add('assumption-change', JULY, { flows: [row('claim', END_1, 100)] });
    expect(cancel(script).book().warningCodes()).toEqual(['flows-stand']);
  });

  test('is refused if there is no such business, or a change has replaced its units', () => {
    const replaced = twoPolicies().add('assumption-change', JULY, { flows: [cover(JULY, '2022-06-30')] });
    const refusals = [cancel(twoPolicies(), 'june'), cancel(replaced)].map((each) => refusalOf(() => each.book()).code);
    expect(refusals).toEqual(['unknown-business', 'unknown-business']);
  });
});

describe('the onerous test', () => {
  const withClaims = (claim: object, terms = {}) =>
    opened({ model: 'paa', ...terms }).sell(1200, [cover(START, END_1), claim]);
  const spread = row('claim', END_1, 1400, { from: START });

  test.each([
    [
      'warns of business that lists no claims beside some that does',
      withClaims(spread).sell(100, [cover(START, END_1)]),
    ],
    ['warns of a loss on claims that are all dated at the end', withClaims(row('claim', END_1, 900))],
    ['warns if it cannot run on a group that is marked as onerous', sold({ profitability: 'onerous' })],
  ])('%s', (_, script) => {
    expect(script.close(JUNE).book().warningCodes()).toEqual(['onerous-test-doubtful']);
  });

  test('is silent on claims that are spread, or estimated for all business together', () => {
    const together = sold().add('assumption-change', JUNE, { flows: [row('claim', END_1, 900, { from: JULY })] });
    expect([withClaims(spread), together].flatMap((script) => script.close(JUNE).book().warningCodes())).toEqual([]);
  });

  test('warns of claims that are dated after the end of cover', () => {
    const script = withClaims(row('claim', END_2, 900)).close(END_1);
    expect(script.book().warningCodes()).toEqual(['claims-after-cover']);
  });
});

test('an old curve warns only where something is discounted', () => {
  const isStale = (script: ReturnType<typeof sold>) =>
    script
      .close(JUNE)
      .book()
      .facts.some(({ warnings }) => warnings.some(({ code }) => code === 'stale-curve'));
  const reserved = sold().add('claim-reserve', JUNE, { reserve: 'r', payments: [{ date: END_2, amount: 10 }] });
  expect([sold(), sold({ policy: { accreteUnearned: true } }), reserved].map(isStale)).toEqual([false, true, true]);
});
