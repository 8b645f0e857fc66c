import { dec } from '@ledger17/kernel';
import type { Closing } from '../close/closing';
import { alone, withShare } from '../close/library';
import type { CurveShare } from '../close/record';
import { defaultShareOf, type Reserves, valueOf } from '../close/reserves';
import { forClaims, locksInEachReserve, reservesValue } from '../close/steps/claims/values';
import type { Posting } from '../close/worksheet';
import { EQUITY, type OpeningBalance } from './transition-margin';

type Listed = NonNullable<OpeningBalance['reserves']>[number];

/** The curves that it states, or that of its incurred date, or else the group's. */
function lockedInOf(
  closing: Closing,
  event: OpeningBalance,
  { reserve, incurred, incurredThrough, lockedIn }: Listed,
): CurveShare[] {
  const { library, terms, surroundings, coverage } = closing;
  if (lockedIn) {
    const add = (shares: CurveShare[], { date, weight }: (typeof lockedIn)[number]): CurveShare[] =>
      withShare(shares, library.refInForce(terms.curve, date), dec(weight));
    return lockedIn.reduce(add, []);
  }
  if (incurredThrough !== undefined) {
    const detail = `Reserve "${reserve}" is an accident period with no "lockedIn", so all of it locks in the curve of ${incurred}.`;
    closing.warn('one-curve-assumed', detail);
  }
  if (surroundings.market.findCurve(terms.curve, incurred)) return alone(library.refInForce(terms.curve, incurred));
  return event.beforeRecognition ? alone(library.refInForce(terms.curve, event.date)) : coverage.lockedIn;
}

export function openReserves(closing: Closing, event: OpeningBalance, entry: Posting, reserves: Reserves): void {
  const current = forClaims(closing, () => closing.current);
  for (const listed of event.reserves ?? []) {
    const { reserve, incurred, incurredThrough, nonPerformance } = listed;
    const lockedIn = locksInEachReserve(closing) ? lockedInOf(closing, event, listed) : undefined;
    const untouched = { paid: '0', recovered: '0' };
    const opened = { reserve, incurred, incurredThrough, source: event.id, since: event.date, ...untouched, lockedIn };
    const defaultShare =
      nonPerformance &&
      defaultShareOf(nonPerformance, valueOf(reserves.outstanding(opened).payments, event.date, current.curve));
    reserves.set({ ...opened, defaultShare });
  }
  for (const { incurred, amount } of event.claimsPaid ?? [])
    reserves.countPaid(closing.yearEndOf(incurred), dec(amount));
  const { pv, ra } = reservesValue(closing, reserves, event.date, () => current);
  entry.explain({ incurredClaims: pv }).bring('lic.pv', pv, EQUITY).bring('lic.ra', ra, EQUITY);
}
