import { dec, Decimal, Problem, sumOf } from '@ledger17/kernel';
import type { Closing } from '../close/closing';
import type { Recovery } from '../close/record';
import { roundedDown } from '../close/steps/reinsurance/loss-recovery';
import type { Posting } from '../close/worksheet';
import { EQUITY, type OpeningBalance } from './transition-margin';
import { exceedsShare } from './treaty-warnings';

/** In the treaty's currency. Only a recovery that states its loss component has a cap. */
interface Recovered {
  kept: Recovery;
  amount: Decimal;
  cap?: Decimal;
}

function openCover(closing: Closing, event: OpeningBalance, group: string, share: Decimal): Recovered {
  const { surroundings, terms } = closing;
  const given = event.lossRecovery ?? [];
  const at = given.findIndex((each) => each.group === group);
  const { amount = '0', lossComponent } = given[at] ?? {};
  if (given.findLastIndex((each) => each.group === group) !== at) {
    closing.warn('recovery-listed-twice', `"lossRecovery" lists "${group}" more than once. Only the first counts.`);
  }
  const kept = { group, amount, through: event.date };

  const needsRate = amount !== '0' || (lossComponent ?? '0') !== '0';
  const { currency } = (needsRate ? surroundings.group(group)?.head.terms : undefined) ?? terms;
  const { rate } = surroundings.market.exchangeRate(currency, terms.currency, event.date);
  if (lossComponent === undefined) return { kept, amount: rate.times(amount) };
  if (exceedsShare(dec(amount), share, dec(lossComponent), currency)) {
    const detail = `The treaty covers ${share.toFixed()} of the loss component, and cannot recover more [B119F].`;
    throw new Problem('does-not-fit', detail, { field: `lossRecovery[${at}].amount` });
  }
  return { kept, amount: rate.times(amount), cap: rate.times(share).times(lossComponent) };
}

/** Opens a treaty's loss-recovery component, which a close would hold to the covered share of the booked losses. */
export function openLossRecovery(closing: Closing, event: OpeningBalance, entry: Posting): Recovery[] {
  const { covers = [] } = closing.terms;
  const recovered = covers.map(({ group, share }) => openCover(closing, event, group, dec(share)));
  const total = sumOf(recovered, ({ amount }) => amount);
  const recoveries = recovered.map(({ kept }) => kept);
  if (total.isZero()) return recoveries;
  const caps = sumOf(recovered, ({ amount, cap }) => cap ?? amount);
  const balance = recovered.some(({ cap }) => cap) ? Decimal.min(total, roundedDown(closing, caps)) : total;
  entry.bring('lrc.loss-component', balance, closing.model.hasCsm ? 'lrc.loss-component-offset' : EQUITY);
  return recoveries;
}
