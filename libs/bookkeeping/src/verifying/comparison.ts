import type { Fact, GroupHead } from '@ledger17/measurement';
import {
  ENTRY_COLUMNS,
  entryLines,
  entryRowsOf,
  EVENT_COLUMNS,
  eventLine,
  eventRowOf,
  SCHEMA_VERSION,
} from '@ledger17/store';
import { contrast } from './difference';
import { type StoredEvent, unescaped } from './stored-log';

function firstField(columns: readonly string[], stored: string, expected: string): string {
  const [found, due] = [stored.split('\t'), expected.split('\t')];
  const at = columns.findIndex((_, index) => found[index] !== due[index]);
  const shown = (field?: string): string => (field === '\\N' ? 'empty' : unescaped(field));
  return `"${columns[at]}" ${contrast(shown(found[at]), shown(due[at]))}.`;
}

function firstEntry(stored: string, expected: string): string {
  const [found, due] = [stored.split('\n').slice(0, -1), expected.split('\n').slice(0, -1)];
  const idOf = (line: string): string => unescaped(line.split('\t')[ENTRY_COLUMNS.indexOf('id')]);
  const at = due.findIndex((line, index) => line !== found[index]);
  const [line, other = ''] = [due[at], found[at < 0 ? due.length : at]];
  if (line === undefined) return `Entry "${idOf(other)}" is in the journal, and should not be.`;
  if (!found.some((each) => idOf(each) === idOf(line))) return `Entry "${idOf(line)}" is missing from the journal.`;
  return `In entry "${idOf(line)}", ${firstField(ENTRY_COLUMNS, other, line)}`;
}

/**
 * How the stored figures differ from those of this fact, if they do. Its warnings are taken as stored: the hash covers
 * them, and a release may add one or reword it.
 */
export function compareWithStored(stored: StoredEvent, decided: Fact, head: GroupHead | undefined): string | undefined {
  const { warnings, rules } = stored.outcome;
  const fact = { ...decided, warnings, rules: rules && decided.rules };
  const { body, sender, channel } = stored;
  const before = { events: stored.position - 1, entries: stored.entry_position - stored.entry_count };
  const row = eventRowOf({ fact, body, provenance: { sender, channel }, head }, before, stored.recorded_at);
  row.approval = stored.approval;
  row.schema_version = Math.min(stored.schema_version, SCHEMA_VERSION);
  const entries = entryLines(entryRowsOf({ fact, head }, row));
  if (entries !== stored.entryLines) return firstEntry(stored.entryLines, entries);
  const line = eventLine(row);
  return line === stored.line ? undefined : `Its ${firstField(EVENT_COLUMNS, stored.line, line)}`;
}
