import { END_1, END_2, END_3, opened, START } from '../../../testing/book';

const reserve = (payments: object[], fields = {}) => ({ reserve: 'r', payments, ...fields });
const due = (amount: number, date = END_3, fields = {}) => ({ date, amount, ...fields });

test.each([
  [{ riskAdjustmentInterest: true }, -110, 110],
  [{}, -133.1, 100],
])('under %j, a risk adjustment that gives its run-off stands at %d after a year [81]', (policy, risk, finance) => {
  const book = opened({ model: 'paa', policy }, '0.1')
    .add('claim-reserve', START, reserve([due(1331, END_3, { riskReleased: '133.1' })]))
    .close(END_1)
    .book();
  expect([book.at(END_1, 'lic.ra'), book.at(END_1, 'finance')]).toEqual([risk, finance]);
});

describe('an index-linked change', () => {
  test('is a finance expense [B128]', () => {
    const book = opened({ model: 'paa' })
      .add('claim-reserve', START, reserve([due(1000)]))
      .close(END_1)
      .add('claim-reserve', END_2, reserve([due(1080)], { basis: 'financial' }))
      .close(END_2)
      .book();
    expect([book.inYear(2022, 'finance'), book.inYear(2022, 'expense')]).toEqual([80, 0]);
  });

  test('cannot be the first estimate, which is a claim and warns', () => {
    const script = opened({ model: 'paa' }).add('claim-reserve', START, reserve([due(1000)], { basis: 'financial' }));
    const book = script.close(END_1).book();
    expect([book.at(END_1, 'expense.claims'), book.warningCodes()]).toEqual([1000, ['basis-ignored']]);
  });
});

test("a reinsurer's default risk lowers the recovery, has its own account, and runs off with the payments [63]", () => {
  const book = opened({ model: 'paa', side: 'held' })
    .add('claim-reserve', START, reserve([due(600, END_2), due(400)], { nonPerformance: 50 }))
    .close(END_1)
    .cash('claim-payment', END_2, 600, { reserve: 'r' })
    .close(END_2)
    .book();
  const figuresAt = (date: string) =>
    ['held.lic', 'held.expense.claims', 'held.expense.non-performance'].map((each) => book.at(date, each));
  expect([figuresAt(END_1), figuresAt(END_2)]).toEqual([
    [950, -1000, 50],
    [380, -1000, 20],
  ]);
});

test('an accident period that crosses a year end is past service only after its own last year', () => {
  const book = opened({ model: 'paa' })
    .add('claim-reserve', END_1, reserve([due(100)], { incurredThrough: '2022-06-30' }))
    .close(END_1)
    .add('claim-reserve', END_2, reserve([due(250)]))
    .close(END_2)
    .add('claim-reserve', '2023-06-30', reserve([due(270)]))
    .close('2023-06-30')
    .book();
  expect([book.at(END_3, 'expense.claims'), book.at(END_3, 'expense.past-service')]).toEqual([250, 20]);
});

test('a risk adjustment with no payments stays, with a warning', () => {
  const script = opened({ model: 'paa' }).add('claim-reserve', START, reserve([], { riskAdjustment: 30 }));
  const book = script.close(END_1).book();
  expect([book.at(END_1, 'lic.ra'), book.warningCodes()]).toEqual([-30, ['risk-without-payments']]);
});

describe('an allowance of a tenth for default', () => {
  const allowed = () =>
    opened({ model: 'paa', side: 'held' }, '0.1')
      .add('claim-reserve', START, reserve([due(1331)], { nonPerformance: 100 }))
      .close(END_1);

  test('unwinds with the recovery, and is left out of what is outstanding', () => {
    const book = allowed().book();
    expect([book.at(END_1, 'held.lic'), book.at(END_1, 'held.finance')]).toEqual([990, -90]);
    expect(book.facts.at(-1)!.close!.outlook.claimsOutstanding).toEqual({ [END_1]: '1197.90' });
  });

  test('is released with a warning by an estimate that leaves it out', () => {
    const book = allowed()
      .add('claim-reserve', END_2, reserve([due(1331)]))
      .close(END_2)
      .book();
    expect([book.inYear(2022, 'held.expense'), book.warningCodes()]).toEqual([-121, ['allowance-released']]);
  });
});
