import { clamp, dec, Decimal, type IsoDate, required, shareOf, sumOf, ZERO } from '@ledger17/kernel';
import { warnIfLoadedApart } from '../../opening/treaty-warnings';
import type { Closing, CoverRecovery } from '../closing';
import { lossesSince } from '../covered-losses';
import { CARRIED_KINDS } from '../record';
import type { Revision } from '../revisions';
import type { Posting } from '../worksheet';
import { isFinancial } from './changes';
import { isSettled } from './experience';
import { postLossRelease } from './loss-allocation';

/** Coverage units are no flows, and neither financial changes nor non-performance ever reach the CSM. */
function reachesCsm(revision: Revision): boolean {
  if (revision.event.type === 'derecognition') return true;
  const listsFlows = revision.kinds.some((kind) => kind !== 'coverage-units' && kind !== 'non-performance');
  return listsFlows && !isFinancial(revision);
}

/** Whether the treaty's own flows changed. Only such a change can miss its CSM [66(c)]. */
function hasOwnChange(closing: Closing): boolean {
  const due = closing.total('due');
  const settlesGap = CARRIED_KINDS.some((kind) => isSettled(closing, kind) && !closing.carried[kind].eq(due.of[kind]));
  return settlesGap || closing.coverage.revisions.some(reachesCsm);
}

function recoveryOver(closing: Closing, group: string, share: Decimal): CoverRecovery {
  const { surroundings, terms, period, date } = closing;
  const covered = required(surroundings.group(group), `covered group ${group}`);
  const known = period.opening.recoveries.find((each) => each.group === group);
  const start = required(closing.coverage.recognisedOn, 'a recognised treaty');
  const news = lossesSince(covered, known?.through ?? '', date).filter(({ close }) => close.effective >= start);
  const causes = news.map(({ close }) => close);
  const converted = (amount: Decimal, on: IsoDate = date): Decimal =>
    amount.isZero()
      ? ZERO
      : amount.times(surroundings.market.exchangeRate(covered.head.terms.currency, terms.currency, on).rate);
  const followsChanges = terms.model === 'paa' || covered.head.terms.model === 'paa' || hasOwnChange(closing);

  let amount = dec(known?.amount ?? 0);
  warnIfLoadedApart(closing, covered.head.terms, share, amount, news);
  let exchangeDifference = converted(amount).minus(converted(amount, period.after));
  const initial: CoverRecovery['initial'] = [];
  let [released, changed, accretionGap, cap] = [ZERO, ZERO, ZERO, amount];
  for (const { close, losses } of news) {
    // A loss that was recognised before the treaty began is not recovered [B119C].
    for (const loss of losses.initial.filter((each) => each.date >= start)) {
      const recovered = Decimal.max(share.times(loss.amount), amount.neg());
      // The onerous test of premium allocation values and books a loss at the close, not at recognition.
      const booked = covered.head.terms.model === 'paa' ? close.effective : loss.date;
      const income = converted(recovered, booked);
      initial.push({ close, date: booked, amount: income, toGoodwill: loss.toGoodwill });
      exchangeDifference = exchangeDifference.plus(converted(recovered)).minus(income);
      amount = amount.plus(recovered);
    }
    const part = Decimal.min(
      shareOf(amount, sumOf(losses.initial, (each) => each.amount).plus(losses.opening), share),
      share,
    );
    const change = share.times(losses.changed);
    if (!followsChanges && closing.sheet.round(change).gt(0)) {
      closing.warn(
        'treaty-not-revised',
        `The loss on "${group}" rose, but the treaty's flows were not revised, so nothing is recovered.`,
      );
    }
    cap = share.times(losses.closing);
    released = released.plus(part.times(losses.released));
    accretionGap = accretionGap.plus(part.times(losses.accretionGap));
    const left = amount.plus(part.times(dec(losses.unwound).minus(losses.released)));
    // Without a CSM to keep a change from, a treaty can give back only what it has recovered.
    const possible = terms.model === 'paa' ? Decimal.max(change, Decimal.min(left.neg(), 0)) : change;
    // A recovery is given back with its loss even if the treaty's flows stand [66(bb)].
    const givenBack = Decimal.min(Decimal.max(part.times(losses.changed), left.neg()), 0);
    const followed = followsChanges ? possible : givenBack;
    changed = changed.plus(followed);
    // Only the booked balance is held to the rounded loss, or each rounding would be lost when the loss reverses.
    amount = clamp(left.plus(followed), ZERO, share.times(close.close.position.margin).neg());
  }
  if (closing.coverage.hasRunOff) amount = ZERO;
  closing.kept.recoveries.push({
    group,
    amount: amount.toFixed(),
    through: causes.at(-1)?.effective ?? known?.through ?? '',
  });
  return {
    causes,
    initial,
    exchangeDifference,
    released: converted(released),
    changed: converted(changed),
    accretionGap: converted(accretionGap),
    closing: converted(amount),
    cap: converted(cap),
  };
}

