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
