import { dec, required } from '@ledger17/kernel';
import type { GroupEvent } from '../events/event';
import type { Entry } from '../journal/entry';
import { isImmediate } from '../journal/steps';
import {
  CLOSE_INPUT_TYPES,
  emptyDetail,
  type Fact,
  type GroupDetail,
  type GroupHead,
  type GroupState,
  isClose,
  isOfType,
  type Movement,
  movementKey,
} from './state';

function addMovements(movements: Map<string, Movement>, { date, step, lines, reverses }: Entry): void {
  if (!isImmediate(step)) return;
  for (const { account, amount, functionalAmount } of lines) {
    const isDebit = amount.startsWith('-') === (reverses !== undefined);
    const movement = { date, step, account, amount, functionalAmount, isDebit };
    const known = movements.get(movementKey(movement));
    if (known) {
      movement.amount = dec(amount).plus(known.amount).toFixed();
      movement.functionalAmount &&= dec(movement.functionalAmount)
        .plus(known.functionalAmount ?? 0)
        .toFixed();
    }
    movements.set(movementKey(movement), movement);
  }
}

function record(detail: GroupDetail, fact: Fact<GroupEvent>): void {
  const { event } = fact;
  for (const entry of fact.entries) addMovements(detail.movements, entry);
  if (isOfType(fact, ...CLOSE_INPUT_TYPES)) detail.inputs.push(fact);
  if (isClose(fact)) detail.closes.push(fact);
  if (event.type === 'period-reopen') detail.closes.pop();
  if (fact.restated) detail.restatements = [...(detail.restatements ?? []), fact];
  if (event.type === 'new-business') detail.recognitions.set(event.id, event.date);
  if (event.type === 'reversal') {
    detail.reversed.add(event.reverses);
    detail.recognitions.delete(event.reverses);
  }
}

function advance(head: GroupHead, fact: Fact<GroupEvent>, detail: GroupDetail | undefined): GroupHead {
  const next = { ...head, version: fact.version, sequence: head.sequence + fact.entries.length };
  const { event } = fact;
  const { type, date } = event;
  if (fact.close) return { ...next, closedThrough: date };
  if (type === 'rules-adopted') return { ...next, rules: event.rules, isRestated: true };
  if (type === 'cover-changed') return { ...next, coverChanges: [...(head.coverChanges ?? []), event] };
  if (type === 'reversal' && head.coverChanges) {
    return { ...next, coverChanges: head.coverChanges.filter(({ id }) => id !== event.reverses) };
  }
  if (type !== 'period-reopen') return next;
  const closedThrough = required(detail, 'the detail of a reopened group').closes.at(-1)?.effective;
  return {
    ...next,
    closedThrough,
    reopenedFrom: head.reopenedFrom && head.reopenedFrom < date ? head.reopenedFrom : date,
  };
}

/**
 * The state after a fact. It measures nothing, so replay never depends on later code or data.
 * The detail grows in place, as copying it for each event would make a long replay quadratic: copy it first to keep it.
 */
export function evolve(state: GroupState | undefined, fact: Fact<GroupEvent>): GroupState {
  if (fact.event.type === 'group-opened') {
    return {
      head: { terms: fact.event, version: fact.version, sequence: 0, rules: fact.rules },
      detail: emptyDetail(),
    };
  }
  const { head, detail } = required(state, 'an opened group');
  if (detail) record(detail, fact);
  return { head: advance(head, fact, detail), detail };
}
