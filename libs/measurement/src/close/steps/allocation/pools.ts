import { dec, Decimal, type IsoDate, ONE, shareOf, sumOf, ZERO } from '@ledger17/kernel';
import { BEFORE_ALL, type Estimate } from '../../../valuation/estimate';
import { asConsideration, type ByKind, byKind, recordedByKind } from '../../by-kind';
import type { Closing } from '../../closing';
import { periodShare, type Rolled } from '../../coverage';
import { growth } from '../../library';
import type { Margin } from '../../margin';
import type { Pool } from '../../record';
import type { Revision } from '../../revisions';
import { acquisitionAmortisation } from '../acquisition';
import { gapsBetween } from '../actuals';
import { payForDerecognition } from '../changes';
import { gapsUntilRunOff, isSettledByRunOff } from '../experience';
import { unwindingOf } from '../interest-and-release';
import { bookLoss, onerousTest } from './onerous-test';
import {
  type AllocatePremiums,
  bookEarning,
  deferredAcquisition,
  earningCurve,
  stillToReceive,
  toEarnOf,
} from './unearned';

// Premium allocation under edition 1. Every change is earned after the close, and the whole group amortises as one.

interface OpenPool extends Omit<Pool, 'toEarn'> {
  /** Units up to this date were provided in earlier periods. */
  after: IsoDate;
  toEarn: Decimal;
}

/** The gaps, apart from the cash beyond all that was expected, which is no early payment and counts at once. */
export interface Counted {
  carried: ByKind;
  surplus: ByKind;
}

export function countSurplus({ date }: Closing, { carried, surplus }: Counted, estimate: Estimate): Counted {
  const gaps = byKind((kind) => carried[kind].plus(surplus[kind]));
  const beyond = byKind((kind) => Decimal.max(gaps[kind].minus(Decimal.max(estimate.total(kind, date), 0)), 0));
  return { carried: byKind((kind) => gaps[kind].minus(beyond[kind])), surplus: beyond };
}

/** The premiums that a group has still to earn, in pools that each follow their own coverage units [B126]. */
class Pools {
  earned = ZERO;
  pools: OpenPool[];

  constructor(
    private readonly closing: Closing,
    tranches: readonly Rolled[],
  ) {
    const { period, date } = closing;
    const after = period.after ?? date;
    const accreted = growth(earningCurve(closing).curve, after, date);
    const arrivals = tranches.flatMap((tranche): OpenPool[] => {
      const { event, start: recognised } = tranche;
      return event
        ? [{ source: event.id, recognised, after: BEFORE_ALL, toEarn: toEarnOf(closing, tranche, event) }]
        : [];
    });
    this.pools = [
      ...period.opening.pools.map((pool) => ({ ...pool, after, toEarn: accreted.times(pool.toEarn) })),
      ...arrivals,
    ];
  }

  get total(): Decimal {
    return sumOf(this.pools, (pool) => pool.toEarn);
  }

  get size(): Decimal {
    return sumOf(this.pools, (pool) => pool.toEarn.abs());
  }

  /** Shares an amount among pools by their size. With no pool to take it, its coverage is over and it is earned. */
  add(amount: Decimal, pools: OpenPool[] = this.pools): void {
    if (pools.length === 0) this.earned = this.earned.plus(amount);
    const size = sumOf(pools, (pool) => pool.toEarn.abs());
    for (const pool of pools) {
      pool.toEarn = pool.toEarn.plus(amount.times(shareOf(pool.toEarn.abs(), size, ONE.div(pools.length))));
    }
  }

  addSurplus(before: Counted, estimate: Estimate): Counted {
    const after = countSurplus(this.closing, before, estimate);
    this.add(asConsideration(after.surplus).minus(asConsideration(before.surplus)));
    return after;
  }

  /** Earns the period's units, and gives its share of the premiums. Units cannot say that: each pool has its own scale. */
  earnPeriod(): Decimal {
    const { coverage, library, date } = this.closing;
    const atStart = this.size;
    this.earn((pool) => {
      const future = library.unitsAfter(coverage.expected, pool, date);
      return periodShare(library.unitsAfter(coverage.expected, pool, pool.after).minus(future), future);
    });
    return shareOf(atStart.minus(this.size), atStart, coverage.expectedShare());
  }

