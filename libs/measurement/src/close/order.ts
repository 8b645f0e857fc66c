import { compareBytewise, groupBy } from '@ledger17/kernel';
import { type EventType, type GroupEvent, hasDerivedId, type LedgerEvent } from '../events/event';
import { FLOW_KINDS } from '../events/flows';
import { type Fact, type GroupDetail, isPending } from '../group/state';
import type { Warning } from '../journal/entry';
import { statedFor } from './by-kind';
import { CARRIED_KINDS } from './record';

export type ClosingOrder = (first: Fact, second: Fact) => number;

/** Sorts after the ids that people choose, so that a scenario is the last change of its day. */
export const SCENARIO_PREFIX = '~scenario';

export function isScenarioId(id: string): boolean {
  return id.startsWith(SCENARIO_PREFIX);
}

/** On one date, new business comes first, and payments come before re-estimates. */
const RANKS: Partial<Record<EventType, number>> = { 'new-business': 0, 'claim-payment': 1, reversal: 1 };

function byDateAndType({ event: a }: Fact, { event: b }: Fact): number {
  return compareBytewise(a.date, b.date) || (RANKS[a.type] ?? 2) - (RANKS[b.type] ?? 2);
}

export const inOrderOfIds: ClosingOrder = (a, b) => byDateAndType(a, b) || compareBytewise(a.event.id, b.event.id);

/** What an event replaces. Of two on one date that replace the same, the later counts. */
function subjectsOf(event: LedgerEvent): readonly string[] {
  switch (event.type) {
    case 'assumption-change':
      return event.flows.map(({ kind }) => `${kind} flows`);
    case 'derecognition':
      return FLOW_KINDS.map((kind) => `${kind} flows`);
    case 'claim-reserve':
      return [`reserve "${event.reserve}"`];
    case 'amounts-due':
      return CARRIED_KINDS.filter((kind) => statedFor(kind, event) !== undefined).map((kind) => `${kind} flows due`);
    case 'cover-changed':
      return ['covers'];
    default:
      return [];
  }
}

export const FLOW_CHANGES: readonly EventType[] = ['assumption-change', 'derecognition'];
const REPLACING_TYPES: readonly EventType[] = [...FLOW_CHANGES, 'claim-reserve', 'amounts-due', 'cover-changed'];

const orderOf = ({ event }: Fact): number | undefined => ('order' in event ? event.order : undefined);
const reserveOf = ({ event }: Fact): string => ('reserve' in event ? event.reserve : '');

/** A row that came with no id has its place in its group's stream, which follows the order of files and rows. */
const followsItsRow = ({ event }: Fact): boolean => REPLACING_TYPES.includes(event.type) && hasDerivedId(event);

export const inStatedOrder: ClosingOrder = (a, b) =>
  byDateAndType(a, b) ||
  Number(isScenarioId(a.event.id)) - Number(isScenarioId(b.event.id)) ||
  (orderOf(a) ?? Number.MIN_SAFE_INTEGER) - (orderOf(b) ?? Number.MIN_SAFE_INTEGER) ||
  compareBytewise(reserveOf(a), reserveOf(b)) ||
  Number(followsItsRow(b)) - Number(followsItsRow(a)) ||
  (followsItsRow(a) ? a.version - b.version : compareBytewise(a.event.id, b.event.id));

function isOrderClear(first: Fact, second: Fact): boolean {
  const takesShare = ({ event }: Fact): boolean => event.type === 'derecognition' && event.share !== undefined;
  if (isScenarioId(second.event.id) || (takesShare(first) && takesShare(second))) return true;
  if (orderOf(first) === orderOf(second)) return followsItsRow(first) && followsItsRow(second);
  return orderOf(first) !== undefined && orderOf(second) !== undefined;
}

/** Warns of events that only their ids put in order, where the order matters. With `concerning`, only of that event. */
export function unclearOrders(facts: readonly Fact[], group: string, concerning?: Fact): Warning[] {
  const claims = facts
    .toSorted(inStatedOrder)
    .flatMap((fact) => [...new Set(subjectsOf(fact.event))].map((subject) => ({ fact, subject })));
  const warnings = new Map<string, Warning>();
  for (const rivals of groupBy(claims, ({ fact, subject }) => `${fact.event.date} ${subject}`).values()) {
    rivals.forEach(({ fact: second, subject }, at) => {
      const first = rivals[at - 1]?.fact;
      if (!first || isOrderClear(first, second) || (concerning && first !== concerning && second !== concerning))
        return;
      const pair = `"${first.event.id}" and "${second.event.id}"`;
      const advice = subject.endsWith(' flows') ? 'Give each an "order".' : 'Reverse one, or date them apart.';
      const detail = `${pair} both change the ${subject} on ${first.event.date}, with no order between them. They apply as named here. ${advice}`;
      if (!warnings.has(pair)) warnings.set(pair, { code: 'order-unclear', group, detail });
    });
  }
  return [...warnings.values()];
}

/** The same for an event that is being booked, among those of its date that no close has used. */
export function unclearOnArrival(fact: Fact<GroupEvent>, detail: GroupDetail | undefined): Warning[] {
  const { date, type, group } = fact.event;
  if (!detail || !FLOW_CHANGES.includes(type)) return [];
  const rivals = detail.inputs.filter(
    (each) =>
      each.event.date === date &&
      FLOW_CHANGES.includes(each.event.type) &&
      isPending(each, detail.closes.at(-1)) &&
      !detail.reversed.has(each.event.id),
  );
  return unclearOrders([...rivals, fact], group, fact);
}
