import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { chunked, required } from '@ledger17/kernel';
import type { EventType } from '@ledger17/measurement';
import { from as copyFrom } from 'pg-copy-streams';
import { indexCloses, indexGroups } from '../books/derived';
import type { Database, Transaction } from '../database';
import { entryLines, eventLine, linkHash, NO_HASH } from './chain';
import { entryRowsOf, eventRowOf, type LogPosition, type NewFact } from './encoding';
import { APPEND_LOCK, LOG_END } from './end';
import { ENTRY_COLUMNS, EVENT_COLUMNS, type EventRow } from './rows';

/** One round trip takes the lock and reads the end of the log. A writer that stalls loses the lock. */
const BEGIN_AND_LOCK = `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL lock_timeout = '20s';
  SET LOCAL idle_in_transaction_session_timeout = '5min';
  SELECT pg_advisory_xact_lock(${APPEND_LOCK});
  SELECT events, entries, greatest(latest, date_trunc('milliseconds', clock_timestamp())) AS now FROM (${LOG_END}) log`;

const TERMS_TYPES: EventType[] = ['group-opened', 'cover-changed'];
const CLOSING_TYPES: EventType[] = ['period-close', 'opening-balance', 'period-reopen'];

/** PostgreSQL takes in one piece while the next is encoded. */
const EVENTS_A_PIECE = 100;

function copy({ client }: Transaction, target: string, pieces: Iterable<Buffer>): Promise<void> {
  return pipeline(Readable.from(pieces), client.query(copyFrom(`COPY ${target} FROM STDIN`)));
}

/** The right to append, for one transaction. All that it appends has the same recording time, as it commits as one. */
export class Appender {
  end: LogPosition;

  private constructor(
    readonly sql: Transaction,
    /** The end of the log when the lock was taken. */
    readonly start: LogPosition,
    readonly recordedAt: string,
  ) {
    this.end = start;
  }

  static lock<T>(database: Database, work: (appender: Appender) => Promise<T>): Promise<T> {
    return database.transaction(async (sql) => {
      const [row] = await sql.query<{ events: number; entries: number; now: string }>(BEGIN_AND_LOCK);
      const { now, ...end } = required(row, 'the end of the log');
      return work(new Appender(sql, end, now));
    }, '');
  }

  /** Appends events with their entries, and gives the new last hash of each stream. */
  async append(
    facts: readonly NewFact[],
    lastHash: (stream: string) => string | undefined,
  ): Promise<Map<string, string>> {
    const [start, hashes] = [this.end.events, new Map<string, string>()];
    const entries: Buffer[] = [];
    const link = ({ stream, version }: EventRow, line: string, itsEntries: string): string => {
      const previous = version === 1 ? NO_HASH : required(hashes.get(stream) ?? lastHash(stream), "a stream's hash");
      const hash = linkHash(previous, line, itsEntries);
      hashes.set(stream, hash);
      return hash;
    };
    if (facts.length > 0)
      await copy(this.sql, `events (${EVENT_COLUMNS.join()}, hash)`, this.encode(facts, link, entries));
    if (entries.length > 0) await copy(this.sql, `entries (${ENTRY_COLUMNS.join()})`, entries);
    if (facts.some(({ fact }) => TERMS_TYPES.includes(fact.event.type))) await indexGroups(this.sql, start);
    if (facts.some(({ fact }) => CLOSING_TYPES.includes(fact.event.type))) await indexCloses(this.sql, start);
    return hashes;
  }

  /** Gives out positions, and yields the events' lines. Their entries' lines are put aside in `entryPieces`. */
  private *encode(
    facts: readonly NewFact[],
    link: (row: EventRow, line: string, entries: string) => string,
    entryPieces: Buffer[],
  ): Generator<Buffer> {
    for (const piece of chunked(facts, EVENTS_A_PIECE)) {
      let [events, entries] = ['', ''];
      for (const each of piece) {
        const row = eventRowOf(each, this.end, this.recordedAt);
        const [line, itsEntries] = [eventLine(row), entryLines(entryRowsOf(each, row))];
        events += `${line}\t\\\\x${link(row, line, itsEntries)}\n`;
        entries += itsEntries;
        this.end = { events: row.position, entries: row.entry_position };
      }
      if (entries !== '') entryPieces.push(Buffer.from(entries));
      yield Buffer.from(events);
    }
  }
}
