import { clamp, Decimal, groupBy, shareOf, sumOf, ZERO } from '@ledger17/kernel';
import { BEFORE_ALL, type Estimate } from '../../../valuation/estimate';
import { Fulfilment } from '../../../valuation/fulfilment';
import type { ByKind } from '../../by-kind';
import type { Closing } from '../../closing';
import type { Rolled } from '../../coverage';
import type { Addition, Margin } from '../../margin';
import { bookLoss, fulfilmentOf, isTested, onerousTest } from './onerous-test';
import { type Amounts, amounts, type Piece } from './piece';
import { stillToReceive } from './unearned';

/** A tranche as it would stand at the close if nothing had changed. */
export interface Unchanged {
  tranche: Rolled;
  toPass: Amounts;
  /** The period's share of the premiums that it had to earn. */
  shareEarned: Decimal;
}

export function unchangedAtClose({ date, coverage }: Closing, tranche: Rolled, pieces: readonly Piece[]): Unchanged {
  const parts = pieces.map((piece) => ({ toPass: piece.toPass, share: piece.shareThrough(date) }));
  const size = sumOf(parts, ({ toPass }) => toPass.premium.abs());
  const earned = sumOf(parts, ({ toPass, share }) => toPass.premium.abs().times(share));
  return {
    tranche,
    toPass: amounts((stream) => sumOf(parts, ({ toPass, share }) => toPass[stream].minus(toPass[stream].times(share)))),
    shareEarned: size.isZero() ? coverage.expectedShare() : shareOf(earned, size),
  };
}

/** The fulfilment cash flows of some business, less its carrying amount. What is carried is in both, and so in neither. */
function excessOf(closing: Closing, estimate: Estimate, toPass: Amounts): Decimal {
  const { pv, ra } = fulfilmentOf(closing, estimate);
  const toPay = closing.policy.expenseAcquisition ? ZERO : estimate.total('acquisition', closing.date);
  const unearned = toPass.premium.minus(stillToReceive(closing, estimate)).minus(toPass.acquisition).plus(toPay);
  return pv.plus(ra).minus(unearned);
}

/** The onerous test of one new business alone, on its own date. */
function excessAtRecognition({ policy }: Closing, { estimate, atStart, atOnce }: Rolled): Decimal {
  const value =
    policy.discountClaims === false ? Fulfilment.undiscounted(policy, estimate, BEFORE_ALL).plus(atOnce) : atStart;
  return value.pv.plus(value.ra).minus(policy.expenseAcquisition ? value.of.acquisition : 0);
}

/** What is gone of a loss at recognition by the close, as far as premiums have been earned. `left` is its rest. */
function runOffOf(closing: Closing, business: readonly Unchanged[], left: Decimal): Decimal {
  const shareEarned = business.reduce((most, each) => Decimal.max(most, each.shareEarned), ZERO);
  const atRecognition = Decimal.max(
    sumOf(business, ({ tranche }) => excessAtRecognition(closing, tranche)),
    0,
  );
  return clamp(atRecognition.minus(left), ZERO, atRecognition.times(shareEarned));
}

/** Each day's business brings the loss that it adds to the business before it [B119C]. `standing` is the old loss's rest. */
function lossesAtRecognition(
  closing: Closing,
  excesses: (Unchanged & { excess: Decimal })[],
  standing: Decimal,
): Addition[] {
  let running = Decimal.min(
    sumOf(excesses, ({ tranche, excess }) => (tranche.event ? 0 : excess)),
    standing,
  );
  const arrivals = excesses.filter(({ tranche }) => tranche.event);
  return [...groupBy(arrivals, ({ tranche }) => tranche.start)].map(([date, business]) => {
    const [before, cushion] = [Decimal.max(running, 0), Decimal.max(running.neg(), 0)];
    running = running.plus(sumOf(business, ({ excess }) => excess));
    const loss = isTested(closing)
      ? closing.sheet.round(Decimal.max(running, 0)).minus(closing.sheet.round(before))
      : ZERO;
    return { date, amount: loss.neg(), loss, runOff: runOffOf(closing, business, loss.plus(cushion)) };
  });
}

/** The onerous test, with each part of the loss put down to the business or the change that caused it. */
export function lossByCause(
  closing: Closing,
  margin: Margin,
  carried: ByKind,
  unchanged: readonly Unchanged[],
  toPass: Amounts,
): Margin {
  const excesses = unchanged.map((each) => ({
    ...each,
    excess: excessOf(closing, each.tranche.estimate, each.toPass),
  }));
  const flowsRose = excessOf(closing, closing.coverage.latest, toPass).minus(sumOf(excesses, ({ excess }) => excess));
  if (margin.eitherSign) return margin.become(margin.value, { flowsRose });

  const test = onerousTest(closing, carried);
  const shareEarned = unchanged.find(({ tranche }) => !tranche.event)?.shareEarned ?? ZERO;
  const released = closing.sheet.round(margin.loss.times(shareEarned));
  const standing = margin.loss.minus(released);
  const listsClaims = isTested(closing) || closing.coverage.expected.lists('claim');
  const initial = listsClaims ? lossesAtRecognition(closing, excesses, standing) : [];
  const changed = test.loss.minus(standing).minus(sumOf(initial, ({ loss }) => loss));
  bookLoss(closing, test, released, shareEarned);
  return margin.become(test.loss.neg(), { released, changed, flowsRose }, initial);
}
