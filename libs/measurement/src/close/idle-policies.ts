import type { Policy } from '../events/policy';
import type { Closing } from './closing';
import type { Reserve } from './record';
import type { Reserves } from './reserves';

/** Why a policy does nothing in this close, or less than its name says. */
type Idleness = (closing: Closing, reserves: Reserves) => string | false;

const needsOci: Idleness = ({ policy }) => !policy.oci && 'it needs policy "oci"';

const needsBusiness: Idleness = ({ coverage }, reserves) =>
  coverage.recognisedOn === undefined &&
  reserves.open().length > 0 &&
  'it is about remaining coverage, and the group has only incurred claims';

const either =
  (...causes: Idleness[]): Idleness =>
  (closing, reserves) =>
    causes.map((cause) => cause(closing, reserves)).find(Boolean) ?? false;

/** Under premium allocation, remaining coverage has a risk adjustment only in the onerous test. */
const needsOnerousTest: Idleness = ({ model, coverage, terms }) =>
  !model.hasCsm &&
  !coverage.hasRunOff &&
  (terms.side === 'held' || !coverage.latest.lists('claim')) &&
  'under premium allocation it serves only the onerous test, which needs contracts issued whose estimate lists claims';

const hasRisk = (reserves: Reserves, reserve: Reserve): boolean =>
  !reserves.outstanding(reserve).riskAdjustment.isZero();

const IDLENESS: Record<keyof Policy, Idleness> = {
  riskAdjustmentRatio: either(
    needsBusiness,
    needsOnerousTest,
    (_, reserves) =>
      reserves.open().some((reserve) => !hasRisk(reserves, reserve)) &&
      'it does not reach incurred claims, and a reserve states no "riskAdjustment" of its own',
  ),
  riskAdjustmentInterest: (closing, reserves) => {
    const withRisk = reserves.open().filter((reserve) => hasRisk(reserves, reserve));
    if (withRisk.length === 0) return either(needsBusiness, needsOnerousTest)(closing, reserves);
    const isStatic = withRisk.some((reserve) => !reserves.givesRiskRunOff(reserve));
    return isStatic && 'a reserve does not give the run-off of its risk adjustment in "riskReleased"';
  },
  riskAdjustmentInService: () => false,
  oci: ({ policy, model, period }, reserves) => {
    if (policy.discountClaims === false) return 'claims are not discounted, so rates change nothing';
    if (model.claimsLockIn !== 'none') return false;
    const returns = period.events('underlying-return');
    if (returns.length === 0)
      return reserves.open().length > 0 && 'under the variable fee it does not reach incurred claims';
    return returns.every(({ profitOrLoss }) => profitOrLoss === undefined) && 'no return states its "profitOrLoss"';
  },
  ociTaxRate: needsOci,
  ociMethod: either(needsOci, needsBusiness),
  creditingCurve: either(needsOci, needsBusiness),
  accretionCurve: needsBusiness,
  lockedIn: either(
    needsBusiness,
    ({ model, policy }) =>
      !model.hasCsm && !policy.accreteUnearned && 'under premium allocation it needs policy "accreteUnearned"',
  ),
  experience: needsBusiness,
  premiumExperience: needsBusiness,
  premiumExperienceToCsm: needsBusiness,
  acquisitionAmortisation: either(
    needsBusiness,
    ({ policy }) => policy.expenseAcquisition === true && 'the group expenses its acquisition flows',
  ),
  csmRelease: needsBusiness,
  discountCoverageUnits: needsBusiness,
  expenseAcquisition: () => false,
  accreteUnearned: needsBusiness,
  discountClaims: () => false,
};

/** The values that say what holds anyway. */
const DEFAULTS: Policy = {
  riskAdjustmentRatio: '0',
  ociTaxRate: '0',
  ociMethod: 'locked-in',
  lockedIn: 'average',
  experience: 'carried',
  premiumExperience: 'csm',
  acquisitionAmortisation: 'time',
  csmRelease: 'after-changes',
};

/** A policy takes effect, or the close says that it does not. So does a risk adjustment that nothing will release. */
export function warnOfIdlePolicies(closing: Closing, reserves: Reserves): void {
  for (const [name, idleness] of Object.entries(IDLENESS) as [keyof Policy, Idleness][]) {
    const chosen = closing.policy[name];
    const why = chosen !== undefined && chosen !== false && chosen !== DEFAULTS[name] && idleness(closing, reserves);
    if (why) closing.warn('policy-ignored', `Policy "${name}" is not applied in full: ${why}.`);
  }
  const bare = reserves.open().find((reserve) => reserves.outstanding(reserve).payments.length === 0);
  if (!bare) return;
  closing.warn(
    'risk-without-payments',
    `Reserve "${bare.reserve}" has no payments, so its risk adjustment stays until a new estimate clears it.`,
  );
}

/** Edition 1 knows only the closing rate. */
export function warnOfAverageRate(closing: Closing): void {
  const { settings, surroundings, terms } = closing;
  const functional = surroundings.market.functionalCurrency(terms.entity) ?? terms.currency;
  if (settings.translation !== 'average' || functional === terms.currency) return;
  closing.warn('policy-ignored', 'The entity translates at average rates, which this edition of the rules cannot do.');
}
