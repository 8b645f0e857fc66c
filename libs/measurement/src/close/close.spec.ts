import { eachYear, END_1, END_2, END_3, opened, refusalOf, row, Script, START, UNITS, yearly } from '../testing/book';

const sold = (policy = {}, rate: number | string = 0) =>
  opened({ policy }, rate).sell(900, [eachYear('claim', 200), UNITS]);

describe('experience', () => {
  test.each(['gmm', 'vfa', 'paa'])('a premium received a month late changes no profit under %s', (model) => {
    const ends = ['2021-01-31', '2021-02-28', END_1, END_3];
    const [onTime, late] = [START, '2021-02-01'].map((received) => {
      const units = row('coverage-units', END_3, 1, { from: START });
      const flows = [row('premium', START, 900), eachYear('claim', 400), units];
      const script = opened({ model }, '0.05').add('new-business', START, { flows }).cash('premium', received, 900);
      const book = ends.reduce((each, date) => each.close(date), script).book();
      return ends.map((date) => book.profit(date));
    });
    expect(late).toEqual(onTime);
  });

  test('a gap is carried at face until an estimate of its kind arrives', () => {
    const script = sold().cash('premium', '2021-06-01', 60).close(END_1);
    const book = script
      .add('assumption-change', END_2, { flows: [row('premium', END_3, 0)] })
      .close(END_2)
      .book();
    expect([book.at(END_1, 'lrc.pv'), book.posted('experience', END_1)]).toEqual([-460, {}]);
    expect(book.posted('experience', END_2)).toEqual({ 'lrc.pv': 60, 'lrc.csm': -60 });
  });

  test.each([
    [{ experience: 'each-close' }, 'lrc.csm'],
    [{ experience: 'each-close', premiumExperience: 'revenue' }, 'revenue.experience'],
  ])('policy %j settles it to %s', (policy, account) => {
    const book = sold(policy).cash('premium', '2021-06-01', 60).close(END_1).book();
    expect(book.posted('experience', END_1)).toEqual({ 'lrc.pv': 60, [account]: -60 });
  });
});

describe('a change of estimate', () => {
  const lastClaim = (amount: number) => [yearly('claim', END_2, [200, amount])];

  test('is absorbed at the locked-in rate, and the rest of its value is a change of rates', () => {
    const book = sold({}, '0.1')
      .curve(END_1, 0)
      .add('assumption-change', END_1, { flows: lastClaim(321) })
      .close(END_1)
      .book();
    expect(book.posted('assumption-change', END_1)).toEqual({ 'lrc.csm': 100, 'lrc.pv': -100 });
    expect(book.at(END_1, 'finance.rate-change')).toBe(73.89); // 521 less 200 / 1.1 and 321 / 1.21
  });

  test('on a financial basis leaves the CSM alone', () => {
    const book = sold()
      .add('assumption-change', END_1, { flows: lastClaim(250), basis: 'financial' })
      .close(END_1)
      .book();
    expect([book.at(END_1, 'finance.rate-change'), book.at(END_1, 'lrc.csm')]).toEqual([50, -200]);
  });

  test('leaves alone the business that is recognised after its date', () => {
    const script = sold().sell(90, [row('claim', END_3, 70), row('coverage-units', END_3, 1)], {}, '2021-09-01');
    const book = script
      .add('assumption-change', '2021-06-01', { flows: [row('claim', END_3, 0)] })
      .close(END_1)
      .book();
    expect(book.at(END_1, 'lrc.pv')).toBe(-70);
  });
});

test.each([
  [{}, 22.05], // 300 at 0 % and 100 at 21.55 % average to 5 % on ln P, so the CSM of 400 earns 20, then 21, then 22.05
  [{ lockedIn: 'first' }, 0],
])('policy %j locks in a curve weighted by premiums [B73]', (policy, lastInterest) => {
  const script = opened({ policy }).sell(300, [row('coverage-units', '2030-12-31', 1)], {}, '2020-12-31');
  script.curve(START, '0.21550625').sell(100, [row('coverage-units', '2030-12-31', 1)]);
  const book = script.close(END_1).close(END_2).close(END_3).book();
  expect(book.inYear(2023, 'finance.interest')).toBe(lastInterest);
});

