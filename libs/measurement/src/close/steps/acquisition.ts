import { dec, type Decimal, ONE, ticksOf } from '@ledger17/kernel';
import type { Account } from '../../journal/accounts';
import type { ByKind } from '../by-kind';
import type { Closing } from '../closing';
import { periodShare } from '../coverage';
import type { Acquisition } from '../measured';

function shareOfTimeLeft({ coverage, date }: Closing): Decimal {
  const [start, end] = [ticksOf(coverage.start), ticksOf(date)];
  const last = ticksOf(coverage.latest.lastDate('coverage-units') ?? date);
  return last <= end ? ONE : dec(end - start).div(last - start);
}

/** What is still to be paid: the later rows, and whatever is overdue. */
export function acquisitionStillExpected({ coverage, date }: Closing, carried: ByKind): Decimal {
  return coverage.latest.total('acquisition', date).minus(carried.acquisition);
}

/** The total is rounded, and not each period's part. */
export function amortiseTo(closing: Closing, before: Acquisition, amortised: Decimal, against: Account): Acquisition {
  const { sheet } = closing;
  closing
    .entry('acquisition')
    .explain({ paid: before.paid, amortisedBefore: before.amortised })
    .post('expense.acquisition', against, sheet.round(amortised).minus(sheet.round(before.amortised)));
  return { ...before, amortised };
}

/** Acquisition flows are amortised with the passage of time, or by policy along the units, whenever they are paid [B125]. */
export function acquisitionAmortisation(
  closing: Closing,
  acquisition: Acquisition,
  carried: ByKind,
  against: Account,
): Acquisition {
  const { coverage, policy } = closing;
  const { paid, amortised } = acquisition;
  const stillExpected = acquisitionStillExpected(closing, carried);
  const byUnits = policy.acquisitionAmortisation === 'coverage-units';
  const share = byUnits ? periodShare(coverage.unitsProvided(), coverage.unitsToCome()) : shareOfTimeLeft(closing);
  closing.entry('acquisition').explain({ stillExpected, [byUnits ? 'shareOfUnits' : 'shareOfTime']: share });
  const ofPeriod = paid.plus(stillExpected).minus(amortised).times(share);
  return amortiseTo(closing, acquisition, amortised.plus(ofPeriod), against);
}
