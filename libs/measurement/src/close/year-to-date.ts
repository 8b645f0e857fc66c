import { financialYearEnd, type IsoDate } from '@ledger17/kernel';
import type { GroupTerms } from '../events/event';
import type { Close } from '../group/state';
import { differencesBetween } from '../journal/differences';
import type { DraftEntry } from '../journal/entry';
import type { EntitySettings } from '../market/market';
import { firstOpenDay } from './period';

/** The interim close whose results this one replaces [B137]. */
export function supersededBy(
  date: IsoDate,
  last: Close | undefined,
  { interim, yearEnd }: EntitySettings,
): Close | undefined {
  const sameYear = last && financialYearEnd(last.effective, yearEnd) === financialYearEnd(date, yearEnd);
  return interim === 'year-to-date' && sameYear && last.close.yearToDate ? last : undefined;
}

/** What the year to date comes to, less what earlier closes of the year have posted. */
export function lessPosted(
  measured: DraftEntry[],
  superseded: Close,
  close: { id: string; date: IsoDate },
  terms: GroupTerms,
): DraftEntry[] {
  const posted = (superseded.close.yearToDate ?? []).map((entry) => ({
    ...entry,
    date: close.date,
    causes: [...entry.causes.slice(0, -1), close.id],
  }));
  return differencesBetween(measured, posted, terms.currency).map((entry) => {
    const date = firstOpenDay(entry.date, superseded.effective);
    return { ...entry, date, eventDate: entry.eventDate ?? (date === entry.date ? undefined : entry.date) };
  });
}
