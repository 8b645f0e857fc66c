import {
  type Book,
  eachYear,
  END_1,
  END_2,
  END_3,
  opened,
  row,
  type Script,
  START,
  UNITS,
  yearly,
} from '../../../testing/book';

const sold = (policy = {}, flows: object[] = []) => opened({ model: 'paa', policy }).sell(900, [UNITS, ...flows]);
const closed = (script: Script) => script.close(END_1).close(END_2).close(END_3).book();
const byYear = (book: Book, account: string) => [2021, 2022, 2023].map((year) => book.inYear(year, account));

test('each new business earns along its own units, without its investment components', () => {
  const script = sold({}, [row('investment-component', END_3, 300)]).cash('claim', END_3, 300, {
    investmentComponent: 300,
  });
  const book = closed(script.sell(50, [row('coverage-units', END_2, 1000)]));
  expect([...byYear(book, 'revenue'), book.at(END_3, 'lrc')]).toEqual([-200, -250, -200, 0]);
});

describe('cash beyond all that was expected', () => {
  test('is earned if it is a premium', () => {
    expect(byYear(closed(sold().cash('premium', START, 90)), 'revenue')).toEqual([-330, -330, -330]);
  });

  test('is no longer earned once it has been reversed', () => {
    const script = sold().cash('premium', START, 90, { id: 'twice' }).close(END_1);
    const book = script.add('reversal', END_2, { reverses: 'twice' }).close(END_2).close(END_3).book();
    expect(byYear(book, 'revenue')).toEqual([-330, -270, -300]);
  });

  test('is amortised if it is an acquisition flow', () => {
    expect(byYear(closed(sold().cash('acquisition', START, 60)), 'expense.acquisition')).toEqual([20, 20, 20]);
  });

  test('comes off the revenue if it is an investment component', () => {
    const script = sold().cash('claim', START, 60, { investmentComponent: 60 });
    expect(byYear(closed(script), 'revenue')).toEqual([-280, -280, -280]);
  });

  test('does not hide a loss when acquisition flows are expensed', () => {
    const script = sold({ expenseAcquisition: true }, [eachYear('claim', 400)]).cash('acquisition', START, 60);
    expect(closed(script).at(END_1, 'lrc.loss-component')).toBe(-200);
  });
});

test('a premium that never comes stays due, and is taken off the revenue when it is written off', () => {
  const unpaid = () => sold({}, [row('premium', END_1, 30)]);
  const [due, writtenOff] = [closed(unpaid()), closed(unpaid().add('amounts-due', END_3, { premium: 0 }))];
  expect([...byYear(due, 'revenue'), due.at(END_3, 'lrc')]).toEqual([-310, -310, -310, 30]);
  expect([...byYear(writtenOff, 'revenue'), writtenOff.at(END_3, 'lrc')]).toEqual([-310, -310, -280, 0]);
});

test('a change of estimate is earned over the coverage that is left', () => {
  const script = sold().add('assumption-change', END_1, { flows: [row('premium', END_2, 100)] });
  expect(byYear(closed(script.cash('premium', END_2, 100)), 'revenue')).toEqual([-300, -350, -350]);
});

test('with a financing component the unearned amount accretes on the locked-in curve [56]', () => {
  const script = opened({ model: 'paa', policy: { accreteUnearned: true } }, '0.1').sell(1000, [
    yearly('coverage-units', END_1, [1, 1]),
  ]);
  const book = closed(script.curve(END_1, 0));
  expect([byYear(book, 'revenue'), byYear(book, 'finance')]).toEqual([
    [-550, -605, 0],
    [100, 55, 0],
  ]);
});

test('a loss runs off as premiums are earned, whatever the scale of the units', () => {
  const script = sold({}, [eachYear('claim', 400)]).close(END_1);
  script.sell(0, [row('coverage-units', END_3, 1_000_000)], {}, '2022-01-01');
  const book = script.close(END_2).book();
  expect(book.posted('onerous-test', END_2)).toEqual({ 'lrc.loss-component': 100, 'expense.loss-component': -100 });
});
