import {
  addDays,
  addMonths,
  dateAt,
  dateParts,
  daysInMonth,
  financialYearEnd,
  isIsoDate,
  TICKS_PER_YEAR,
  ticksOf,
} from './dates';

test('a date is real, written in full, and within the range', () => {
  const real = ['2000-02-29', '2024-02-29', '1900-01-01', '2299-12-31'];
  const others = [
    '1900-02-29',
    '2100-02-29',
    '2021-04-31',
    '2021-00-01',
    '2021-13-01',
    '2021-01-00',
    '2021-1-1',
    '1899-12-31',
    '2300-01-01',
    '2021-01-01\n',
  ];
  expect([...real, ...others].filter(isIsoDate)).toEqual(real);
});

test.each([
  ['2021-01-31', 1, '2021-02-28'],
  ['2021-02-28', 1, '2021-03-31'],
  ['2021-01-30', 1, '2021-02-28'],
  ['2024-02-28', 12, '2025-02-28'],
  ['2023-02-28', 12, '2024-02-29'],
  ['2021-01-15', -13, '2019-12-15'],
])('%s and %d months is %s', (date, months, later) => {
  expect(addMonths(date, months)).toBe(later);
});

test('days are added across months, years and leap days', () => {
  expect([addDays('2021-12-31', 1), addDays('2024-03-01', -1)]).toEqual(['2022-01-01', '2024-02-29']);
});

test.each([
  ['2021-12-31', '12-31', '2021-12-31'],
  ['2021-07-01', '06-30', '2022-06-30'],
  ['2024-02-29', '02-28', '2024-02-29'],
  ['2024-03-01', '02-29', '2025-02-28'],
])('%s lies in the financial year that, ending on %s, ends on %s', (date, yearEnd, end) => {
  expect(financialYearEnd(date, yearEnd)).toBe(end);
});

test('every day is a whole tick, at its place in a month that is a twelfth of a year', () => {
  for (let date = '2023-01-01'; date < '2025-01-01'; date = addDays(date, 1)) {
    const [year, month, day] = dateParts(date);
    expect(Number.isInteger(ticksOf(date))).toBe(true);
    expect(ticksOf(date) / TICKS_PER_YEAR).toBeCloseTo(
      year + (month - 1 + (day - 1) / (daysInMonth(year, month) - 1)) / 12,
      10,
    );
  }
  expect(ticksOf('2021-12-31')).toBe(ticksOf('2022-01-01'));
});

test("an instant gives back its date, and a month's first day gives the day before", () => {
  const days = Array.from({ length: 800 }, (_, at) => addDays('2023-01-01', at));
  expect(days.map((day) => dateAt(ticksOf(day)))).toEqual(
    days.map((day) => (day.endsWith('-01') ? addDays(day, -1) : day)),
  );
});
