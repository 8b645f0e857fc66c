import { END_1, END_2, END_3, opened, row, START, UNITS } from '../../../testing/book';

const reserve = (payments: [string, number | string][], more = {}) => ({
  reserve: 'r',
  payments: payments.map(([date, amount]) => ({ date, amount })),
  ...more,
});
/** Worth 200 at 10 % at the end of the first year. */
const TWO_PAYMENTS = reserve(
  [
    [END_2, 110],
    [END_3, 121],
  ],
  { riskAdjustment: '23.1' },
);
const reserved = (terms = {}) => opened(terms, '0.1').add('claim-reserve', END_1, TWO_PAYMENTS).close(END_1);

test('a reserve is an expense at its value on its date', () => {
  expect(reserved().book().posted('claims', END_1)).toEqual({
    'expense.claims': 223.1,
    'lic.pv': -200,
    'lic.ra': -23.1,
  });
});

test('a payment uses up the earliest amounts, and releases risk pro rata as past service', () => {
  const book = reserved().cash('claim-payment', END_2, 110, { reserve: 'r' }).close(END_2).book();
  expect(book.posted('claims', END_2)).toEqual({
    'lic.ra': 11,
    'expense.past-service': -11,
    'finance.interest': 20,
    'lic.pv': -20,
  });
  expect(book.at(END_2, 'lic.pv')).toBe(-110);
});

test('what is paid beyond the value of the reserve is an expense', () => {
  const book = reserved().cash('claim-payment', END_2, 300, { reserve: 'r' }).close(END_2).book();
  // 300, less 110 now and 121 in a year at 10 %, less the risk adjustment.
  expect([book.inYear(2022, 'expense.past-service'), book.at(END_2, 'lic')]).toEqual([56.9, 0]);
});

test('an overdue payment stays at face, and a new curve is a change of rates', () => {
  const book = reserved().curve(END_2, 0).close(END_2).book();
  expect(book.posted('claims', END_2)).toEqual({ 'finance.interest': 20, 'finance.rate-change': 11, 'lic.pv': -31 });
});

test('on one date a payment comes before a re-estimate, whatever their ids', () => {
  const script = reserved().add('claim-reserve', END_2, reserve([[END_3, 55]]));
  expect(script.cash('claim-payment', END_2, 110, { reserve: 'r' }).close(END_2).book().at(END_2, 'lic')).toBe(-50);
});

test("past service follows the entity's financial year, also for a reserve that was settled", () => {
  const script = opened().add('entity-configured', '2020-01-01', { entity: 'e', yearEnd: '06-30' });
  script
    .add('claim-reserve', START, reserve([[START, 5]]))
    .cash('claim-payment', '2021-02-01', 5, { reserve: 'r' })
    .close('2021-03-31');
  const book = script
    .add('claim-reserve', '2021-07-01', reserve([[END_2, 8]]))
    .close(END_1)
    .book();
  expect([book.at(END_1, 'expense.claims'), book.at(END_1, 'expense.past-service')]).toEqual([5, 8]);
});

test('an investment component comes out of remaining coverage, and may have any precision', () => {
  const script = opened().sell(100, [row('investment-component', END_1, 40), UNITS]);
  const book = script
    .add('claim-reserve', END_1, reserve([[END_2, 50]], { investmentComponent: '40.0004' }))
    .close(END_1)
    .book();
  expect(book.posted('claims', END_1)).toEqual({ 'expense.claims': 10, 'lrc.pv': 40, 'lic.pv': -50 });
  expect(book.warnings()).toEqual([]);
});

test('under premium allocation with OCI, each reserve locks in the curve of its incurred date [B133]', () => {
  const script = reserved({ model: 'paa', policy: { oci: true } }).curve(END_2, 0);
  const book = script
    .add('claim-reserve', END_2, reserve([[END_3, 500]], { reserve: 'later' }))
    .close(END_2)
    .book();
  expect([book.at(END_2, 'oci'), book.at(END_2, 'finance')]).toEqual([11, 20]);
});

test('a group that does not discount its claims has no finance expense on them [59(b)]', () => {
  const book = reserved({ model: 'paa', policy: { discountClaims: false } })
    .close(END_2)
    .book();
  expect([book.at(END_2, 'lic.pv'), book.at(END_2, 'finance')]).toEqual([-231, 0]);
});
