import { dec, type Decimal, minorUnits, sumOf, ticksOf, ZERO } from '@ledger17/kernel';
import {
  addedByReturns,
  type Close,
  FLOW_KINDS,
  fromScaledAmount,
  type GroupTerms,
  Library,
  type Line,
  measuredAccount,
  type Position,
  Reserves,
  sideOf,
  type Surroundings,
  toScaledAmount,
} from '@ledger17/measurement';
import type { BridgeFlow, LedgerFigures } from '@ledger17/solvency';
import { isUnder } from '../framework/sum-table';

/** So large that its measured value keeps every digit of a discount factor. */
const UNIT = '1000000000000000000';

/** The events whose flows and payments a close points to. */
export function sourcesOf({ layers, reserves }: Position): string[] {
  return [...layers, ...reserves].flatMap(({ source }) => source ?? []);
}

function coverageFlows({ close, effective }: Close, library: Library): BridgeFlow[] {
  const estimate = library.estimate(close.position.layers);
  return FLOW_KINDS.flatMap((kind) =>
    estimate
      .rows(kind)
      .filter(({ date }) => date > effective)
      .map(({ paidAt, amount }) => ({ kind, paidAt, amount: fromScaledAmount(amount) })),
  );
}

function claimFlows({ close }: Close, library: Library): BridgeFlow[] {
  const reserves = new Reserves(close.position, library, () => new Map());
  return reserves.open().flatMap((reserve) =>
    reserves.outstanding(reserve).payments.flatMap(({ date, amount }): BridgeFlow[] => {
      const [paidAt, { defaultShare }] = [ticksOf(date), reserve];
      const claim = { kind: 'claim' as const, paidAt, amount };
      return defaultShare ? [claim, { kind: 'non-performance', paidAt, amount: amount.times(defaultShare) }] : [claim];
    }),
  );
}

/** What returns have added since the last estimate is owed to policyholders, at its value on the close date. */
function returnFlows({ close, effective }: Close): BridgeFlow[] {
  const amount = addedByReturns(close.position.sinceEstimate);
  return amount.isZero() ? [] : [{ kind: 'investment-component', paidAt: ticksOf(effective), amount }];
}

function curveOf({ curve: ref }: Position, library: Library): ReturnType<Library['average']>['curve'] {
  return library.average(ref ? [{ ref, premiums: '0', count: 1 }] : []).curve;
}

function discountOf({ close, effective }: Close, library: Library): LedgerFigures['discountFactor'] {
  const curve = curveOf(close.position, library);
  const known = new Map<number, Decimal>();
  return (paidAt) => {
    const factor =
      known.get(paidAt) ?? curve.value([{ paidAt, amount: toScaledAmount(UNIT) }], ticksOf(effective)).div(UNIT);
    known.set(paidAt, factor);
    return factor;
  };
}

/** What the general model would hold for risk, measured as if the group were issued. */
function riskAdjustmentOf({ close, effective }: Close, { policy = {} }: GroupTerms, library: Library): Decimal {
  const estimate = library.estimate(close.position.layers);
  const curve = curveOf(close.position, library);
  const exposure = sumOf(['claim', 'expense', 'investment-component'] as const, (kind) =>
    estimate.value(kind, effective, effective, curve),
  );
  const listed = policy.riskAdjustmentInterest
    ? estimate.value('risk-adjustment', effective, effective, curve)
    : estimate.total('risk-adjustment', effective);
  return listed.plus(exposure.times(policy.riskAdjustmentRatio ?? 0));
}

function creditOn(balances: Line[], ...accounts: string[]): Decimal {
  return ZERO.minus(
    sumOf(balances, ({ account, amount }) => (isUnder(measuredAccount(account), ...accounts) ? amount : 0)),
  );
}

export function carryingAmountOf(balances: Line[]): Decimal {
  return creditOn(balances, 'lrc', 'lic', 'acquisition-asset');
}

/** One group at a close: its balances from the journal, and its flows from the events behind that close. */
export function ledgerFigures(terms: GroupTerms, close: Close, balances: Line[], books: Surroundings): LedgerFigures {
  const credit = (...accounts: string[]): Decimal => creditOn(balances, ...accounts);
  const library = new Library(books, close.event);
  const { position } = close.close;
  const { premium, acquisition, 'investment-component': repaid } = position.carried;
  const sign = sideOf(terms) === 'held' ? -1 : 1;
  let flows: BridgeFlow[] | undefined;
  return {
    date: close.effective,
    side: sideOf(terms),
    minorUnits: minorUnits(terms.currency),
    carryingAmount: carryingAmountOf(balances),
    acquisitionAsset: credit('acquisition-asset').neg(),
    csm: credit('lrc.csm'),
    riskAdjustment: credit('lrc.ra', 'lic.ra'),
    premiumAllocation:
      terms.model === 'paa'
        ? { remainingCoverage: credit('lrc'), riskAdjustment: riskAdjustmentOf(close, terms, library).times(sign) }
        : undefined,
    // Laid out only if a step needs them.
    get flows() {
      return (flows ??= [...coverageFlows(close, library), ...returnFlows(close)]);
    },
    incurredClaims: { flows: claimFlows(close, library), discounted: terms.policy?.discountClaims !== false },
    pastDue: dec(premium).minus(acquisition).minus(repaid).times(sign),
    discountFactor: discountOf(close, library),
  };
}
