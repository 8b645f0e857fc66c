import { dec, type Decimal, type IsoDate, laterOf, ONE, sumOf, within, ZERO } from '@ledger17/kernel';
import type { EventOf } from '../../events/event';
import { Fulfilment } from '../../valuation/fulfilment';
import type { Closing } from '../closing';
import type { Finance, Remaining } from '../liability';
import { stored } from '../measured';
import type { DatedAmount, SinceEstimate } from '../record';
import type { Business } from './before-recognition';
import type { Gaps } from './experience';
import { arisenAfter } from './gap';

/** What returns have added to the liability, on top of the standing estimate. */
export function addedByReturns(sinceEstimate: SinceEstimate | undefined): Decimal {
  return sumOf(sinceEstimate?.returns ?? [], ({ amount }) => amount);
}

/** The date of the period's last estimate of the fund. While investment components hold that, claims are only a risk. */
function reEstimatedOn({ coverage }: Closing): IsoDate | undefined {
  return coverage.revisions.findLast(
    ({ event, kinds, on }) =>
      !event.scenario &&
      (kinds.includes('investment-component') ||
        (kinds.includes('claim') && coverage.revised.total('investment-component', on).isZero())),
  )?.event.date;
}

/** What policyholders have drawn since the estimate, beyond what it expected, came out of the fund and its returns. */
function drawnFromFund(closing: Closing, business: Business, { settled, carried }: Gaps, estimated: IsoDate): Decimal {
  const kind = 'investment-component';
  if (estimated <= closing.coverage.start) return settled[kind];
  const settledSince = (date?: IsoDate): Decimal => arisenAfter(closing, business, kind, date).minus(carried[kind]);
  return within(settledSince(estimated), settledSince().plus(closing.period.opening.carried[kind]));
}

/** The interest and rate changes on the standing flows, from a date in the period to its close. */
function financeSince({ coverage, library, terms, policy, current, date }: Closing, start: IsoDate): Decimal {
  const flows = coverage.revised.with(coverage.revised.layers.filter(({ first }) => first <= start));
  const { curve } = library.inForce(terms.curve, start);
  const due = Fulfilment.from(policy, (kind) => flows.due(kind, { after: start, start, through: date }, curve));
  const atStart = Fulfilment.value(policy, flows, { after: start, at: start, curve });
  const moved = coverage.valueAtClose(flows, current).plus(due.of).minus(atStart);
  return moved.pv.plus(policy.riskAdjustmentInterest ? moved.ra : 0);
}

/** Contracts that leave take their share of what earlier returns added. */
function staying({ coverage }: Closing, { date, amount }: DatedAmount): DatedAmount {
  const shares = coverage.revisions.flatMap(({ event }) =>
    event.type === 'derecognition' && event.share !== undefined && event.date >= date ? [event.share] : [],
  );
  return { date, amount: stored(shares.reduce((left, share) => left.times(ONE.minus(share)), dec(amount))) };
}

function warnOfStaleEstimate(closing: Closing, returns: EventOf<'underlying-return'>[]): void {
  const unshared = returns.filter(({ entityShare }) => entityShare === undefined);
  const [first] = unshared;
  if (!first) return;
  const named = `"${first.id}"${unshared.length > 1 ? ` and ${unshared.length - 1} more` : ''}`;
  closing.warn(
    'return-without-estimate',
    `No estimate of what policyholders get from the fund allows for ${named}, so the margin takes the whole return of ${closing.money(sumOf(unshared, ({ amount }) => amount))}. Send a new estimate, or state "entityShare".`,
  );
}

/** Until the next estimate, the policyholders' share of a return moves the liability, in place of `finance` [B111]. */
export function returnsSinceEstimate(
  closing: Closing,
  finance: Decimal,
  business: Business,
  gaps: Gaps,
): SinceEstimate | undefined {
  const { coverage, period } = closing;
  if (coverage.hasEnded) return undefined;
  const { estimated: before = '', returns: earlier = [] } = period.opening.sinceEstimate ?? {};
  const estimated = laterOf(reEstimatedOn(closing) ?? '', before);
  const ahead = period.events('underlying-return').filter(({ date }) => date > estimated);
  warnOfStaleEstimate(closing, ahead);

  const shared = ahead.flatMap(({ date, amount, entityShare }) =>
    entityShare === undefined ? [] : [{ date, amount: dec(amount).minus(entityShare).toFixed() }],
  );
  const replaced = (): Decimal => (estimated > coverage.start ? financeSince(closing, estimated) : finance);
  const inPlaceOf = shared.length > 0 ? [{ date: closing.date, amount: replaced().neg().toFixed() }] : [];
  const standing = [...earlier.filter(({ date }) => date > estimated), ...shared, ...inPlaceOf];
  const drawn = standing.length > 0 ? drawnFromFund(closing, business, gaps, estimated) : ZERO;
  const returns = [...standing, { date: closing.date, amount: drawn.neg().toFixed() }]
    .map((each) => staying(closing, each))
    .filter(({ amount }) => amount !== '0');
  return estimated === '' && returns.length === 0 ? undefined : { estimated, returns };
}

/**
 * The margin takes all finance effects on remaining coverage but the return itself and the risk mitigated, so that the
 * finance expense equals those two. `added` is what returns add to the liability on top of the estimate.
 */
export function underlyingReturn(
  closing: Closing,
  { liability, margin }: Remaining,
  coverageFinance: Finance,
  added: Decimal,
): Remaining {
  const { period, sheet } = closing;
  const [returns, mitigations] = [period.events('underlying-return'), period.events('risk-mitigation')];
  const [fairValueChange, riskMitigated] = [
    sumOf(returns, (each) => each.amount),
    sumOf(mitigations, (each) => each.amount),
  ];
  const pv = liability.pv.plus(added);
  const entry = closing
    .entry('underlying-return', [...returns, ...mitigations])
    .explain({ fairValueChange, riskMitigated, finance: coverageFinance.exact });
  if (!added.isZero()) entry.explain({ addedSinceEstimate: added }).bring('lrc.pv', pv, 'finance.underlying');
  const kept = fairValueChange.plus(riskMitigated);
  const booked = coverageFinance.booked.plus(added.isZero() ? ZERO : entry.debited('finance.underlying'));
  return {
    liability: { ...liability, pv },
    margin: margin.absorb(entry, {
      exact: coverageFinance.exact.plus(added).minus(kept),
      credits: [['finance.underlying', booked.minus(sheet.round(kept))]],
    }),
  };
}
