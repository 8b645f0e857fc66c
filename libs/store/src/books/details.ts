import type { IsoDate } from '@ledger17/kernel';
import {
  type Close,
  CLOSE_INPUT_TYPES,
  type Fact,
  FLOW_CHANGES,
  IMMEDIATE_STEPS,
  isClose,
  type Movement,
} from '@ledger17/measurement';
import type { Sql } from '../database';
import { factOf } from '../log/encoding';
import { EVENT_ROW, type HashedEventRow } from '../log/rows';

// Each query serves many groups in one round trip. LATERAL with OFFSET 0 keeps it to index probes for each group,
// whatever the planner believes of the tables' sizes.

/** Where a group's open events begin: after this close. Without one, at the start. */
export interface Since {
  group: string;
  date?: IsoDate;
  version?: number;
}

const SINCE = `unnest($1::text[], $2::date[], $3::integer[]) since (name, date, version)`;

function columnsOf(since: readonly Since[]): unknown[][] {
  return [
    since.map(({ group }) => group),
    since.map(({ date }) => date ?? '-infinity'),
    since.map(({ version }) => version ?? 0),
  ];
}

async function closesWhere(sql: Sql, source: string, choice: string, values: (readonly unknown[])[]): Promise<Close[]> {
  if (values[0]?.length === 0) return [];
  const rows = await sql.query<HashedEventRow>(
    `SELECT ${EVENT_ROW} FROM events e WHERE position = ANY (ARRAY(
       SELECT chosen.position FROM ${source}, LATERAL (
         SELECT position FROM closes c WHERE group_name = since.name COLLATE "C" AND reopened_at IS NULL ${choice}
       ) chosen))`,
    values,
  );
  return rows.map((row) => factOf(row)).filter(isClose);
}

export function loadLatestCloses(sql: Sql, groups: readonly string[]): Promise<Close[]> {
  return closesWhere(sql, 'unnest($1::text[]) since (name)', 'ORDER BY date DESC LIMIT 1', [groups]);
}

/** Closes that have not been reopened, on the given date or later. */
export function loadClosesFrom(sql: Sql, since: readonly Since[]): Promise<Close[]> {
  return closesWhere(sql, SINCE, 'AND c.date >= since.date OFFSET 0', columnsOf(since));
}

export function loadClosesOn(sql: Sql, since: readonly Since[]): Promise<Close[]> {
  return closesWhere(sql, SINCE, 'AND c.date = since.date OFFSET 0', columnsOf(since));
}

/** The last close, up to a version, that settled each of these reserves. */
export function loadClosesSettling(sql: Sql, reserves: readonly (Since & { reserve: string })[]): Promise<Close[]> {
  return closesWhere(
    sql,
    'unnest($1::text[], $2::integer[], $3::text[]) since (name, version, reserve)',
    'AND c.version <= since.version AND since.reserve = ANY (settled_reserves) ORDER BY c.version DESC LIMIT 1',
    [
      reserves.map(({ group }) => group),
      reserves.map(({ version }) => version ?? 0),
      reserves.map(({ reserve }) => reserve),
    ],
  );
}

/** The events that a close reads one by one, and that no close up to `since` has used. */
export async function loadInputs(sql: Sql, since: readonly Since[]): Promise<Fact[]> {
  if (since.length === 0) return [];
  const ofGroup = `SELECT position FROM events WHERE stream = ('group:' || since.name) COLLATE "C"
    AND type IN (${CLOSE_INPUT_TYPES.map((type) => `'${type}'`).join()})`;
  const rows = await sql.query<HashedEventRow>(
    `SELECT ${EVENT_ROW} FROM events e WHERE position = ANY (ARRAY(
       SELECT pending.position FROM ${SINCE},
         LATERAL (${ofGroup} AND effective > since.date UNION ${ofGroup} AND version > since.version) pending
     )) ORDER BY position`,
    columnsOf(since),
  );
  return rows.map((row) => factOf(row));
}