test('a claim that is paid later falls due at its value then', () => {
  const book = opened({}, '0.1')
    .sell(500, [row('claim', END_1, 121, { paid: END_2 }), UNITS])
    .close(END_1)
    .book();
  expect(book.posted('new-business', START)).toEqual({ 'lrc.pv': 400, 'lrc.csm': -400 });
  expect(book.posted('release', END_1)).toEqual({ 'lrc.pv': 110, 'revenue.expected-claims': -110 });
});

test.each([
  [false, -121, 0],
  [true, -121, 21],
])(
  'with riskAdjustmentInterest %s the risk adjustment releases %d and unwinds by %d',
  (riskAdjustmentInterest, released, interest) => {
    const flows = [row('risk-adjustment', END_2, 121), UNITS];
    const book = opened({ policy: { riskAdjustmentInterest } }, '0.1').sell(0, flows).close(END_2).book();
    expect([book.at(END_2, 'revenue.ra'), book.at(END_2, 'finance.interest')]).toEqual([released, interest]);
  },
);

test('discounted coverage units release the CSM sooner', () => {
  const units = yearly('coverage-units', END_1, [100, 110]);
  const released = (discountCoverageUnits: boolean) =>
    opened({ policy: { discountCoverageUnits } }, '0.1')
      .sell(2100, [units])
      .close(END_1)
      .book()
      .at(END_1, 'revenue.csm');
  expect([released(false), released(true)]).toEqual([-1100, -1155]);
});

test('a loss above the claims and risk that remain runs off with the coverage, through revenue and expenses', () => {
  const book = opened()
    .sell(0, [row('investment-component', END_3, 90), eachYear('claim', 10), UNITS])
    .close(END_1)
    .book();
  expect(book.posted('loss-allocation', END_1)).toEqual({
    'lrc.loss-component': 40,
    'lrc.loss-component-offset': -40,
    'revenue.loss-component': 40,
    'expense.loss-component': -40,
  });
});

test.each([
  ['JPY', ['-667', '-333']],
  ['EUR', ['-666.67', '-333.33']],
  ['KWD', ['-666.667', '-333.333']],
])('%s is booked to its own minor unit', (currency, csm) => {
  const { ledger } = opened({ currency }).sell(1000, [UNITS]).close(END_1).close(END_2).close(END_3).book();
  expect([END_1, END_2].map((date) => ledger.balances('g', date)['lrc.csm'])).toEqual(csm);
  expect(Object.keys(ledger.balances('g'))).toEqual(['cash', 'revenue.csm']);
});

test('a close before any business runs only the claims step', () => {
  const script = opened().cash('premium', START, 50).cash('claim-payment', START, 5, { reserve: 'r' });
  expect(
    script
      .close(END_1)
      .book()
      .ledger.entries('g')
      .map(({ step }) => step),
  ).toEqual(['premium', 'claim-payment', 'claims']);
});

test.each<[string, () => Script]>([
  ['already-closed', () => sold().close(END_2).close(END_1)],
  ['missing-curve', () => sold().add('period-close', END_1, { curveDate: END_1 })],
  ['curve-not-in-force', () => sold().curve(END_1, 0).add('period-close', END_1, { curveDate: '2020-01-01' })],
  [
    'out-of-range',
    () =>
      opened({}, 100)
        .sell(900, [row('coverage-units', '2299-12-31', 1)])
        .close('2200-12-31'),
  ],
])('a close is refused with %s', (code, script) => {
  expect(refusalOf(() => script().book()).code).toBe(code);
});