/** Books the recovery of a loss as income: against the CSM [66A], or under premium allocation as an asset [70A]. */
function recover(closing: Closing, entry: Posting, amount: Decimal, toGoodwill = false): void {
  const income = toGoodwill ? 'goodwill' : 'expense.onerous'; // [B95C]
  entry.explain({ recovered: amount.plus(entry.operands.recovered ?? 0) });
  if (closing.terms.model === 'paa') {
    entry.post(income, 'lrc.loss-component', amount);
    return;
  }
  closing.margin.value = closing.margin.value.plus(amount);
  entry.post(income, 'lrc.csm', amount).post('lrc.loss-component-offset', 'lrc.loss-component', amount);
}

/** Recovers the covered share of losses at recognition, on their dates, so that they accrete with the CSM. */
export function initialLossRecovery(closing: Closing): void {
  for (const { group, share } of closing.terms.covers ?? []) {
    const recovery = recoveryOver(closing, group, dec(share));
    closing.recoveries.push(recovery);
    closing.margin.accretionGap = closing.margin.accretionGap.plus(recovery.accretionGap);
    for (const { close, date, amount, toGoodwill } of recovery.initial) {
      recover(closing, closing.entryFor('loss-recovery', { id: close.event.id, date }), amount, toGoodwill);
      closing.margin.additions.push({ date, amount, loss: ZERO });
    }
  }
}

/** A limit in whole minor units, which rounding must not take a balance past [B119F]. */
export function roundedDown({ sheet }: Closing, cap: Decimal): Decimal {
  return cap.toDecimalPlaces(12).toDecimalPlaces(sheet.digits, Decimal.ROUND_DOWN);
}

/** Runs the loss-recovery component off with the covered loss components, and follows their later changes. */
export function laterLossRecovery(closing: Closing): void {
  const { recoveries, sheet } = closing;
  if (recoveries.length === 0) return;
  const total = (part: 'released' | 'changed' | 'exchangeDifference' | 'closing' | 'cap'): Decimal =>
    sumOf(recoveries, (each) => each[part]);
  const cap = roundedDown(closing, total('cap'));
  const balance = Decimal.min(sheet.round(total('closing')), cap);
  const causes = recoveries.flatMap((each) => each.causes.map(({ event }) => event));
  const entry = closing
    .entry('loss-recovery', causes)
    .explain({ released: total('released'), balance, coveredShareOfLosses: cap });
  recover(closing, entry, total('changed'));
  if (closing.terms.model === 'paa') {
    entry
      .post('finance.fx', 'lrc.loss-component', total('exchangeDifference'))
      .bring('lrc.loss-component', balance, 'expense.loss-component');
  } else {
    postLossRelease(entry, total('released')).bring('lrc.loss-component', balance, 'lrc.loss-component-offset');
  }
}
