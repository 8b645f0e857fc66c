import type { Sql } from '../database';

// The tables `groups` and `closes` only point into the log. These statements fill them, on a write and on a rebuild.

export async function indexGroups(sql: Sql, afterPosition: number): Promise<void> {
  await sql.query(
    `INSERT INTO groups (name, position, opened_on, entity, portfolio, cohort, side, model, currency, covers)
     SELECT terms."group", position, effective, entity, portfolio, cohort, coalesce(side, 'issued'), model, currency,
       ARRAY(SELECT cover ->> 'group' FROM json_array_elements(covers) cover)
     FROM events, json_to_record(body)
       terms ("group" text, entity text, portfolio text, cohort text, side text, model text, currency text, covers json)
     WHERE position > $1 AND type = 'group-opened'`,
    [afterPosition],
  );
  // A treaty is found by every group that it has ever named: those that it was opened with, and then the others by name.
  await sql.query(
    `UPDATE groups g SET covers = ARRAY(
       SELECT named FROM events e, json_array_elements(body -> 'covers') WITH ORDINALITY listed (cover, place),
         LATERAL (SELECT cover ->> 'group' AS named) covered
       WHERE stream = 'group:' || g.name AND (version = 1 OR type = 'cover-changed')
       GROUP BY 1 ORDER BY min(place) FILTER (WHERE version = 1), named COLLATE "C"
     )
     WHERE name IN (SELECT substr(stream, length('group:') + 1) FROM events WHERE position > $1 AND type = 'cover-changed')`,
    [afterPosition],
  );
}

export async function indexCloses(sql: Sql, afterPosition: number): Promise<void> {
  await sql.query(
    `INSERT INTO closes (group_name, version, position, date, settled_reserves, transition)
     SELECT substr(stream, length('group:') + 1), version, position, effective,
       ARRAY(SELECT reserve ->> 'reserve' FROM json_array_elements(settled) reserve), transition
     FROM events, json_to_record(outcome -> 'close') record (settled json, transition text)
     WHERE position > $1 AND type IN ('period-close', 'opening-balance')`,
    [afterPosition],
  );
  await sql.query(
    `UPDATE closes SET reopened_at = reopen.position
     FROM events reopen, LATERAL (
       SELECT group_name, version FROM closes
       WHERE group_name = substr(reopen.stream, length('group:') + 1) AND date = reopen.effective AND version < reopen.version
       ORDER BY version DESC LIMIT 1
     ) undone
     WHERE reopen.position > $1 AND reopen.type = 'period-reopen'
       AND closes.group_name = undone.group_name AND closes.version = undone.version`,
    [afterPosition],
  );
}
