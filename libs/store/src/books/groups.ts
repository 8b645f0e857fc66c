import type { IsoDate } from '@ledger17/kernel';
import type { EventOf, GroupHead, GroupTerms } from '@ledger17/measurement';
import { Conditions } from '../conditions';
import type { Sql } from '../database';

export interface GroupFilter {
  /** Only groups of these entities: those asked for, or those that a key may see. */
  entities?: readonly string[];
  portfolio?: string;
  groups?: readonly string[];
}

/** Conditions on a table called `g` that has the columns of `groups`. */
export function groupConditions({ entities, portfolio, groups }: GroupFilter, where: Conditions): Conditions {
  return where.add('g.entity = ANY (?)', entities).add('g.portfolio = ?', portfolio).add('g.name = ANY (?)', groups);
}

/** A group's head, and the last link of its chain. */
export interface StoredHead {
  head: GroupHead;
  hash: string;
}

interface HeadRow {
  terms: GroupTerms;
  version: number;
  sequence: number;
  hash: string;
  closed_through: IsoDate | null;
  reopened_from: IsoDate | null;
  opened_under: number | null;
  /** Its `rules-adopted` and its standing `cover-changed` events, in their order. */
  changes: EventOf<'rules-adopted' | 'cover-changed'>[] | null;
}

export interface HeadFilter extends GroupFilter {
  /** Only treaties that cover one of these groups. */
  covering?: readonly string[];
  /** Only groups whose names sort after this one. */
  after?: string;
  limit?: number;
}

function headOf(row: HeadRow): GroupHead {
  const { terms, version, sequence, changes } = row;
  const adopted = changes?.findLast((event) => event.type === 'rules-adopted');
  return {
    terms,
    version,
    sequence,
    closedThrough: row.closed_through ?? undefined,
    reopenedFrom: row.reopened_from ?? undefined,
    rules: adopted?.rules ?? row.opened_under ?? undefined,
    isRestated: adopted && true,
    coverChanges: changes?.filter((event) => event.type === 'cover-changed'),
  };
}

/** Heads in order of name. Each costs a few index probes, however many events its group has. */
export async function loadHeads(sql: Sql, filter: HeadFilter): Promise<StoredHead[]> {
  const where = groupConditions(filter, new Conditions())
    .add('g.covers && ?', filter.covering)
    .add('g.name > ?', filter.after);
  const rows = await sql.query<HeadRow>(
    `SELECT opened.*, last.*,
       (SELECT json_agg(body ORDER BY version) FROM events e
        WHERE stream = 'group:' || g.name AND type IN ('rules-adopted', 'cover-changed')
          AND NOT EXISTS (SELECT FROM events WHERE reverses = e.id)) AS changes,
       (SELECT max(date) FROM closes WHERE group_name = g.name AND reopened_at IS NULL) AS closed_through,
       (SELECT min(date) FROM closes WHERE group_name = g.name AND reopened_at IS NOT NULL) AS reopened_from
     FROM groups g, LATERAL (
       SELECT body AS terms, outcome -> 'rules' AS opened_under FROM events WHERE position = g.position OFFSET 0
     ) opened, LATERAL (
       SELECT version, entry_sequence AS sequence, encode(hash, 'hex') AS hash FROM events
       WHERE stream = 'group:' || g.name ORDER BY version DESC LIMIT 1
     ) last
     WHERE ${where} ORDER BY g.name LIMIT ${where.parameter(filter.limit ?? null)}`,
    where.values,
  );
  return rows.map((row) => ({ head: headOf(row), hash: row.hash }));
}
