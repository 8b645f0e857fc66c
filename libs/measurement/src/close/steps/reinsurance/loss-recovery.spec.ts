import { eachYear, END_1, END_2, END_3, opened, refusalOf, row, START, UNITS, yearly } from '../../../testing/book';

const TREATY = { group: 'treaty' };
const covered = (terms = {}) =>
  opened().open({ ...TREATY, side: 'held', covers: [{ group: 'g', share: '0.5' }], ...terms });
/** A loss of 300, and a treaty for half of it. */
const ceded = (terms = {}, treatyStart = START) =>
  covered(terms)
    .sell(900, [eachYear('claim', 400), UNITS])
    .sell(630, [eachYear('claim', 200), UNITS], TREATY, treatyStart);

test('the covered share of a loss is income at once, against the CSM [66A]', () => {
  expect(ceded().close(END_1, 'g', 'treaty').book().posted('loss-recovery', START, 'treaty')).toEqual({
    'held.lrc.csm': 150,
    'held.expense.onerous': -150,
    'held.lrc.loss-recovery': 150,
    'held.lrc.loss-recovery-offset': -150,
  });
});

test('under premium allocation it is an asset, which runs off with the loss component [70A]', () => {
  const book = ceded({ model: 'paa' }).close(END_1, 'g', 'treaty').close(END_3, 'g', 'treaty').book();
  expect([START, END_1, END_3].map((date) => book.at(date, 'held.lrc.loss-recovery', 'treaty'))).toEqual([150, 100, 0]);
  expect(book.at(END_1, 'held.lrc', 'treaty')).toBe(520);
});

test('in another currency that asset has an exchange difference from the day of its recovery [92]', () => {
  const euro = (rate: number) => ({ base: 'EUR', quote: 'USD', rate });
  const script = ceded({ model: 'paa', currency: 'USD' }).add('fx-rate', START, euro(2)).add('fx-rate', END_1, euro(3));
  expect(script.close(END_1, 'g', 'treaty').book().posted('loss-recovery', END_1, 'treaty')).toEqual({
    'held.finance.fx': -150,
    'held.expense.loss-component': 150,
  });
});

test('a loss from before the treaty is not recovered [B119C]', () => {
  const book = ceded({}, '2021-02-01').close(END_1, 'g', 'treaty').book();
  expect([book.at(END_1, 'held.lrc.loss-recovery', 'treaty'), book.at(END_1, 'held.expense', 'treaty')]).toEqual([
    0, 0,
  ]);
});

test('a premium-allocation treaty gives back nothing when a loss that it never recovered is reversed', () => {
  const script = ceded({ model: 'paa' }, '2021-02-01').add('assumption-change', END_1, {
    flows: [row('claim', END_3, 0)],
  });
  expect(script.close(END_1, 'g', 'treaty').book().posted('loss-recovery', END_1, 'treaty')).toEqual({});
});

test('a recovery is given back against the CSM when its loss falls and the treaty stands [66(bb)]', () => {
  const script = ceded().add('assumption-change', END_1, { flows: [yearly('claim', END_2, [400, 340])] });
  const book = script.close(END_1, 'g', 'treaty').book();
  const accounts = ['held.expense.onerous', 'held.lrc.loss-recovery', 'held.lrc.csm'];
  expect(accounts.map((account) => book.at(END_1, account, 'treaty'))).toEqual([-120, 70, 100]);
  expect(book.warnings()).toEqual([]);
});

test.each([
  ['coverage units', { flows: [yearly('coverage-units', END_2, [1, 1])] }],
  ['non-performance', { flows: [row('non-performance', END_3, 5)] }],
  ['financial assumptions', { flows: [yearly('claim', END_2, [200, 230])], basis: 'financial' }],
])("a change in the treaty's %s alone recovers no new loss [66(c)]", (_name, change) => {
  const book = ceded()
    .add('assumption-change', END_1, { flows: [yearly('claim', END_2, [400, 460])] })
    .add('assumption-change', END_1, { ...TREATY, ...change })
    .close(END_1, 'g', 'treaty')
    .book();
  expect(book.at(END_1, 'held.expense.onerous', 'treaty')).toBe(-150);
  expect(book.warnings()).toMatchObject([{ code: 'treaty-not-revised' }]);
});

