import { groupBy } from '@ledger17/kernel';
import type { Fact, LedgerEvent, ReferenceEvent, Warning } from '@ledger17/measurement';
import type { Sql } from '../database';
import { type Approval, factOf, type Provenance } from './encoding';
import { ENTRY_ROW, type EntryRow, EVENT_ROW, type HashedEventRow } from './rows';

/** Facts by event id, without their entries. */
export async function loadFacts(sql: Sql, ids: readonly string[]): Promise<Fact[]> {
  if (ids.length === 0) return [];
  const rows = await sql.query<HashedEventRow>(`SELECT ${EVENT_ROW} FROM events e WHERE id = ANY ($1)`, [ids]);
  return rows.map((row) => factOf(row));
}

/** The rows of the entries that events posted, by the event's position. */
export async function loadEntryRows(sql: Sql, eventPositions: readonly number[]): Promise<Map<number, EntryRow[]>> {
  if (eventPositions.length === 0) return new Map();
  const rows = await sql.query<EntryRow>(
    `SELECT own.* FROM events v, LATERAL (
       SELECT ${ENTRY_ROW} FROM entries e
       WHERE e.position > v.entry_position - v.entry_count AND e.position <= v.entry_position OFFSET 0
     ) own WHERE v.position = ANY ($1) ORDER BY own.position`,
    [eventPositions],
  );
  return groupBy(rows, (row) => row.event_position);
}

export interface StoredReference {
  event: ReferenceEvent;
  position: number;
  stream: string;
  version: number;
  hash: string;
}

/** Market data and entities' events in a range of positions, oldest first. */
export function loadReferenceEvents(sql: Sql, after: number, through: number): Promise<StoredReference[]> {
  return sql.query<StoredReference>(
    `SELECT body AS event, position, stream, version, encode(hash, 'hex') AS hash FROM events
     WHERE stream NOT LIKE 'group:%' AND position > $1 AND position <= $2 ORDER BY position`,
    [after, through],
  );
}

/** An event as it is served: as it was accepted, with when, from whom and how. */
export type RecordedEvent = LedgerEvent & {
  recorded: Provenance & {
    position: string;
    version: number;
    at: string;
    hash: string;
    warnings: Warning[];
    rules?: number;
  };
};

export function recordedEventOf(row: HashedEventRow): RecordedEvent {
  const { event, warnings, rules } = factOf(row);
  const { version, sender, channel, hash } = row;
  const approval = row.approval === null ? undefined : (JSON.parse(row.approval) as Approval);
  return {
    ...event,
    recorded: {
      position: String(row.position),
      version,
      at: row.recorded_at,
      sender,
      channel,
      approval,
      hash,
      warnings,
      rules,
    },
  };
}

export async function readStream(
  sql: Sql,
  stream: string,
  afterVersion: number,
  limit: number,
): Promise<HashedEventRow[]> {
  return sql.query<HashedEventRow>(
    `SELECT ${EVENT_ROW} FROM events e WHERE stream = $1 AND version > $2::bigint ORDER BY version LIMIT $3`,
    [stream, afterVersion, limit],
  );
}
