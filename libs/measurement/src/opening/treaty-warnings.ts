import { dec, type Decimal, minorUnits } from '@ledger17/kernel';
import type { Closing } from '../close/closing';
import type { NewLosses } from '../close/steps/reinsurance/covered-losses';
import type { GroupTerms } from '../events/event';

/** A recovery follows the unrounded loss, which may lie a little above the booked one. */
export function exceedsShare(recovered: Decimal, share: Decimal, loss: Decimal, currency: string): boolean {
  return recovered.gt(share.times(loss.plus(dec(10).pow(-minorUnits(currency)))));
}

/** The opening balances of a treaty and of a covered group are given apart, and may not agree. */
export function warnIfLoadedApart(
  closing: Closing,
  { group, currency }: GroupTerms,
  share: Decimal,
  recovered: Decimal,
  [next]: NewLosses[],
): void {
  const { period, coverage } = closing;
  if (next?.close.event.type === 'opening-balance') {
    const loaded = next.close.effective;
    const hasLoss = !recovered.isZero() || !dec(next.losses.closing).isZero();
    if (!hasLoss || loaded === coverage.recognisedOn) return;
    closing.warn(
      'covered-group-loaded',
      `"${group}" was loaded on ${loaded}, and its losses until then are not recovered. Load the treaty on that date too.`,
    );
  } else if (next && period.base?.event.type === 'opening-balance') {
    if (!exceedsShare(recovered, share, dec(next.losses.opening), currency)) return;
    closing.warn(
      'recovery-exceeds-loss',
      `"${period.base.event.id}" recovers more than the covered share of the loss on "${group}". The excess is written off [B119F].`,
    );
  }
}
