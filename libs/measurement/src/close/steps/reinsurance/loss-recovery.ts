import { Decimal, type IsoDate, sumOf, ZERO } from '@ledger17/kernel';
import { isNil } from '../../../valuation/fixed-point';
import type { Closing } from '../../closing';
import { type Margin, postLossRelease } from '../../margin';
import type { Kept } from '../../measured';
import type { Posting } from '../../worksheet';
import { coveredGroupsOf } from './covers';
import type { FollowingRule, OwnFlows } from './later-losses';
import { type CoverRecovery, recoveryOver } from './recovery';

type Moved = Pick<CoverRecovery, 'unwound' | 'released' | 'exchangeDifference'>;

/** Brings the loss-recovery component of a treaty that has a CSM to its closing balance. */
export type RecoveryRunOff = (closing: Closing, entry: Posting, moved: Moved, balance: Decimal) => void;

/** Edition 1 releases the covered share of the group's release. All else goes against the offset alone. */
export const restAgainstTheOffset: RecoveryRunOff = (_closing, entry, { released }, balance) => {
  postLossRelease(entry, released).bring('lrc.loss-component', balance, 'lrc.loss-component-offset');
};

/** Only interest and exchange differences go against the offset. All else is a release. */
export const restAsRelease: RecoveryRunOff = ({ sheet }, entry, { unwound, exchangeDifference }, balance) => {
  entry.post('lrc.loss-component-offset', 'lrc.loss-component', unwound.plus(exchangeDifference));
  postLossRelease(entry, sheet.credit('lrc.loss-component').minus(balance));
};

/** What the treaty recovers of each group that it covers. A group that is no treaty covers none. */
export function recoveriesOf(closing: Closing, rule: FollowingRule, own: () => OwnFlows): CoverRecovery[] {
  const covers = coveredGroupsOf(closing);
  if (covers.length === 0) return [];
  const follows = rule(closing, own(), covers);
  return covers.map((cover) => recoveryOver(closing, cover, follows));
}

export function keptOf(recoveries: readonly CoverRecovery[]): Kept {
  return { recoveries: recoveries.flatMap(({ kept }) => kept ?? []) };
}

/** Books the recovery of a loss as income: against the CSM [66A], or under premium allocation as an asset [70A]. */
function recover(
  { model }: Closing,
  entry: Posting,
  margin: Margin,
  { amount, date, toGoodwill }: { amount: Decimal; date?: IsoDate; toGoodwill?: boolean },
): Margin {
  const income = toGoodwill ? 'goodwill' : 'expense.onerous'; // [B95C]
  entry.explain({ recovered: amount.plus(entry.operands.recovered ?? 0) });
  if (model.hasCsm) return margin.recover(entry, amount, income, date);
  entry.post(income, 'lrc.loss-component', amount);
  return margin;
}

/** Recovers the covered share of losses at recognition, on their dates, so that they accrete with the CSM. */
export function initialLossRecovery(closing: Closing, before: Margin, recoveries: readonly CoverRecovery[]): Margin {
  let margin = before;
  for (const { accretionGap, initial } of recoveries) {
    margin = margin.noteGap({ accretionGap });
    for (const each of initial) {
      const entry = closing.entryFor('loss-recovery', { id: each.close.event.id, date: each.date });
      margin = recover(closing, entry, margin, each);
    }
  }
  return margin;
}

/** A limit in whole minor units, which rounding must not take a balance past [B119F]. */
export function roundedDown({ sheet }: Closing, cap: Decimal): Decimal {
  return cap.toDecimalPlaces(12).toDecimalPlaces(sheet.digits, Decimal.ROUND_DOWN);
}

/** Follows later changes in the covered losses, and runs the loss-recovery component off with them. */
export function laterLossRecovery(
  closing: Closing,
  runOff: RecoveryRunOff,
  before: Margin,
  recoveries: readonly CoverRecovery[],
): Margin {
  if (recoveries.length === 0) return before;
  const total = (part: keyof Moved | 'changed' | 'derecognitionGap' | 'closing' | 'cap'): Decimal =>
    sumOf(recoveries, (each) => each[part]);
  const moved = {
    unwound: total('unwound'),
    released: total('released'),
    exchangeDifference: total('exchangeDifference'),
  };
  const cap = roundedDown(closing, total('cap'));
  const balance = Decimal.min(closing.sheet.round(total('closing')), cap);
  const causes = recoveries.flatMap((each) => each.causes.map(({ event }) => event));
  const entry = closing
    .entry('loss-recovery', causes)
    .explain({ released: moved.released, balance, coveredShareOfLosses: cap });
  const margin = recover(closing, entry, before, { amount: total('changed') });
  const interest = closing.model.hasCsm ? total('derecognitionGap') : ZERO;
  if (closing.model.hasCsm) runOff(closing, entry, moved, balance);
  else {
    entry
      .post('finance.fx', 'lrc.loss-component', moved.exchangeDifference)
      .bring('lrc.loss-component', balance, 'expense.loss-component');
  }
  return isNil(interest)
    ? margin
    : margin.accrete(closing.entry('interest').explain({ onDerecognition: interest }), interest);
}
