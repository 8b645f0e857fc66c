import { END_1, END_3, opened, refusalOf, row, START, UNITS } from '../testing/book';

const inDollars = (functional = 'EUR', terms = {}, rate: number | string = 0) =>
  opened({ currency: 'USD', ...terms }, rate).add('entity-configured', START, { entity: 'e', currency: functional });
const dollar = (rate: string, quote = 'EUR') => ({ base: 'USD', quote, rate });

test('cash is translated on its date, and the whole group, CSM included, again at the close [30]', () => {
  const script = inDollars()
    .add('fx-rate', START, dollar('0.8'))
    .sell(900, [row('claim', END_3, 600), UNITS]);
  const book = script.add('fx-rate', END_1, dollar('0.9')).close(END_1).book();
  expect(book.functional(END_1)).toEqual({
    cash: 720,
    'lrc.pv': -540,
    'lrc.csm': -180,
    'revenue.csm': -90,
    'finance.fx': 90,
  });
  expect(book.posted('exchange-difference', END_1)).toEqual({});
});

test("a rate that arrives after its day's cash leaves that cash alone, and the close puts the liability right", () => {
  const script = inDollars()
    .add('fx-rate', '2020-12-31', dollar('0.7'))
    .sell(900, [row('claim', END_3, 600), UNITS]);
  const book = script.add('fx-rate', START, dollar('0.8')).close(END_1).book();
  expect(book.functional(END_1)).toEqual({
    cash: 630,
    'lrc.pv': -480,
    'lrc.csm': -160,
    'revenue.csm': -80,
    'finance.fx': 90,
  });
});

test('the difference on what is in OCI goes to OCI [92]', () => {
  const script = inDollars('EUR', { policy: { oci: true } }, '0.1').add('fx-rate', START, dollar('1'));
  script
    .sell(1000, [row('claim', END_3, 1331), UNITS])
    .curve(END_1, 0)
    .close(END_1);
  const book = script.add('fx-rate', '2022-01-01', dollar('2')).close('2022-01-01').book();
  expect(book.functional('2022-01-01')).toMatchObject({
    'lrc.pv': -2662,
    'oci.finance': 462,
    'finance.fx': 1331,
    'finance.oci-transfer': -462,
  });
});

test.each([
  ['JPY', dollar('133.337', 'JPY'), '1335'],
  ['KWD', dollar('0.30777', 'KWD'), '3.081'],
  ['EUR', { base: 'EUR', quote: 'USD', rate: '1.25' }, '8.01'],
])('a functional amount in %s has its own decimals, from a rate quoted either way', (functional, rate, amount) => {
  const { ledger } = inDollars(functional).add('fx-rate', START, rate).cash('premium', START, '10.01').book();
  expect(ledger.entries('g')[0]!.lines[0]).toEqual({ account: 'cash', amount: '10.01', functionalAmount: amount });
});

test('a reversal cancels the functional amounts as they were posted', () => {
  const script = inDollars().add('fx-rate', START, dollar('0.8')).cash('claim', START, 100, { id: 'wrong' });
  expect(
    script.add('fx-rate', END_1, dollar('0.9')).add('reversal', END_1, { reverses: 'wrong' }).book().functional(END_1),
  ).toEqual({});
});

test('the functional currency is fixed once something has been posted without it', () => {
  const script = opened({ currency: 'USD' })
    .cash('premium', START, 1)
    .add('entity-configured', START, { entity: 'e', currency: 'EUR' });
  expect(refusalOf(() => script.book()).code).toBe('currency-fixed');
});

test("naming a group's own currency as functional between two year-to-date closes changes no amount", () => {
  const script = opened().add('entity-configured', START, { entity: 'e', interim: 'year-to-date' });
  script.sell(900, [row('coverage-units', END_1, 1, { from: START })]).close('2021-06-30');
  const book = script.add('entity-configured', START, { entity: 'e', currency: 'EUR' }).close(END_1).book();
  expect(book.functional(END_1)).toEqual({ cash: 900, 'revenue.csm': -900 });
});

test.each([
  ['closing', -360, 180],
  ['average', -315, 135],
])(
  'with translation %s, revenue is %d, and the liability is at the closing rate [IAS 21.22]',
  (translation, ...due) => {
    const book = inDollars()
      .add('entity-configured', START, { entity: 'e', translation })
      .add('fx-rate', START, dollar('1'))
      .add('fx-rate', '2021-10-01', dollar('1.2'))
      .sell(900, [UNITS])
      .close(END_1)
      .book();
    const { 'revenue.csm': revenue, 'finance.fx': difference, 'lrc.csm': csm } = book.functional(END_1);
    expect([revenue, difference, csm]).toEqual([...due, -720]);
  },
);

test('claims that are reserved on the close date are at the average rate too', () => {
  const book = inDollars('EUR', { model: 'paa' })
    .add('entity-configured', START, { entity: 'e', translation: 'average' })
    .add('fx-rate', START, dollar('1'))
    .add('fx-rate', '2021-07-01', dollar('2'))
    .sell(900, [row('coverage-units', END_1, 1)])
    .add('claim-reserve', END_1, { reserve: '2021', payments: [{ date: END_3, amount: 900 }] })
    .close(END_1)
    .book();
  expect(book.functional(END_1)).toMatchObject({ 'revenue.paa': -1350, 'expense.claims': 1350, 'lic.pv': -1800 });
});
