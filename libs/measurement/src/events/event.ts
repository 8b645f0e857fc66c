import { Problem, suggestion, validated } from '@ledger17/kernel';
import type { z } from 'zod';
import { EVENT_LIMITS } from './fields';
import { GROUP_EVENT_SCHEMAS } from './group-events';
import { REFERENCE_EVENT_SCHEMAS } from './reference-events';

export const EVENT_SCHEMAS = { ...REFERENCE_EVENT_SCHEMAS, ...GROUP_EVENT_SCHEMAS };

export type EventType = keyof typeof EVENT_SCHEMAS;
export type EventOf<Type extends EventType> = z.output<(typeof EVENT_SCHEMAS)[Type]>;
export type LedgerEvent = EventOf<EventType>;
export type GroupEvent = EventOf<keyof typeof GROUP_EVENT_SCHEMAS>;
export type ReferenceEvent = EventOf<keyof typeof REFERENCE_EVENT_SCHEMAS>;

/** What a group is, fixed when it is opened. */
export type GroupTerms = EventOf<'group-opened'>;

export type Cover = NonNullable<GroupTerms['covers']>[number];

const EVENT_TYPES = Object.keys(EVENT_SCHEMAS);

export function isGroupEvent(event: LedgerEvent): event is GroupEvent {
  return 'group' in event;
}

/** The id of something that may not be a valid event, if it has one that is safe to quote. */
export function idOf(raw: unknown): string | undefined {
  const id = (raw as { id?: unknown } | null | undefined)?.id;
  return typeof id === 'string' ? id.slice(0, EVENT_LIMITS.nameLength) : undefined;
}

function schemaFor(raw: unknown): z.ZodType<LedgerEvent> {
  if (typeof raw !== 'object' || raw === null || Array.isArray(raw)) {
    throw new Problem('invalid-event', 'An event is a JSON object.');
  }
  const { type } = raw as { type?: unknown };
  if (typeof type === 'string' && Object.hasOwn(EVENT_SCHEMAS, type)) return EVENT_SCHEMAS[type as EventType];
  const hint = (typeof type === 'string' && suggestion(type, EVENT_TYPES)) || ` The types: ${EVENT_TYPES.join(', ')}.`;
  const detail = type === undefined ? 'An event needs a type.' : 'Unknown event type.';
  throw new Problem('invalid-event', detail + hint, { field: 'type' });
}

/** The one way in: checks an event's shape and brings it to its normal form. */
export function parseEvent(raw: unknown): LedgerEvent {
  try {
    return validated(schemaFor(raw), raw, 'invalid-event');
  } catch (error) {
    throw error instanceof Problem ? error.at({ id: idOf(raw) }) : error;
  }
}

/** The id of a row that came with none. Equal rows stay apart by their occurrence number. */
export function derivedId(type: string, digest: string, occurrence: number): string {
  return `${type}-${digest.slice(0, 24)}-${occurrence}`;
}

export function hasDerivedId({ type, id }: LedgerEvent): boolean {
  return id.startsWith(type) && /^-[0-9a-f]{24}-\d+$/.test(id.slice(type.length));
}

export function groupStream(group: string): string {
  return `group:${group}`;
}

export function fxPair(first: string, second: string): string {
  return [first, second].sort().join('/');
}

/** The stream whose order, version numbers and hash chain an event joins. */
export function streamOf(event: LedgerEvent): string {
  if (isGroupEvent(event)) return groupStream(event.group);
  if (event.type === 'rate-update') return `curve:${event.curve}`;
  return event.type === 'fx-rate' ? `fx:${fxPair(event.base, event.quote)}` : `entity:${event.entity}`;
}
