import { addMonths, dec, Decimal, type IsoDate, ONE, shareOf, sumOf, ZERO } from '@ledger17/kernel';
import { BEFORE_ALL, type Estimate } from '../../valuation/estimate';
import type { Closing } from '../closing';
import { periodShare, type Rolled } from '../coverage';
import { growth, type NamedCurve } from '../library';
import { CARRIED_KINDS, type Pool } from '../record';
import type { Revision } from '../revisions';
import { payForDerecognition } from './changes';
import { isSettled, settleGaps } from './experience';
import { forClaims } from './incurred-claims';
import { setExpectedAgainstActual } from './interest-and-release';
import { countSurplus } from './surplus';

interface OpenPool extends Omit<Pool, 'toEarn'> {
  /** Units up to this date were provided in earlier periods. */
  after: IsoDate;
  toEarn: Decimal;
}

/** The curve on which premiums count: none, unless there is a significant financing component [56]. */
export function earningCurve(closing: Closing): NamedCurve {
  return closing.policy.accreteUnearned ? closing.lockedIn : closing.library.average([]);
}

export function stillToReceive(closing: Closing, estimate: Estimate): Decimal {
  return closing.coverage.valueAtClose(estimate, earningCurve(closing)).consideration;
}

function newPool(closing: Closing, { estimate, event, start }: Rolled): OpenPool[] {
  if (!event) return [];
  if ((estimate.lastDate('coverage-units') ?? start) > addMonths(start, 12)) {
    closing.warn(
      'coverage-over-a-year',
      `"${event.id}" covers more than a year, so its eligibility must be shown [53(a)].`,
    );
  }
  const { curve } = earningCurve(closing);
  const valueOf = (kind: 'premium' | 'investment-component'): Decimal => estimate.value(kind, BEFORE_ALL, start, curve);
  const expected = valueOf('premium')
    .minus(valueOf('investment-component'))
    .plus(event.price ?? 0);
  return [
    {
      source: event.id,
      recognised: start,
      after: BEFORE_ALL,
      toEarn: expected.times(growth(curve, start, closing.date)),
    },
  ];
}

/** The premiums that a group has still to earn, in pools that each follow their own coverage units [B126]. */
class Unearned {
  earned = ZERO;
  pools: OpenPool[];

