import { END_1, END_2, END_3, monthly, opened, row, START } from '../../testing/book';

const [JUNE, SEPTEMBER] = ['2021-06-30', '2021-09-30'];

/** Two years of cover for 100 a month in the first, with no claims. */
const sold = (terms = {}) =>
  opened(terms).add('new-business', START, {
    flows: [monthly('premium', '2021-01-31', 100, 12), row('coverage-units', END_2, 2, { from: START })],
  });

describe.each([
  ['gmm', 'issued', -1],
  ['vfa', 'issued', -1],
  ['paa', 'issued', -1],
  ['gmm', 'held', 1],
  ['paa', 'held', 1],
])('in a %s group, %s', (model, side, sign) => {
  const account = side === 'held' ? 'held.revenue' : 'revenue';
  const partlyPaid = (policy = {}) => sold({ model, side, policy }).cash('premium', JUNE, 850);
  const lifetimeRevenue = (script: ReturnType<typeof sold>) => sign * script.close(END_2).book().at(END_2, account);

  test('a statement keeps what it says is due, and gives up the rest', () => {
    expect(lifetimeRevenue(partlyPaid().add('amounts-due', END_1, { premium: 100 }).close(END_1))).toBe(950);
  });

  test('a statement from before the close is moved on by later cash and instalments', () => {
    // Of the 900 due by September, 50 are given up.
    const script = partlyPaid().add('amounts-due', SEPTEMBER, { premium: 0 }).cash('premium', END_1, 120);
    expect(lifetimeRevenue(script.close(END_1))).toBe(1150);
  });

  test('a statement outranks the policy to settle at each close, but only at its own', () => {
    const script = partlyPaid({ experience: 'each-close' }).add('amounts-due', END_1, { premium: 350 }).close(END_1);
    expect(sign * script.book().at(END_1, account)).toBe(600);
    expect(lifetimeRevenue(script)).toBe(850);
  });

  test('a statement dated before the last close is ignored, with a warning', () => {
    const script = partlyPaid().close(END_1).add('amounts-due', SEPTEMBER, { premium: 0 });
    expect(lifetimeRevenue(script)).toBe(1200);
    expect(script.book().warningCodes()).toContain('statement-ignored');
  });

  test('what is unpaid when cover ends stays due with its age, and a write-off comes off revenue', () => {
    const script = partlyPaid().close(END_2);
    expect(script.book().warnings()).toContainEqual(
      expect.objectContaining({ code: 'still-due', detail: expect.stringMatching(/350.00 EUR.*2021-09-30, 457 days/) }),
    );
    const { ledger } = script.add('amounts-due', END_3, { premium: 0 }).close(END_3).book();
    const accounts = Object.keys(ledger.balances('g', END_3)).filter((each) => !each.startsWith(account));
    expect([sign * script.book().inYear(2023, account), accounts]).toEqual([-350, ['cash']]);
  });
});

test.each([
  ['0', 200, -600],
  ['0.6', 80, -540],
  ['1', 0, -500],
])('with premiumExperienceToCsm %s, a shortfall of 200 takes %d off revenue at once [B96(a)]', (share, now, csm) => {
  const book = sold({ policy: { premiumExperienceToCsm: share } })
    .cash('premium', JUNE, 1000)
    .add('amounts-due', END_1, { premium: 0 })
    .close(END_1)
    .book();
  expect([book.at(END_1, 'revenue.experience'), book.at(END_1, 'lrc.csm')]).toEqual([now, csm]);
});

test.each([
  ['is stated as due stays in the liability', { investmentComponent: 100 }, -100, -500],
  ['is not stated did not become payable [B96(c)]', { premium: 0 }, 0, -600],
])('an investment component that is unpaid when cover ends and %s', (_, statement, liability, revenue) => {
  const book = opened()
    .sell(1500, [row('investment-component', END_1, 1000), row('coverage-units', END_1, 1)])
    .cash('claim', END_1, 900, { investmentComponent: 900 })
    .add('amounts-due', END_1, statement)
    .close(END_1)
    .book();
  expect([book.at(END_1, 'lrc'), book.at(END_1, 'revenue')]).toEqual([liability, revenue]);
});