  revise({ event, kinds, before, after }: Revision): void {
    const { closing } = this;
    const change = stillToReceive(closing, after).minus(stillToReceive(closing, before));
    const isCovered = (pool: OpenPool): boolean => pool.recognised <= event.date;
    let covered = this.pools.filter(isCovered);
    if (event.type === 'derecognition') {
      this.earn((pool) => (isCovered(pool) ? dec(event.share ?? 0) : ZERO));
      this.earned = this.earned.plus(change).minus(payForDerecognition(closing, event));
      return;
    }
    if (kinds.includes('coverage-units')) {
      const recognised = after.layers.find(({ source }) => source === event.id)?.last ?? event.date;
      const merged = {
        source: event.id,
        recognised,
        after: closing.date,
        toEarn: sumOf(covered, (pool) => pool.toEarn),
      };
      this.pools = [...this.pools.filter((pool) => !isCovered(pool)), merged];
      covered = [merged];
    }
    this.add(change, covered);
  }

  earnWhatHasNoUnits(): void {
    const { coverage, library, date } = this.closing;
    const isOver = (pool: OpenPool): boolean => library.unitsAfter(coverage.latest, pool, date).lte(0);
    this.earn((pool) => (isOver(pool) ? ONE : ZERO));
    this.pools = this.pools.filter((pool) => !isOver(pool));
  }

  private earn(shareFor: (pool: OpenPool) => Decimal): void {
    for (const pool of this.pools) {
      const amount = pool.toEarn.times(shareFor(pool));
      this.earned = this.earned.plus(amount);
      pool.toEarn = pool.toEarn.minus(amount);
    }
  }
}

/** The whole change in the loss is dated by the period's last new business, if it has any. */
function lossOfPeriod(closing: Closing, margin: Margin, carried: ByKind, shareEarned: Decimal): Margin {
  if (margin.eitherSign) return margin;
  const test = onerousTest(closing, carried);
  const released = closing.sheet.round(margin.loss.times(shareEarned));
  const change = test.loss.minus(margin.loss).plus(released);
  bookLoss(closing, test, released, shareEarned);
  const arrival = closing.period.events('new-business').at(-1);
  return arrival
    ? margin.become(test.loss.neg(), { released }, [{ date: arrival.date, amount: change.neg(), loss: change }])
    : margin.become(test.loss.neg(), { released, changed: change });
}

export const allocateByPool: AllocatePremiums = (closing, { tranches, actuals, acquisition }, margin) => {
  const { coverage, period, policy } = closing;
  const pools = new Pools(closing, tranches);
  const opening = {
    carried: gapsBetween(closing, actuals, unwindingOf(closing, tranches, []).due.of),
    surplus: recordedByKind(period.opening.surplus),
  };
  const asExpected = pools.addSurplus(opening, coverage.expected);
  const shareEarned = pools.earnPeriod();
  for (const revision of coverage.revisions) pools.revise(revision);
  const gaps = gapsUntilRunOff(closing, asExpected.carried);
  pools.add(asConsideration(gaps.settled));
  const unsettled = byKind((kind) => (isSettledByRunOff(closing, kind) ? ZERO : asExpected.surplus[kind]));
  const { carried, surplus } = pools.addSurplus({ carried: gaps.carried, surplus: unsettled }, coverage.latest);
  pools.earnWhatHasNoUnits();

  const unearned = { stillToEarn: pools.total, gaps: carried, deferred: deferredAcquisition(closing, acquisition) };
  bookEarning(closing, pools.earned, unearned, policy.accreteUnearned === true);
  const amortised = policy.expenseAcquisition
    ? acquisition
    : acquisitionAmortisation(closing, acquisition, carried, 'lrc.unearned');
  return {
    margin: lossOfPeriod(closing, margin, carried, shareEarned),
    carried,
    surplus,
    acquisition: amortised,
    kept: { pools: pools.pools.map(({ after, toEarn, ...pool }) => ({ ...pool, toEarn: toEarn.toFixed() })) },
  };
};
