import { END_1, END_2, END_3, monthly, opened, row } from '../testing/book';

const [JANUARY, JUNE, JULY] = ['2021-01-31', '2021-06-30', '2021-07-31'];

/** Two years of cover, with a CSM of 300. */
const sold = (terms = {}) =>
  opened(terms).sell(1500, [monthly('claim', JANUARY, 50, 24), monthly('coverage-units', JANUARY, 1, 24)]);
const changed = (date: string, flows: object[], fields = {}) =>
  sold().add('assumption-change', date, { flows, ...fields });

describe('new coverage units', () => {
  const fromJuly = monthly('coverage-units', JULY, 0.5, 18);

  test.each([
    ["leave their own month's row standing if they have none for it", [fromJuly], -180],
    ['take that row away with a row of 0', [row('coverage-units', JUNE, 0), fromJuly], -171.43],
  ])('%s', (_, flows, revenue) => {
    const book = changed('2021-06-15', flows).close(END_1).book();
    expect([book.at(END_1, 'revenue.csm'), book.warningCodes()]).toEqual([revenue, []]);
  });

  test('warn if they leave later months of the period empty', () => {
    const book = changed('2021-03-15', [monthly('coverage-units', '2022-01-31', 1, 12)])
      .close(END_1)
      .book();
    expect([book.at(END_1, 'revenue.csm'), book.warningCodes()]).toEqual([-60, ['period-emptied']]);
  });

  test('that come late count from the start of the open period', () => {
    const flows = [monthly('coverage-units', '2021-04-30', 0.5, 21)];
    const book = sold().close(JUNE).add('assumption-change', '2021-03-31', { flows }).close(END_1).book();
    expect([JUNE, END_1].map((date) => book.at(date, 'revenue.csm'))).toEqual([-75, -150]);
  });
});

describe("a change to the period's own claims", () => {
  const flows = [monthly('claim', JULY, 60, 18)];

  test('is no revenue, and adjusts the CSM only for later periods [B124]', () => {
    const book = changed(JUNE, flows).close(END_1).book();
    expect(['revenue.expected-claims', 'revenue.csm', 'finance'].map((each) => book.at(END_1, each))).toEqual([
      -600, -90, 0,
    ]);
    expect(book.warningCodes()).toEqual(['past-rows-ignored']);
  });

  test('is finance, and is released, if it is financial [B97(a)]', () => {
    const book = changed(JUNE, flows, { basis: 'financial' }).close(END_1).book();
    expect(['revenue.expected-claims', 'revenue.csm', 'finance'].map((each) => book.at(END_1, each))).toEqual([
      -660, -150, 180,
    ]);
  });
});

test.each([
  [{}, -75, 270],
  [{ premiumExperience: 'csm' }, 0, 0],
])('under %j, half of the policies lapse in June, and leave a CSM of %d [B96(a)]', (policy, csm, offRevenue) => {
  const flows = (from: string, months: number, share: number) => [
    monthly('premium', from, 100 * share, months),
    monthly('claim', from, 90 * share, months),
    monthly('coverage-units', from, 1, months),
  ];
  const book = opened({ policy })
    .add('new-business', '2021-01-01', { flows: flows(JANUARY, 24, 1) })
    .add('assumption-change', JUNE, { flows: flows(JULY, 18, 0.5) })
    .cash('premium', END_1, 900)
    .close(END_1)
    .book();
  expect([book.at(END_1, 'lrc.csm'), book.at(END_1, 'revenue.experience')]).toEqual([csm, offRevenue]);
});

test('derecognised flows earn interest up to their date and no further, and leave at their value then [76]', () => {
  const book = opened({}, '0.1')
    .sell(1300, [row('claim', END_3, 1331), row('coverage-units', END_3, 1)])
    .add('derecognition', END_1, { cause: 'transfer', share: '0.5', price: 550 })
    .close(END_2)
    .book();
  expect(['lrc.pv', 'lrc.csm', 'finance', 'revenue'].map((each) => book.at(END_2, each))).toEqual([
    -605,
    -363,
    100 + 55 + 63,
    0,
  ]);
});

test('flows that were changed before they left show no change in rates', () => {
  const book = opened({}, '0.1')
    .sell(3000, [row('claim', END_3, 1331), row('coverage-units', END_3, 1)])
    .add('assumption-change', JUNE, { flows: [row('claim', END_3, 2662)] })
    .add('derecognition', END_1, { cause: 'transfer', share: '0.5', price: 1100 })
    .close(END_2)
    .book();
  expect(['lrc.pv', 'finance.rate-change'].map((each) => book.at(END_2, each))).toEqual([-1210, 0]);
});

describe('changes of one date', () => {
  const run = (id: string, amount: number, order?: number) => ({
    id,
    order,
    flows: [monthly('claim', '2022-01-31', amount, 12)],
  });
  const booked = (...runs: object[]) =>
    runs
      .reduce<ReturnType<typeof sold>>((script, each) => script.add('assumption-change', END_1, { ...each }), sold())
      .close(END_1)
      .book();

  test('apply by their order, whatever their ids and their arrival', () => {
    const book = booked(run('a', 60, 2), run('b', 40, 1));
    expect([book.at(END_1, 'lrc.pv'), book.warningCodes()]).toEqual([-720, []]);
  });

  test.each([
    ['no order', undefined, undefined],
    ['the same order', 1, 1],
    ['one order between them', undefined, 1],
  ])('with %s warn on arrival and at the close', (_, first, second) => {
    const book = booked(run('a', 60, first), run('b', 40, second));
    const warned = book.facts.filter(({ warnings }) => warnings.some(({ code }) => code === 'order-unclear'));
    expect(warned.map(({ event }) => event.type)).toEqual(['assumption-change', 'period-close']);
    expect(book.at(END_1, 'lrc.pv')).toBe(-480);
  });
});

test.each([
  ['time', 60],
  ['coverage-units', 90],
])('acquisition flows amortised along %s give %d in the first of two years [B125]', (acquisitionAmortisation, due) => {
  const units = [row('coverage-units', END_1, 3), row('coverage-units', END_2, 1)];
  const book = opened({ policy: { acquisitionAmortisation } })
    .sell(500, [row('acquisition', '2021-01-01', 120), ...units])
    .cash('acquisition', '2021-01-01', 120)
    .close(END_1)
    .book();
  expect([book.at(END_1, 'expense.acquisition'), book.at(END_1, 'revenue.acquisition')]).toEqual([due, -due]);
});