test('commission that is waived after cover has ended comes off the amortisation', () => {
  const book = opened({ model: 'paa' })
    .sell(1000, [row('acquisition', JUNE, 150), row('coverage-units', END_1, 1)])
    .cash('acquisition', JUNE, 100)
    .close(END_1)
    .add('amounts-due', END_2, { acquisition: 0 })
    .close(END_2)
    .book();
  expect([2021, 2022].map((year) => book.inYear(year, 'expense.acquisition'))).toEqual([150, -50]);
  expect([book.at(END_2, 'revenue'), book.at(END_2, 'lrc')]).toEqual([-1000, 0]);
});

describe.each(['gmm', 'vfa', 'paa'])('in a %s group, a change that lists premiums', (model) => {
  const unchanged = (script: ReturnType<typeof sold>) =>
    script.add('assumption-change', JUNE, { flows: [monthly('premium', '2021-07-31', 100, 6)] });
  const lifetimeRevenue = (script: ReturnType<typeof sold>) =>
    -script.close(END_1).close(END_2).book().at(END_2, 'revenue');

  test.each([
    ['writes off what was unpaid on its date, with a warning', 500, 600, 1100],
    ['leaves what falls behind later', 600, 500, 1200],
    ['leaves what has been made good since', 500, 700, 1200],
    ['writes off only what is still missing', 500, 640, 1140],
  ])('%s', (_, before, after, revenue) => {
    const script = unchanged(sold({ model }).cash('premium', JUNE, before)).cash('premium', END_1, after);
    expect(lifetimeRevenue(script)).toBe(revenue);
    expect(script.book().warningCodes().includes('gap-written-off')).toBe(revenue < 1200);
  });
});

test.each(['gmm', 'vfa'])('surrenders after the last run make no loss in a %s group [B96(c)]', (model) => {
  const owed = row('investment-component', END_2, 970);
  const book = opened({ model })
    .sell(1000, [owed, row('coverage-units', END_2, 1, { from: START })])
    .add('assumption-change', SEPTEMBER, { flows: [owed] })
    .cash('claim', '2021-11-15', 97, { investmentComponent: 97 })
    .close(END_1)
    .book();
  expect(['revenue', 'expense', 'lrc.pv'].map((each) => book.at(END_1, each))).toEqual([-15, 0, -873]);
});

describe.each(['gmm', 'paa'])('a quarter of a %s group is cancelled half-way', (model) => {
  const cancelled = (paid: number) =>
    opened({ model })
      .add('new-business', START, {
        flows: [
          row('premium', START, 1200),
          row('acquisition', START, 240),
          row('coverage-units', END_1, 1, { from: START }),
        ],
      })
      .cash('premium', START, paid)
      .cash('acquisition', START, 240)
      .add('derecognition', JUNE, { cause: 'extinguishment', share: '0.25' });

  test('commission that is clawed back is not due again', () => {
    const book = cancelled(1200)
      .cash('premium', JUNE, -150)
      .cash('acquisition', JUNE, -30)
      .close(JUNE)
      .close(END_1)
      .book();
    expect([book.at(END_1, 'expense.acquisition'), book.at(END_1, 'lrc'), book.warningCodes()]).toEqual([210, 0, []]);
  });

  test('a statement from before that knows nothing of the refund', () => {
    const script = cancelled(1200).add('amounts-due', '2021-03-31', { premium: 0 }).cash('premium', JUNE, -150);
    const book = script.close(END_1).book();
    expect([book.at(END_1, 'revenue'), book.at(END_1, 'lrc')]).toEqual([-1050, 0]);
  });

  test.each([[[JUNE, END_1]], [[END_1]]])('a refund inside a net debt counts once, with closes on %j', (closes) => {
    const script = cancelled(700).add('amounts-due', JUNE, { premium: 350 }).cash('premium', '2021-07-15', -150);
    const book = closes.reduce((each, date) => each.close(date), script).book();
    expect([book.at(END_1, 'revenue'), book.at(END_1, 'lrc')]).toEqual([-1050, 500]);
  });
});
