import { addMonths, sumOf } from '@ledger17/kernel';
import type { Closing } from '../close/closing';
import type { Measured } from '../close/measured';

// An opening balance holds no history. These say where that makes a loaded group differ from one booked from its start.

export function warnIfLoadedInMidYear(closing: Closing): void {
  const { settings, date } = closing;
  if (settings.interim !== 'year-to-date' || closing.yearEndOf(date) === date) return;
  closing.warn(
    'loaded-in-mid-year',
    `This year to date is measured from ${date}, not from its start [B137]. Load the group at the last year end instead.`,
  );
}

export function warnIfNoUnitsLeft(closing: Closing, { margin, kept }: Measured): void {
  const { coverage, sheet, date } = closing;
  const toRelease = margin.csm.plus(sumOf(kept.pools ?? [], ({ toEarn }) => toEarn));
  if (sheet.round(toRelease).isZero() || !coverage.hasEnded) return;
  closing.warn(
    'no-units-left',
    `There are no coverage units after ${date}, so the next close releases ${closing.money(toRelease)} at once.`,
  );
}

/** The business in an opening balance is not among the recognitions for which new business is refused. */
function warnIfBeyondCohort(closing: Closing): void {
  const first = closing.period.opening.recognisedOn;
  if (first === undefined) return;
  for (const { id, date } of closing.period.events('new-business')) {
    if (date <= addMonths(first, 12)) continue;
    closing.warn('beyond-cohort', `"${id}" is more than a year after the group's business of ${first} [22].`);
  }
}

function warnIfAmongLoadedBusiness(closing: Closing): void {
  const { period, coverage, surroundings, model } = closing;
  for (const { event, kinds } of coverage.revisions) {
    const isShared = event.type === 'derecognition' ? event.share !== undefined : !model.hasCsm && kinds.length > 0;
    if (!isShared) continue;
    const loaded = period.opening.layers.find(
      ({ source, last }) => event.date < last && surroundings.fact(source)?.event.type === 'opening-balance',
    );
    if (!loaded) continue;
    closing.warn(
      'applies-to-all-loaded',
      `"${event.id}" applies to all the business in "${loaded.source}", though some was recognised after ${event.date}.`,
    );
  }
}

/** For the closes that follow an opening balance. */
export function warnOfMissingHistory(closing: Closing): void {
  warnIfBeyondCohort(closing);
  warnIfAmongLoadedBusiness(closing);
}
