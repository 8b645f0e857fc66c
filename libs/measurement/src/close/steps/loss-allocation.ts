import { clamp, Decimal, ONE, ZERO } from '@ledger17/kernel';
import { isNil } from '../../valuation/fixed-point';
import type { Closing } from '../closing';
import type { Margin } from '../margin';
import type { Posting } from '../worksheet';
import type { Unwinding } from './interest-and-release';

/** How a loss component takes its interest, and how the part that has no claims, expenses or risk behind it runs off. */
export interface LossRunOff {
  takeInterest(entry: Posting, margin: Margin, interest: Decimal): Margin;
  runOff(entry: Posting, margin: Margin, amount: Decimal): Margin;
  /** What must go at the end of a close [52]. */
  leftOver(closing: Closing, loss: Decimal): Decimal;
}

/** Edition 1 takes that part off the loss component alone, which leaves both revenue and expenses too high. */
export const AGAINST_THE_OFFSET: LossRunOff = {
  takeInterest: (entry, margin, interest) => margin.unwindLoss(entry, interest),
  runOff: (entry, margin, amount) => margin.unwindLoss(entry, amount.neg()),
  leftOver: ({ coverage }, loss) => (coverage.hasRunOff ? loss : ZERO),
};

export const THROUGH_REVENUE: LossRunOff = {
  takeInterest: (entry, margin, interest) => (isNil(interest) ? margin : margin.unwindLoss(entry, interest)),
  runOff: (entry, margin, amount) => margin.releaseLoss(entry, amount),
  leftOver({ coverage, current }, loss) {
    if (!coverage.hasEnded) return ZERO;
    return clamp(loss.minus(coverage.valueAtClose(coverage.latest, current).serviceAndRisk), ZERO, loss);
  },
};

/** The loss component takes its share of the interest on claims, expenses and risk, and of their release [50-52]. */
export function lossAllocation(closing: Closing, rule: LossRunOff, margin: Margin, unwinding: Unwinding): Margin {
  const lossComponent = margin.loss;
  if (lossComponent.isZero()) return margin;
  const { atStart, due, interest, riskInterest, riskReleased } = unwinding;
  const base = Decimal.max(atStart.serviceAndRisk, 0);
  const ratio = base.isZero() ? ONE : Decimal.min(lossComponent.div(base), 1);
  const [interestOnBase, releaseOfBase] = [interest.service.plus(riskInterest), due.service.plus(riskReleased)];
  const entry = closing.entry('loss-allocation').explain({ lossComponent, base, ratio, interestOnBase, releaseOfBase });

  const grown = rule.takeInterest(entry, margin, Decimal.max(ratio.times(interestOnBase), lossComponent.neg()));
  const released = grown.releaseLoss(entry, Decimal.min(ratio.times(releaseOfBase), grown.loss));
  const shareOfUnits = closing.coverage.expectedShare();
  if (lossComponent.gt(base)) entry.explainRates(() => ({ shareOfUnits }));
  return rule.runOff(entry, released, clamp(lossComponent.minus(base).times(shareOfUnits), ZERO, released.loss));
}

/** The loss component is zero by the end of coverage [52]. Until then, the books follow it to the minor unit. */
export function lossRunOff(closing: Closing, rule: LossRunOff, margin: Margin): Margin {
  if (margin.eitherSign) return margin;
  const entry = closing.entry('loss-allocation');
  const leftOver = margin.loss.isZero() ? ZERO : rule.leftOver(closing, margin.loss);
  return rule.runOff(entry, margin, leftOver).releaseLoss(entry, ZERO);
}
