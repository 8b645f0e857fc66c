import type { IsoDate } from '@ledger17/kernel';
import type { EventType, Step } from '@ledger17/measurement';

/** A row of `events`, with its JSON as the text that was hashed. */
export interface EventRow {
  position: number;
  id: string;
  stream: string;
  version: number;
  type: EventType;
  effective: IsoDate;
  contract: string | null;
  reverses: string | null;
  recorded_at: string;
  sender: string;
  channel: string;
  approval: string | null;
  entry_count: number;
  entry_position: number;
  entry_sequence: number;
  schema_version: number;
  body: string;
  outcome: string | null;
}

export interface EntryRow {
  position: number;
  id: string;
  event_position: number;
  group_name: string;
  sequence: number;
  entity: string;
  currency: string;
  functional_currency: string | null;
  date: IsoDate;
  event_date: IsoDate | null;
  recorded_at: string;
  step: Step;
  causes: string[];
  reverses: string | null;
  accounts: string[];
  amounts: string[];
  functional_amounts: string[] | null;
  explanation: string | null;
}

// The order of these columns is part of schema version 1: a hash covers the lines that they make.
export const EVENT_COLUMNS = [
  'position',
  'id',
  'stream',
  'version',
  'type',
  'effective',
  'contract',
  'reverses',
  'recorded_at',
  'sender',
  'channel',
  'approval',
  'entry_count',
  'entry_position',
  'entry_sequence',
  'schema_version',
  'body',
  'outcome',
] as const satisfies (keyof EventRow)[];

export const ENTRY_COLUMNS = [
  'position',
  'id',
  'event_position',
  'group_name',
  'sequence',
  'entity',
  'currency',
  'functional_currency',
  'date',
  'event_date',
  'recorded_at',
  'step',
  'causes',
  'reverses',
  'accounts',
  'amounts',
  'functional_amounts',
  'explanation',
] as const satisfies (keyof EntryRow)[];

const JSON_COLUMNS: string[] = ['approval', 'body', 'outcome', 'explanation'];

function selectList(columns: readonly string[]): string {
  return columns
    .map((column) => (JSON_COLUMNS.includes(column) ? `e.${column}::text AS ${column}` : `e.${column}`))
    .join(', ');
}

/** Select lists that give whole rows, from a table called `e`. */
export const EVENT_ROW = `${selectList(EVENT_COLUMNS)}, encode(e.hash, 'hex') AS hash`;
export const ENTRY_ROW = selectList(ENTRY_COLUMNS);

export type HashedEventRow = EventRow & { hash: string };
