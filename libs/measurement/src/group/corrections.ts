import { type IsoDate, laterOf, Problem, required } from '@ledger17/kernel';
import { firstOpenDay } from '../close/period';
import { type EventOf, type EventType, isGroupEvent } from '../events/event';
import { type DraftEntry, mirrorOf } from '../journal/entry';
import { type Fact, type GroupDetail, type GroupHead, isOfType, isPending, type Surroundings } from './state';

const CANNOT_BE_REVERSED: Partial<Record<EventType, string>> = {
  'group-opened': 'A group stays open. Reverse its other events, and open another.',
  'period-close': 'Undo a close with period-reopen.',
  'opening-balance': 'Undo an opening balance with period-reopen.',
  'period-reopen': 'Close the period again instead.',
  'rules-adopted': 'A group never goes back to an earlier edition.',
  reversal: 'Send the original event again, with a new id.',
};

const POST_AT_ONCE = [
  'premium',
  'acquisition',
  'claim',
  'expense',
  'claim-payment',
  'investment-income',
  'adjustment',
] as const;

function refuse(code: string, detail: string, status = 409): never {
  throw new Problem(code, detail, { field: 'reverses', status });
}

function targetOf(event: EventOf<'reversal'>, detail: GroupDetail, surroundings: Surroundings): Fact {
  const target = surroundings.fact(event.reverses);
  if (target && !isGroupEvent(target.event))
    refuse('cannot-reverse', 'Market data and settings are corrected by sending them again for the same date.', 422);
  // Another group's event reads as unknown, so that the answer tells a sender nothing about other entities.
  if (!target || !isGroupEvent(target.event) || target.event.group !== event.group) {
    refuse('unknown-event', `Group "${event.group}" has no event "${event.reverses}".`, 422);
  }
  const advice = CANNOT_BE_REVERSED[target.event.type];
  if (advice) refuse('cannot-reverse', advice, 422);
  if (detail.reversed.has(event.reverses)) refuse('already-reversed', `"${event.reverses}" has been reversed already.`);
  return target;
}

/** Cancels an event: cash by mirror entries in the open period, and an estimate by leaving it out of the close. */
export function reverse(
  event: EventOf<'reversal'>,
  head: GroupHead,
  detail: GroupDetail,
  surroundings: Surroundings,
): { effective: IsoDate; entries: DraftEntry[] } {
  const target = targetOf(event, detail, surroundings);
  if (!isPending(target, detail.closes.at(-1))) {
    if (isOfType(target, 'adjustment') && target.event.selfReversing)
      refuse('already-reversed', `"${event.reverses}" has reversed itself.`);
    if (!isOfType(target, ...POST_AT_ONCE))
      refuse('used-by-close', `A close has used "${event.reverses}". Reopen that period first.`);
  }
  const effective = firstOpenDay(laterOf(event.date, target.effective), head.closedThrough);
  const eventDate = event.date <= (head.closedThrough ?? '') ? event.date : undefined;
  return {
    effective,
    entries: target.entries.map((entry) => ({ ...mirrorOf(entry, effective, [event.id]), eventDate })),
  };
}

/** Undoes the latest close with mirror entries on their own dates. Its events are open again. */
export function reopen(
  event: EventOf<'period-reopen'>,
  head: GroupHead,
  detail: GroupDetail,
  surroundings: Surroundings,
): DraftEntry[] {
  if (head.closedThrough !== event.date) {
    const state = head.closedThrough ? `is closed through ${head.closedThrough}` : 'has no close';
    throw new Problem('not-the-latest-close', `Only the latest close can be reopened, and "${event.group}" ${state}.`, {
      field: 'date',
      status: 409,
    });
  }
  const treaty = surroundings.treatiesOver(event.group).find(({ closedThrough = '' }) => closedThrough >= event.date);
  if (treaty) {
    const detail = `Treaty "${treaty.terms.group}" has closed on this group's results. Reopen it first, back to before ${event.date}.`;
    throw new Problem('treaty-closed', detail, { field: 'date', status: 409 });
  }
  const { entries } = required(detail.closes.at(-1), 'the latest close');
  return entries.map((entry) => mirrorOf(entry, entry.date, [event.id])).reverse();
}
