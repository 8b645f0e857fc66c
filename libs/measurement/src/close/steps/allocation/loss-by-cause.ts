import { clamp, Decimal, ONE, shareOf, sumOf, ZERO } from '@ledger17/kernel';
import type { Estimate } from '../../../valuation/estimate';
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

/** A loss runs off as premiums are earned, and was never more than the business's net outflow at recognition. */
function runOffOf({ atStart }: Rolled, loss: Decimal, shareEarned: Decimal): Decimal {
  const withPremiums = shareOf(loss.times(shareEarned), ONE.minus(shareEarned));
  return loss.gt(0) ? clamp(atStart.pv.plus(atStart.ra).minus(loss), ZERO, withPremiums) : ZERO;
}

/** Each new business brings the loss that it adds to the business before it [B119C]. `standing` is the old loss's rest. */
function lossesAtRecognition(
  closing: Closing,
  excesses: (Unchanged & { excess: Decimal })[],
  standing: Decimal,
): Addition[] {
  let running = Decimal.min(
    sumOf(excesses, ({ tranche, excess }) => (tranche.event ? 0 : excess)),
    standing,
  );
  return excesses.flatMap(({ tranche, excess, shareEarned }) => {
    if (!tranche.event) return [];
    const before = Decimal.max(running, 0);
    running = running.plus(excess);
    const loss = closing.sheet.round(Decimal.max(running, 0)).minus(closing.sheet.round(before));
    return [{ date: tranche.start, amount: loss.neg(), loss, runOff: runOffOf(tranche, loss, shareEarned) }];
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
  const initial = isTested(closing) ? lossesAtRecognition(closing, excesses, standing) : [];
  const changed = test.loss.minus(standing).minus(sumOf(initial, ({ loss }) => loss));
  bookLoss(closing, test, released, shareEarned);
  return margin.become(test.loss.neg(), { released, changed, flowsRose }, initial);
}
