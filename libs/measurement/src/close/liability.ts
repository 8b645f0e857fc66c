import { type Decimal, ZERO } from '@ledger17/kernel';
import type { Margin, Rise } from './margin';
import type { Posting, Worksheet } from './worksheet';

/** The unrounded values of `lrc.pv` and `lrc.ra`, part of the way through a close. */
export interface Liability {
  pv: Decimal;
  ra: Decimal;
}

/** Remaining coverage under the general model or the variable fee, as one step hands it to the next. */
export interface Remaining {
  liability: Liability;
  margin: Margin;
}

/** What a step added to the finance expense on remaining coverage: unrounded, and as it is booked. */
export interface Finance {
  exact: Decimal;
  booked: Decimal;
}

/** Moves the liability on, and lets the margin absorb the rise. */
export function absorbRise(
  sheet: Worksheet,
  entry: Posting,
  { liability, margin }: Remaining,
  { pv = ZERO, ra = ZERO }: Partial<Liability>,
): Remaining {
  const raised = { pv: liability.pv.plus(pv), ra: liability.ra.plus(ra) };
  const rise: Rise = {
    exact: pv.plus(ra),
    credits: [
      ['lrc.pv', sheet.round(raised.pv).minus(sheet.credit('lrc.pv'))],
      ['lrc.ra', sheet.round(raised.ra).minus(sheet.credit('lrc.ra'))],
    ],
  };
  return { liability: raised, margin: margin.absorb(entry, rise) };
}
