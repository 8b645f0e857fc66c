import { dec, Decimal, ZERO } from '@ledger17/kernel';
import { isNil } from '../../valuation/fixed-point';
import { areAllZero, asLiability, type ByKind, byKind } from '../by-kind';
import type { Closing } from '../closing';
import { absorbRise, type Remaining } from '../liability';
import type { Kept } from '../measured';
import { CARRIED_KINDS, type CarriedKind } from '../record';
import type { Revision } from '../revisions';
import type { Posting } from '../worksheet';

/** Actual less expected, divided into what this close settles and what it hands on. */
export interface Gaps {
  carried: ByKind;
  settled: ByKind;
  /** Where no policy divides them: the part of the settled premiums that is known to be for the period's own service. */
  forThePeriod: Decimal;
  /** Whether what is settled changes revenue, and makes no loss. */
  isAfterCover: boolean;
  /** The statements and cancellations behind what is settled. */
  causes: { id: string }[];
  kept: Kept;
}

export function revisionsListing({ coverage }: Closing, kind: CarriedKind): Revision[] {
  return coverage.revisions.filter(({ event, kinds }) => !event.scenario && kinds.includes(kind));
}

/** Edition 1 settles a gap by policy, with a new estimate of its kind, and once no estimate remains, even if it is just late. */
export function isSettledByRunOff(closing: Closing, kind: CarriedKind): boolean {
  const { coverage, policy } = closing;
  return coverage.hasRunOff || policy.experience === 'each-close' || revisionsListing(closing, kind).length > 0;
}

export function warnOfCarried(closing: Closing, kind: CarriedKind, gap: Decimal): void {
  if (closing.sheet.round(gap).isZero()) return;
  closing.warn(
    'experience-carried',
    `Actual less expected ${kind} flows of ${closing.money(gap)} are carried, not settled.`,
  );
}

export function gapsUntilRunOff(closing: Closing, gaps: ByKind): Gaps {
  const carried = byKind((kind) => (isSettledByRunOff(closing, kind) ? ZERO : gaps[kind]));
  for (const kind of CARRIED_KINDS) warnOfCarried(closing, kind, carried[kind]);
  const settled = byKind((kind) => (isSettledByRunOff(closing, kind) ? gaps[kind] : ZERO));
  return { carried, settled, forThePeriod: ZERO, isAfterCover: false, causes: [], kept: {} };
}

/** The part of a settled premium gap that is about current or past service, and so revenue [B96(a), B97(c)]. */
function premiumToRevenue({ policy }: Closing, { settled, forThePeriod }: Gaps): Decimal {
  const toCsm = policy.premiumExperienceToCsm ?? (policy.premiumExperience === 'revenue' ? 0 : 1);
  return settled.premium.times(dec(1).minus(toCsm)).plus(forThePeriod);
}

/** The rise in the liability that the settled gaps ask the margin to absorb. */
export function riseFromGaps(closing: Closing, gaps: Gaps): Decimal {
  const { settled } = gaps;
  return asLiability({ ...settled, premium: settled.premium.minus(premiumToRevenue(closing, gaps)) }).neg();
}

const settlesNothing = ({ settled, forThePeriod }: Gaps): boolean => areAllZero(settled) && isNil(forThePeriod);

function entryOf(closing: Closing, { settled, causes }: Gaps): Posting {
  const listing = closing.coverage.revisions.filter(({ kinds }) => CARRIED_KINDS.some((kind) => kinds.includes(kind)));
  return closing.entry('experience', [...listing.map(({ event }) => event), ...causes]).explain({
    premiumGap: settled.premium,
    acquisitionGap: settled.acquisition,
    investmentComponentGap: settled['investment-component'],
  });
}

/** Settles the gaps. After the end of cover, the margin's part stays in the liability for `experienceAfterCover`. */
export function experience(
  closing: Closing,
  { liability, margin }: Remaining,
  gaps: Gaps,
): Remaining & { waiting: Decimal } {
  if (settlesNothing(gaps)) return { liability, margin, waiting: ZERO };
  const { policy, sheet } = closing;
  const entry = entryOf(closing, gaps);
  const pv = liability.pv.minus(premiumToRevenue(closing, gaps));
  if (policy.premiumExperience === 'revenue' || policy.premiumExperienceToCsm !== undefined) {
    entry.bring('lrc.pv', pv, 'revenue.experience');
    entry.explainRates(() => ({ shareToCsm: dec(policy.premiumExperienceToCsm ?? 0) }));
  }
  if (!isNil(gaps.forThePeriod)) {
    entry.explain({ premiumsForThePeriod: gaps.forThePeriod }).bring('lrc.pv', pv, 'revenue.experience');
  }
  const [remaining, rise] = [{ liability: { ...liability, pv }, margin }, riseFromGaps(closing, gaps)];
  if (gaps.isAfterCover) return { ...remaining, waiting: rise.neg() };
  return { ...absorbRise(sheet, entry, remaining, { pv: rise }), waiting: ZERO };
}

/** With no service left to give, a gap can make no loss. The CSM takes what it can, and the rest comes off revenue. */
export function experienceAfterCover(closing: Closing, { liability, margin }: Remaining, gaps: Gaps): Remaining {
  if (!gaps.isAfterCover || settlesNothing(gaps)) return { liability, margin };
  const { sheet } = closing;
  const [entry, rise] = [entryOf(closing, gaps), riseFromGaps(closing, gaps)];
  if (margin.eitherSign || rise.lte(0)) return absorbRise(sheet, entry, { liability, margin }, { pv: rise });
  const pv = liability.pv.plus(rise);
  const booked = Decimal.min(sheet.round(pv).minus(sheet.credit('lrc.pv')), sheet.credit('lrc.csm'));
  const absorbed = margin.absorb(entry, { exact: Decimal.min(rise, margin.csm), credits: [['lrc.pv', booked]] });
  entry.bring('lrc.pv', pv, 'revenue.experience');
  return { liability: { ...liability, pv }, margin: absorbed };
}
