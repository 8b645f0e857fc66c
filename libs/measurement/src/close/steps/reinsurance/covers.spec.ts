import { eachYear, END_1, END_2, END_3, opened, row, START, UNITS, yearly } from '../../../testing/book';

const [TREATY, NEXT, NEW_YEAR] = [{ group: 'treaty' }, { group: 'next' }, '2022-01-01'];
const share = (group: string, covered = '0.5') => ({ group, share: covered });
const recoveryAt = (script: ReturnType<typeof opened>, date: string) =>
  script.book().at(date, 'held.lrc.loss-recovery', 'treaty');

/** A loss of 300, of which a treaty has recovered half. After a year, 100 of that are left. */
const ceded = (model: string) =>
  opened()
    .open({ ...TREATY, model, side: 'held', covers: [share('g')] })
    .sell(900, [eachYear('claim', 400), UNITS])
    .sell(630, [eachYear('claim', 200), UNITS], TREATY)
    .close(END_1, 'g', 'treaty');

describe.each(['gmm', 'paa'])('a %s treaty', (model) => {
  const withNextCohort = (from: string) =>
    ceded(model)
      .open({ ...NEXT, cohort: '2022' }, NEW_YEAR)
      .sell(100, [row('claim', END_3, 180), row('coverage-units', END_3, 1)], NEXT, NEW_YEAR)
      .add('cover-changed', from, { ...TREATY, covers: [share('g'), share('next')] })
      .close(END_2, 'g', 'next', 'treaty');

  test("recovers the loss of next year's cohort from the day it covers it [B119C]", () => {
    expect([NEW_YEAR, '2022-02-01'].map((from) => recoveryAt(withNextCohort(from), END_2))).toEqual([50 + 40, 50]);
  });

  test.each([
    ['cut', [share('g', '0.2')], 20],
    ['ended', [], 0],
  ])('gives back the recovery of a cover that is %s, with a warning', (_, covers, left) => {
    const script = ceded(model)
      .add('cover-changed', NEW_YEAR, { ...TREATY, covers })
      .close(END_2, 'g', 'treaty');
    expect([recoveryAt(script, END_2), script.book().warningCodes()]).toEqual([
      left,
      expect.arrayContaining(['recovery-ended']),
    ]);
  });
});

test('a fall in one covered group does not hide the rise in another [66(c)]', () => {
  const claims = (amount: number) => ({ flows: [yearly('claim', END_2, [amount, amount])] });
  const script = opened()
    .open(NEXT)
    .open({ ...TREATY, side: 'held', covers: [share('g'), share('next')] })
    .sell(900, [eachYear('claim', 300), UNITS])
    .sell(1200, [eachYear('claim', 300), UNITS], NEXT)
    .sell(1000, [eachYear('claim', 300), UNITS], TREATY, START)
    .add('assumption-change', END_1, claims(400))
    .add('assumption-change', END_1, { ...NEXT, ...claims(200) })
    .add('assumption-change', END_1, { ...TREATY, ...claims(300) })
    .close(END_1, 'g', 'next', 'treaty');
  expect([recoveryAt(script, END_1), script.book().warningCodes()]).toEqual([100, []]);
});

describe('over premium-allocation business', () => {
  const year = (from: string, until: string, claims: number) => [
    row('claim', until, claims, { from }),
    row('coverage-units', until, 1, { from }),
  ];
  const gross = (model: string) =>
    opened({ model: 'paa' })
      .open({ ...TREATY, model, side: 'held', covers: [share('g')] })
      .sell(1200, year(START, END_1, 1400));

  test('a general-model quota share recovers its share of the loss as it was at recognition [B119D]', () => {
    const book = gross('gmm')
      .sell(600, year(START, END_1, 700), TREATY)
      .close('2021-03-31', 'g', 'treaty')
      .book();
    const accounts = ['held.expense.onerous', 'held.lrc.loss-recovery', 'held.lrc.csm', 'held.revenue'];
    expect(accounts.map((each) => book.at('2021-03-31', each, 'treaty'))).toEqual([-100, 75, 0, 150]);
  });

  test('it does so too if all of that loss has run off by the close', () => {
    const script = gross('gmm')
      .sell(600, year(START, END_2, 700), TREATY)
      .close(END_1, 'g', 'treaty');
    expect(['held.expense.onerous', 'held.lrc.csm'].map((each) => script.book().at(END_1, each, 'treaty'))).toEqual([
      -100, 0,
    ]);
  });

  test("the run-off of an older loss takes nothing off a new one's recovery [B119F]", () => {
    const script = gross('paa')
      .close('2021-06-30')
      .sell(600, [row('coverage-units', END_2, 1, { from: '2021-07-01' })], TREATY, '2021-07-01')
      .sell(1200, year('2021-07-01', '2022-06-30', 1600), {}, '2021-07-01')
      .close('2021-09-30', 'g', 'treaty');
    expect(recoveryAt(script, '2021-09-30')).toBe(150);
  });
});

test('treaties that cover more than all of a group warn', () => {
  const script = ceded('gmm').open({ group: 'second', side: 'held', covers: [share('g', '0.8')] });
  expect(script.book().warnings()).toMatchObject([{ code: 'covered-twice', detail: expect.stringContaining('130 %') }]);
});

test("that warning goes by the other treaty's latest covers, in whatever order they came", () => {
  const script = ceded('gmm')
    .add('cover-changed', END_2, { ...TREATY, covers: [share('g', '0.2')] })
    .add('cover-changed', NEW_YEAR, { ...TREATY, covers: [share('g', '0.6')] })
    .open({ group: 'second', side: 'held', covers: [share('g', '0.8')] });
  expect(script.book().warningCodes()).toEqual([]);
});
