/** A calendar date, `YYYY-MM-DD`. Dates of this form sort as text. */
export type IsoDate = string;

export const FIRST_YEAR = 1900;
export const LAST_YEAR = 2299;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && leap ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0);
}

export function dateParts(date: IsoDate): [year: number, month: number, day: number] {
  return [Number(date.slice(0, 4)), Number(date.slice(5, 7)), Number(date.slice(8, 10))];
}

export function isoDate(year: number, month: number, day: number): IsoDate {
  return `${year}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

export function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;
  const [year, month, day] = dateParts(text);
  return year >= FIRST_YEAR && year <= LAST_YEAR && day >= 1 && day <= daysInMonth(year, month);
}

export function endOfMonth(date: IsoDate): IsoDate {
  const [year, month] = dateParts(date);
  return isoDate(year, month, daysInMonth(year, month));
}

/** The same day some months on. A month's last day stays a last day, and a day that the month lacks becomes one. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const [year, month, day] = dateParts(date);
  const index = year * 12 + month - 1 + months;
  const [newYear, newMonth] = [Math.floor(index / 12), (index % 12) + 1];
  const lastDay = daysInMonth(newYear, newMonth);
  return isoDate(newYear, newMonth, day === daysInMonth(year, month) ? lastDay : Math.min(day, lastDay));
}

export function addDays(date: IsoDate, days: number): IsoDate {
  const [year, month, day] = dateParts(date);
  return new Date(Date.UTC(year, month - 1, day + days)).toISOString().slice(0, 10);
}

export function laterOf(first: IsoDate, second: IsoDate): IsoDate {
  return first > second ? first : second;
}

export function earlierOf(first: IsoDate, second: IsoDate): IsoDate {
  return first < second ? first : second;
}

/** The last day of the financial year that holds `date`. `yearEnd` is `MM-DD`; February's end follows leap years. */
export function financialYearEnd(date: IsoDate, yearEnd: string): IsoDate {
  const [month, day] = [Number(yearEnd.slice(0, 2)), Number(yearEnd.slice(3))];
  const endIn = (year: number): IsoDate => isoDate(year, month, month === 2 && day >= 28 ? daysInMonth(year, 2) : day);
  const [year] = dateParts(date);
  return date <= endIn(year) ? endIn(year) : endIn(year + 1);
}

/** 27 x 28 x 29 x 30 over their common factors: the smallest month in which every day falls on a whole tick. */
const TICKS_PER_MONTH = 109_620;
export const TICKS_PER_YEAR = 12 * TICKS_PER_MONTH;

/**
 * A date as an instant for discounting, in exact whole ticks. Every month is a twelfth of a year, so the last day of
 * one month and the first of the next are the same instant.
 */
export function ticksOf(date: IsoDate): number {
  const [year, month, day] = dateParts(date);
  return (year * 12 + month - 1) * TICKS_PER_MONTH + ((day - 1) * TICKS_PER_MONTH) / (daysInMonth(year, month) - 1);
}

/** The date at an instant that `ticksOf` gave. Between two months, it is the last day of the earlier one. */
export function dateAt(ticks: number): IsoDate {
  const index = Math.ceil(ticks / TICKS_PER_MONTH) - 1;
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  const day = 1 + ((ticks - index * TICKS_PER_MONTH) * (daysInMonth(year, month) - 1)) / TICKS_PER_MONTH;
  return isoDate(year, month, Math.round(day));
}

export function daysBetween(first: IsoDate, second: IsoDate): number {
  return (Date.parse(second) - Date.parse(first)) / 86_400_000;
}
