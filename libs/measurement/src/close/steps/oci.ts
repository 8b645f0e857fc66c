import { compareBytewise, dec, type Decimal, sumOf, ZERO } from '@ledger17/kernel';
import type { Closing } from '../closing';
import { alone, type NamedCurve } from '../library';
import type { CurveShare, Reserve } from '../record';
import type { Reserves } from '../reserves';
import type { Posting } from '../worksheet';
import { forClaims, reservesValue } from './claims/values';

/** The current value of incurred claims less their value on the curve that profit or loss uses [B72(e), B133]. */
export function claimsInOci(closing: Closing, reserves: Reserves, ofGroup = closing.coverage.lockedIn): Decimal {
  const lockedIn = ({ lockedIn: own = ofGroup }: Reserve): NamedCurve =>
    forClaims(closing, () => closing.library.average(own));
  const current = forClaims(closing, () => closing.current);
  const now = reservesValue(closing, reserves, closing.date, () => current);
  const then = reservesValue(closing, reserves, closing.date, lockedIn);
  return now.pv.minus(then.pv).plus(now.ra.minus(then.ra));
}

/** The same for remaining coverage, given the present value that profit or loss has recognised. */
export function coverageInOci({ coverage, current, lockedIn, policy }: Closing, recognised?: Decimal): Decimal {
  const [now, then] = [
    coverage.valueAtClose(coverage.latest, current),
    coverage.valueAtClose(coverage.latest, lockedIn),
  ];
  return now.pv.minus(recognised ?? then.pv).plus(policy.riskAdjustmentInterest ? now.ra.minus(then.ra) : 0);
}

export function postOci(
  closing: Closing,
  entry: Posting,
  accumulated: Decimal,
  against: 'finance.oci-transfer' | 'equity.transition',
): void {
  const { policy, sheet } = closing;
  entry.explain({ accumulated }).bring('oci.finance', accumulated.neg(), against);
  entry.bring('oci.tax', sheet.debit('oci.finance').times(policy.ociTaxRate ?? 0), 'deferred-tax');
  entry.explainRates(() => ({ taxRate: policy.ociTaxRate === undefined ? undefined : dec(policy.ociTaxRate) }));
}

/** All that rates can move. */
function valueAtCurrentRates(closing: Closing, reserves: Reserves): Decimal {
  const { coverage, model, policy, current, date } = closing;
  const values = [
    reservesValue(closing, reserves, date, () => forClaims(closing, () => current)),
    ...(model.hasCsm ? [coverage.valueAtClose(coverage.latest, current)] : []),
  ];
  return sumOf(values, ({ pv, ra }) => pv.plus(policy.riskAdjustmentInterest ? ra : 0));
}

function transferToOci(
  closing: Closing,
  onCoverage: Decimal,
  onClaims: Decimal,
  lockedIn: CurveShare[],
  reserves: Reserves,
): void {
  const curves = { current: closing.current.refs, lockedIn: lockedIn.map(({ ref }) => ref) };
  const entry = closing.entry('oci').explain({ onCoverage, onClaims }, curves);
  entry.explainRates(() => {
    const now = valueAtCurrentRates(closing, reserves);
    return { valueAtCurrentRates: now, valueAtLockedInRates: now.minus(onCoverage).minus(onClaims) };
  });
  postOci(closing, entry, onCoverage.plus(onClaims), 'finance.oci-transfer');
}

/** Accumulated OCI is the difference that rates have made since they were locked in [88(b)]. */
export function lockedInOci(closing: Closing, reserves: Reserves, recognised: Decimal | undefined): void {
  if (!closing.policy.oci) return;
  transferToOci(
    closing,
    coverageInOci(closing, recognised),
    claimsInOci(closing, reserves),
    closing.coverage.lockedIn,
    reserves,
  );
}

/** The same where only incurred claims have any: each on its own curve, or else on `ofGroup`. */
export function claimsOci(closing: Closing, reserves: Reserves, ofGroup: CurveShare[] = []): void {
  if (!closing.policy.oci) return;
  const lockedIn = [...ofGroup, ...reserves.open().flatMap((each) => each.lockedIn ?? [])];
  transferToOci(closing, ZERO, claimsInOci(closing, reserves, ofGroup), lockedIn, reserves);
}

/** Until a group has business, it locks in the curve of its first claim [B131]. */
export function curveOfFirstClaim(closing: Closing, reserves: Reserves): CurveShare[] | undefined {
  const { period, library, terms, policy, model } = closing;
  if (!policy.oci || model.claimsLockIn !== 'group') return undefined;
  if (period.opening.claimsLockedIn) return period.opening.claimsLockedIn;
  const [first] = [...reserves.open(), ...reserves.settled()]
    .filter(({ source }) => source !== undefined)
    .sort((a, b) => compareBytewise(a.incurred, b.incurred));
  if (!first) return undefined;
  const reported = period.events('claim-reserve')[0]?.date ?? closing.date;
  return alone(library.refInForce(terms.curve, library.firstWithCurve(terms.curve, first.incurred, reported)));
}

/** Profit or loss shows the same finance expense as it shows income on the underlying items [89(b), B134]. */
export function bookYieldOci(closing: Closing): void {
  if (!closing.policy.oci) return;
  const returns = closing.period.events('underlying-return');
  const fairValueChange = sumOf(returns, ({ amount }) => amount);
  const inProfitOrLoss = sumOf(returns, ({ amount, profitOrLoss }) => profitOrLoss ?? amount);
  const accumulated = closing.sheet.debit('oci.finance').plus(fairValueChange).minus(inProfitOrLoss);
  const entry = closing.entry('oci', returns).explain({ fairValueChange, inProfitOrLoss });
  postOci(closing, entry, closing.coverage.hasRunOff ? ZERO : accumulated, 'finance.oci-transfer');
}