/** The latest fact before a position that measured each group's closes again, or with `all`, every such fact. */
export async function loadRestatements(
  sql: Sql,
  groups: readonly string[],
  { all = false, before = Number.MAX_SAFE_INTEGER } = {},
): Promise<Fact[]> {
  if (groups.length === 0) return [];
  const rows = await sql.query<HashedEventRow>(
    `SELECT ${EVENT_ROW} FROM events e WHERE position = ANY (ARRAY(
       SELECT found.position FROM unnest($1::text[]) wanted (name), LATERAL (
         SELECT position FROM (
           SELECT position FROM events WHERE stream = ('group:' || name) COLLATE "C" AND position < $2
             AND type IN ('rules-adopted', 'period-reopen') AND starts_with(outcome::text, '{"restated":') OFFSET 0
         ) restating ORDER BY position DESC LIMIT $3
       ) found)) ORDER BY position`,
    [groups, before, all ? null : 1],
  );
  return rows.map((row) => factOf(row));
}

/** The changes and derecognitions that no close has used, and that `order` does not set apart from one that arrives. */
export async function loadRivalChanges(
  sql: Sql,
  arriving: readonly { group: string; date: IsoDate; order?: number }[],
): Promise<Fact[]> {
  if (arriving.length === 0) return [];
  const rows = await sql.query<HashedEventRow>(
    `SELECT ${EVENT_ROW} FROM events e WHERE position = ANY (ARRAY(
       SELECT rival.position FROM unnest($1::text[], $2::date[], $3::text[]) arriving (name, date, place), LATERAL (
         SELECT position FROM events r
         WHERE stream = ('group:' || name) COLLATE "C" AND effective = arriving.date
           AND type IN (${FLOW_CHANGES.map((type) => `'${type}'`).join()})
           AND (place IS NULL OR coalesce(body ->> 'order', place) = place)
           AND NOT EXISTS (SELECT FROM events WHERE reverses = r.id)
           AND NOT EXISTS (
             SELECT FROM closes c WHERE group_name = name COLLATE "C" AND reopened_at IS NULL
               AND c.date >= r.effective AND c.version > r.version
           ) OFFSET 0
       ) rival)) ORDER BY position`,
    [arriving.map(({ group }) => group), arriving.map(({ date }) => date), arriving.map(({ order }) => order ?? null)],
  );
  return rows.map((row) => factOf(row));
}

/** A movement, from a table of entries called `e` and their lines. The first four columns are its key. */
export const MOVEMENT_COLUMNS = `e.date, step, account, (amount >= 0) = (e.reverses IS NULL) AS "isDebit",
  sum(amount) AS amount, sum(functional) AS functional`;

/** The cash and the adjustments dated after `since`, summed by day, so a close never reads them one by one. */
export async function loadMovements(sql: Sql, since: readonly Since[]): Promise<(Movement & { group: string })[]> {
  if (since.length === 0) return [];
  const rows = await sql.query<Movement & { group: string; functional: string | null }>(
    `SELECT since.name AS "group", moved.* FROM ${SINCE}, LATERAL (
       SELECT ${MOVEMENT_COLUMNS}
       FROM entries e, unnest(accounts, amounts, functional_amounts) line (account, amount, functional)
       WHERE group_name = since.name COLLATE "C" AND e.date > since.date AND step = ANY ($4) GROUP BY 1, 2, 3, 4
     ) moved`,
    [...columnsOf(since), IMMEDIATE_STEPS],
  );
  return rows.map(({ functional, ...movement }) => ({ ...movement, functionalAmount: functional ?? undefined }));
}

/** The earliest and the latest new business of each group that has not been reversed, `count` of each. */
export async function loadRecognitions(
  sql: Sql,
  groups: readonly string[],
  count: number,
): Promise<{ group: string; id: string; date: IsoDate }[]> {
  if (groups.length === 0) return [];
  const standing = `SELECT id, effective FROM events e WHERE stream = ('group:' || name) COLLATE "C" AND type = 'new-business'
    AND NOT EXISTS (SELECT FROM events WHERE reverses = e.id) ORDER BY effective`;
  return sql.query(
    `SELECT name AS "group", id, effective AS date
     FROM unnest($1::text[]) wanted (name), LATERAL ((${standing} LIMIT $2) UNION (${standing} DESC LIMIT $2)) ends`,
    [groups, count],
  );
}

/** Those of the ids that have been reversed, each with its group. */
export async function loadReversed(sql: Sql, ids: readonly string[]): Promise<{ group: string; id: string }[]> {
  if (ids.length === 0) return [];
  return sql.query(`SELECT body ->> 'group' AS "group", reverses AS id FROM events WHERE reverses = ANY ($1)`, [ids]);
}