test('a premium-allocation loss is recovered on the day on which it is booked, and accretes from then', () => {
  const book = opened({ model: 'paa', policy: { discountClaims: false } }, '0.1')
    .open({ ...TREATY, side: 'held', covers: [{ group: 'g', share: '0.5' }] })
    .sell(900, [eachYear('claim', 400), UNITS])
    .sell(0, [UNITS], TREATY)
    .close(END_1, 'g', 'treaty')
    .book();
  expect([START, END_1].map((date) => book.at(date, 'lrc.loss-component'))).toEqual([0, -200]);
  expect([START, END_1].map((date) => book.at(date, 'held.lrc.loss-recovery', 'treaty'))).toEqual([0, 100]);
  expect(book.at(END_1, 'held.finance', 'treaty')).toBe(0);
});

test('a loss that is reversed is given back to the last fraction of a cent', () => {
  const script = opened().open({ ...TREATY, side: 'held', covers: [{ group: 'g', share: 1 }] });
  const flows = [row('claim', END_3, '10.004'), row('coverage-units', END_3, 1)];
  script.sell(0, flows).sell(0, flows, TREATY).close(START, 'g', 'treaty');
  for (const group of ['g', 'treaty']) script.sell(20, [row('coverage-units', END_3, 1)], { group }, END_1);
  const [underlying, treaty] = script.close(END_1, 'g', 'treaty').book().facts.slice(-2);
  expect([underlying!.close!.position.margin, treaty!.close!.position.margin]).toEqual(['9.996', '9.996']);
});

test('the recovery of a loss in a business combination is part of goodwill [B95C]', () => {
  const script = covered().add('new-business', START, { flows: [eachYear('claim', 400), UNITS], fairValue: 900 });
  const book = script.sell(630, [UNITS], TREATY).close(START, 'g', 'treaty').book();
  expect([book.at(START, 'goodwill'), book.at(START, 'goodwill', 'treaty'), book.profit(START, 'treaty')]).toEqual([
    300, -150, 0,
  ]);
});

test('a treaty that closes less often than its groups recovers each loss once', () => {
  for (const interim of ['period-to-period', 'year-to-date']) {
    const script = ceded().add('entity-configured', START, { entity: 'e', interim });
    const book = script.close('2021-06-30', 'g', 'treaty').close(END_1).close(END_2, 'g', 'treaty').book();
    const accounts = ['held.expense.onerous', 'held.lrc.loss-recovery', 'held.expense.loss-component'];
    expect([interim, ...accounts.map((account) => book.at(END_2, account, 'treaty'))]).toEqual([
      interim,
      -150,
      50,
      100,
    ]);
  }
});

test('a change in non-performance risk goes to profit or loss [67]', () => {
  const script = opened({ side: 'held' }).sell(630, [eachYear('claim', 200), eachYear('non-performance', 5), UNITS]);
  const book = script
    .add('assumption-change', END_1, { flows: [yearly('non-performance', END_2, [25, 25])] })
    .close(END_1)
    .book();
  expect(book.posted('new-business', START)).toEqual({ 'held.lrc.csm': 45, 'held.lrc.pv': -45 });
  expect(book.posted('assumption-change', END_1)).toEqual({ 'held.expense.non-performance': 40, 'held.lrc.pv': -40 });
});

test.each([
  [630, { 'held.expense.retroactive': 30, 'held.lrc.pv': -30 }],
  [570, { 'held.lrc.csm': -30, 'held.lrc.pv': 30 }],
])('retroactive cover for %d expenses a net cost and defers a net gain [65A]', (premium, lines) => {
  const script = opened({ side: 'held' }).sell(premium, [eachYear('claim', 200), UNITS], { retroactive: true });
  expect(script.close(END_1).book().posted('new-business', START)).toEqual(lines);
});

test('a treaty closes after its groups, on their date, and is reopened before them', () => {
  expect(refusalOf(() => ceded().close(END_1, 'treaty').book()).code).toBe('covered-group-open');
  expect(refusalOf(() => ceded().close(END_2).close(END_1, 'treaty').book()).code).toBe('covered-group-skipped');
  const closed = () => ceded().close(END_1, 'g', 'treaty');
  expect(refusalOf(() => closed().add('period-reopen', END_1).book()).code).toBe('treaty-closed');

  const script = closed().add('period-reopen', END_1, TREATY).add('period-reopen', END_1);
  const book = script
    .sell(0, [row('claim', END_3, 100), UNITS])
    .close(END_1, 'g', 'treaty')
    .book();
  expect(book.at(END_1, 'held.expense.onerous', 'treaty')).toBe(-200);
});
