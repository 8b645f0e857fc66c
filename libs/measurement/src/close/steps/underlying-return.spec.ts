import { END_1, END_2, END_3, opened, row, START, yearly } from '../../testing/book';

/** A fund of 1,000, of which 485 is to be paid at each of two year ends. It gains 200, of which 6 are the entity's. */
const afterReturn = (policy = {}) =>
  opened({ model: 'vfa', policy })
    .sell(1000, [
      yearly('investment-component', END_2, [485, 485]),
      row('claim', END_3, 0),
      row('coverage-units', END_3, 1),
    ])
    .add('underlying-return', END_1, { amount: 200, entityShare: 6 })
    .close(END_1);
const balances = (script: ReturnType<typeof opened>) => {
  const book = script.close(END_2).book();
  return ['lrc.pv', 'lrc.csm', 'lrc.loss-component', 'finance'].map((each) => book.at(END_2, each));
};

test('a new estimate of the claims alone leaves the returns in the liability [B111]', () => {
  const script = afterReturn().add('assumption-change', '2022-06-30', { flows: [row('claim', END_3, 10)] });
  expect(balances(script.cash('claim', END_2, 582, { investmentComponent: 582 }))).toEqual([-592, -26, 0, 200]);
});

test.each([{}, { experience: 'each-close' }])(
  'under %j, a maturity takes its part of the returns with it',
  (policy) => {
    const script = afterReturn(policy).cash('claim', END_2, 582, { investmentComponent: 582 });
    expect(balances(script)).toEqual([-582, -36, 0, 200]);
  },
);

test('a maturity that an estimate in its own period had put too high comes off the returns since', () => {
  const book = opened({ model: 'vfa' })
    .sell(1000, [yearly('investment-component', END_1, [380, 570]), row('coverage-units', END_3, 1)])
    .add('underlying-return', '2021-04-30', { amount: 100, entityShare: 5 })
    .add('assumption-change', '2021-04-30', {
      basis: 'financial',
      flows: [yearly('investment-component', END_1, [418, 627])],
    })
    .add('underlying-return', '2021-05-31', { amount: -100, entityShare: -5 })
    .cash('claim', END_1, 380, { investmentComponent: 380 })
    .add('amounts-due', END_1, { investmentComponent: 0 })
    .close(END_1)
    .book();
  expect([book.at(END_1, 'lrc.pv'), book.at(END_1, 'lrc.csm')]).toEqual([-570, -50]);
});

test('where claims hold the fund, their estimate catches up with the returns', () => {
  const script = opened({ model: 'vfa' })
    .sell(1000, [row('claim', END_3, 970), row('coverage-units', END_3, 1)])
    .add('underlying-return', START, { amount: 200, entityShare: 6 })
    .close(END_1)
    .add('assumption-change', END_2, { basis: 'financial', flows: [row('claim', END_3, 1160)] });
  expect(balances(script)).toEqual([-1160, -40, 0, 200]);
});
