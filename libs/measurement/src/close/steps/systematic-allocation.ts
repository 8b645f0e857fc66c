import { addMonths, dec, type Decimal, type IsoDate, sumOf, ZERO } from '@ledger17/kernel';
import type { Policy } from '../../events/policy';
import type { Estimate } from '../../valuation/estimate';
import { Fulfilment } from '../../valuation/fulfilment';
import { rootNear } from '../../valuation/root';
import type { Closing } from '../closing';
import type { Tranche } from '../coverage';
import { alone, growth } from '../library';
import type { CurveShare, Position } from '../record';
import { isFinancial } from '../revisions';
import type { Change } from './valued-changes';

// Both methods of B132(a) spread the expected finance expense at a constant spread over a base curve. The base of the
// effective yield is zero; that of the projected crediting rate is the curve of the rates to be credited.

export type Allocation = NonNullable<Position['allocation']>;
type Flows = Pick<Tranche, 'estimate' | 'after' | 'start'>;

export function allocatesSystematically({ policy = {} }: { policy?: Policy }): boolean {
  return policy.oci === true && (policy.ociMethod === 'effective-yield' || policy.ociMethod === 'crediting-rate');
}

function baseOn({ policy, terms, library }: Closing, date: IsoDate): CurveShare[] {
  if (policy.ociMethod !== 'crediting-rate') return [];
  return alone(library.refInForce(policy.creditingCurve ?? policy.accretionCurve ?? terms.curve, date));
}

function valueOn(closing: Closing, { estimate, after, start }: Flows, { base, spread }: Allocation): Decimal {
  const { curve } = closing.library.average(base, dec(spread));
  return Fulfilment.value(closing.policy, estimate, { after, at: start, curve }).pv;
}

function laterFlows({ date }: Closing, estimate: Estimate): Flows {
  return { estimate, after: date, start: date };
}

export function onLockedInCurve({ coverage }: Closing): Allocation {
  return { base: coverage.lockedIn, spread: '0' };
}

/** The spread at which the flows are worth `amount`. Without one, the locked-in curve serves. */
function solve(closing: Closing, flows: Flows, amount: Decimal): Allocation {
  const base = baseOn(closing, flows.start);
  const yearly = (shares: CurveShare[]): Decimal =>
    growth(closing.library.average(shares).curve, flows.start, addMonths(flows.start, 12)).ln();
  const guess = yearly(closing.coverage.lockedIn).minus(yearly(base)).toDecimalPlaces(22);
  const spread = rootNear(guess, (trial) => valueOn(closing, flows, { base, spread: trial.toFixed() }).minus(amount));
  if (spread) return { base, spread: spread.toFixed() };
  closing.warn(
    'no-constant-rate',
    `No constant rate fits the flows on ${flows.start}, so OCI follows the locked-in curve.`,
  );
  return onLockedInCurve(closing);
}

/** The rate for the periods to come, and the value of the later flows at that rate. */
export interface Allocated {
  allocation?: Allocation;
  value: Decimal;
}

export function allocateFrom(closing: Closing, amount: Decimal): Allocated {
  if (closing.coverage.hasRunOff) return { value: ZERO };
  const flows = laterFlows(closing, closing.coverage.latest);
  const allocation = solve(closing, flows, amount);
  return { allocation, value: valueOn(closing, flows, allocation) };
}

/** The present value as profit or loss has recognised it. A financial change moves the rate, and is spread by that. */
export function allocatedValue(closing: Closing, changes: readonly Change[]): Allocated | undefined {
  if (!allocatesSystematically(closing)) return undefined;
  const rolled = sumOf(closing.coverage.tranches, (tranche) => {
    const { estimate, after, start, valuedOn } = tranche;
    const initial = (): Decimal =>
      Fulfilment.value(closing.policy, estimate, { after, at: start, curve: valuedOn.curve }).pv;
    const allocation = tranche.event ? solve(closing, tranche, initial()) : closing.period.opening.allocation;
    return allocation ? valueOn(closing, laterFlows(closing, estimate), allocation) : 0;
  });
  const changed = sumOf(changes, ({ revision, later, due }) => (isFinancial(revision) ? due.pv.neg() : later.pv));
  return allocateFrom(closing, rolled.plus(changed));
}
