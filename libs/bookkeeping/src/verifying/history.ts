import { groupBy, type IsoDate, unique } from '@ledger17/kernel';
import {
  type Close,
  CLOSE_INPUT_TYPES,
  emptyDetail,
  type Fact,
  type GroupState,
  groupStream,
  isClose,
  isOfType,
  streamOf,
} from '@ledger17/measurement';
import { EVENT_ROW, factOf, type HashedEventRow, loadEntryRows, loadRestatements, type Sql } from '@ledger17/store';

/** A close by its version and date. */
export interface Mark {
  version: number;
  date: IsoDate;
}

const INPUTS = CLOSE_INPUT_TYPES.map((type) => `'${type}'`).join();

/** Reads earlier events again, for a replay that does not hold them. Each is checked in its own turn. */
export class History {
  constructor(private readonly sql: Sql) {}

  byId(ids: readonly string[], withEntries = false): Promise<Fact[]> {
    return ids.length === 0 ? Promise.resolve([]) : this.facts('id = ANY ($1)', [unique(ids)], () => withEntries);
  }

  async closes(stream: string, versions: readonly number[], withEntries = false): Promise<Close[]> {
    const facts = await this.facts('stream = $1 AND version = ANY ($2)', [stream, versions], () => withEntries);
    return facts.filter(isClose);
  }

  /** The events that a close reads one by one, and that `base` has not used. */
  inputs(stream: string, base: Mark | undefined, close: Mark): Promise<Fact[]> {
    const due = `SELECT position FROM events WHERE stream = $1 AND type IN (${INPUTS}) AND effective <= $5`;
    return this.facts(
      `position = ANY (ARRAY(${due} AND version > $2 AND version < $4 UNION ${due} AND effective > $3 AND version <= $2))`,
      [stream, base?.version ?? 0, base?.date ?? 'infinity', close.version, close.date],
      ({ type }) => type === 'adjustment',
    );
  }

  async reversedAmong(ids: readonly string[], before: number): Promise<Set<string>> {
    const rows = await this.sql.query<{ reverses: string }>(
      'SELECT reverses FROM events WHERE reverses = ANY ($1) AND position < $2',
      [ids, before],
    );
    return new Set(rows.map(({ reverses }) => reverses));
  }

  /** Those of a group's closes that settled any of these reserves. */
  async settling(group: string, versions: readonly number[], reserves: readonly string[]): Promise<number[]> {
    const rows = await this.sql.query<{ version: number }>(
      `SELECT version FROM closes WHERE group_name = $1 AND version = ANY ($2)
       AND EXISTS (SELECT unnest(settled_reserves) INTERSECT SELECT unnest($3::text[]))`,
      [group, versions, unique(reserves)],
    );
    return rows.map(({ version }) => version);
  }

  /** Groups as a treaty saw them at a position: their terms, and the closes that stood from a date to its own. */
  async covered(since: Map<string, IsoDate>, through: IsoDate, before: number): Promise<Map<string, GroupState>> {
    const facts = await this.facts(
      `position = ANY (ARRAY(
         SELECT found.position FROM unnest($1::text[], $2::date[]) since (stream, date), LATERAL (
           SELECT position FROM events WHERE stream = since.stream COLLATE "C" AND version = 1 AND position < $4
           UNION ALL (
             SELECT DISTINCT ON (effective) position FROM events
             WHERE stream = since.stream COLLATE "C" AND type IN ('period-close', 'opening-balance', 'period-reopen')
               AND effective BETWEEN since.date AND $3 AND position < $4
             ORDER BY effective, version DESC
           )
         ) found))`,
      [[...since.keys()].map(groupStream), [...since.values()].map((date) => date || '-infinity'), through, before],
    );
    const closesOf = groupBy(facts.filter(isClose), ({ event }) => event.group);
    const restatements = groupBy(await loadRestatements(this.sql, [...since.keys()], { before }), ({ event }) =>
      streamOf(event),
    );
    const openings = facts.filter((fact) => isOfType(fact, 'group-opened'));
    return new Map(
      openings.map(({ event: terms, version }) => {
        const closes = closesOf.get(terms.group) ?? [];
        const head = { terms, version, sequence: 0, closedThrough: closes.at(-1)?.effective };
        return [
          terms.group,
          { head, detail: { ...emptyDetail(), closes, restatements: restatements.get(streamOf(terms)) } },
        ];
      }),
    );
  }

  private async facts(
    where: string,
    values: unknown[],
    needsEntries: (row: HashedEventRow) => boolean = () => false,
  ): Promise<Fact[]> {
    const rows = await this.sql.query<HashedEventRow>(`SELECT ${EVENT_ROW} FROM events e WHERE ${where}`, values);
    const positions = rows.filter(needsEntries).map(({ position }) => position);
    const entries = await loadEntryRows(this.sql, positions);
    return rows.sort((a, b) => a.position - b.position).map((row) => factOf(row, entries.get(row.position)));
  }
}