  constructor(private readonly closing: Closing) {
    const { period, tranches, date } = closing;
    const after = period.after ?? date;
    const accreted = growth(earningCurve(closing).curve, after, date);
    const opening = period.opening.pools.map((pool) => ({ ...pool, after, toEarn: accreted.times(pool.toEarn) }));
    this.pools = [...opening, ...tranches.flatMap((tranche) => newPool(closing, tranche))];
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

  earn(shareFor: (pool: OpenPool) => Decimal): void {
    for (const pool of this.pools) {
      const amount = pool.toEarn.times(shareFor(pool));
      this.earned = this.earned.plus(amount);
      pool.toEarn = pool.toEarn.minus(amount);
    }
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
}

function earnPremiums(closing: Closing): Unearned {
  const { expected, latest, revisions } = closing.coverage;
  const { library } = closing;
  const unearned = new Unearned(closing);
  unearned.add(countSurplus(closing, expected));
  const atStart = unearned.size;
  unearned.earn((pool) => {
    const future = library.unitsAfter(expected, pool, closing.date);
    return periodShare(library.unitsAfter(expected, pool, pool.after).minus(future), future);
  });
  closing.shareEarned = shareOf(atStart.minus(unearned.size), atStart, closing.coverage.expectedShare());
  for (const revision of revisions) unearned.revise(revision);
  const gaps = settleGaps(closing);
  unearned.add(gaps.premium.minus(gaps['investment-component']));
  for (const kind of CARRIED_KINDS) if (isSettled(closing, kind)) closing.surplus[kind] = ZERO;
  unearned.add(countSurplus(closing, latest));
  const isOver = (pool: OpenPool): boolean => library.unitsAfter(latest, pool, closing.date).lte(0);
  unearned.earn((pool) => (isOver(pool) ? ONE : ZERO));
  unearned.pools = unearned.pools.filter((pool) => !isOver(pool));
  return unearned;
}

/** Acquisition flows paid and not yet amortised, which `lrc.unearned` is net of [55(a)(ii)]. */
export function deferredAcquisition({ policy, acquisition, sheet }: Closing): Decimal {
  return policy.expenseAcquisition ? ZERO : acquisition.paid.minus(sheet.round(acquisition.amortised));
}

/** The carrying amount that premiums still to earn come to, with its parts. */
export function unearnedFrom(
  closing: Closing,
  stillToEarn: Decimal,
): Record<'balance' | 'stillExpected' | 'carried', Decimal> {
  const stillExpected = stillToReceive(closing, closing.coverage.latest);
  const carried = closing.carried.premium.minus(closing.carried['investment-component']);
  const received = closing.sheet.round(stillToEarn.minus(stillExpected).plus(carried));
  return { balance: received.minus(deferredAcquisition(closing)), stillExpected, carried };
}

export function premiumAllocation(closing: Closing): void {
  setExpectedAgainstActual(closing, closing.total('due'));
  const { earned, pools, total: stillToEarn } = earnPremiums(closing);
  closing.kept.pools = pools.map(({ after, toEarn, ...pool }) => ({ ...pool, toEarn: toEarn.toFixed() }));

  const { balance, stillExpected, carried } = unearnedFrom(closing, stillToEarn);
  const entry = closing
    .entry(
      'premium-allocation',
      closing.coverage.revisions.map(({ event }) => event),
    )
    .explain({ earned, stillToEarn, stillExpected, carried });
  if (closing.policy.accreteUnearned) {
    entry.post('lrc.unearned', 'revenue.paa', earned);
    closing
      .entry('interest')
      .explain({ balance }, { lockedIn: closing.lockedIn.refs })
      .bring('lrc.unearned', balance, 'finance.interest');
  } else {
    entry.bring('lrc.unearned', balance, 'revenue.paa');
  }
}

/** Where the estimate lists claims, the excess of the remaining fulfilment cash flows over the unearned amount [57]. */
export function excessOverUnearned(closing: Closing): { loss: Decimal; fulfilment: Decimal } {
  const { coverage } = closing;
  const { pv, ra } = coverage.valueAtClose(
    coverage.latest,
    forClaims(closing, () => closing.current),
  );
  const fulfilment = pv.plus(ra).plus(closing.carriedLiability);
  const listsClaims = coverage.latest.layers.some(({ kinds }) => kinds.includes('claim'));
  const excess = closing.sheet.round(fulfilment).minus(closing.sheet.credit('lrc.unearned'));
  return { fulfilment, loss: listsClaims && !closing.margin.eitherSign ? Decimal.max(excess, 0) : ZERO };
}

/** The loss of earlier periods runs off as premiums are earned; what it takes beyond that is a new loss or a reversal [58]. */
export function onerousTest(closing: Closing): void {
  const { margin, sheet } = closing;
  if (margin.eitherSign) return;
  const { loss, fulfilment } = excessOverUnearned(closing);
  const released = sheet.round(margin.loss.times(closing.shareEarned));
  const change = loss.minus(margin.loss).plus(released);
  const arrival = closing.period.events('new-business').at(-1);
  if (arrival) margin.additions.push({ date: arrival.date, amount: change.neg(), loss: change });
  Object.assign(margin.moved, { released, changed: arrival ? ZERO : change });
  margin.value = loss.neg();
  closing
    .entry('onerous-test')
    .explain(
      { fulfilment, unearned: sheet.credit('lrc.unearned') },
      { current: forClaims(closing, () => closing.current).refs },
    )
    .post('lrc.loss-component', 'expense.loss-component', released)
    .bring('lrc.loss-component', loss, 'expense.onerous');
}
