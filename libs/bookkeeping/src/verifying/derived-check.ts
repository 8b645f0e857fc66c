import { canonicalJson } from '@ledger17/kernel';
import type { LogPosition, Sql } from '@ledger17/store';
import { contrast, type Difference } from './difference';

// These say again what each table should hold, and share no SQL with the statements that fill them.

const GROUPS = `
  SELECT body ->> 'group' AS name, position, effective AS opened_on, body ->> 'entity' AS entity,
    body ->> 'portfolio' AS portfolio, body ->> 'cohort' AS cohort, coalesce(body ->> 'side', 'issued') AS side,
    body ->> 'model' AS model, body ->> 'currency' AS currency,
    ARRAY(SELECT json_array_elements(body -> 'covers') ->> 'group') || ARRAY(
      SELECT named FROM (
        SELECT json_array_elements(later.body -> 'covers') ->> 'group' AS named FROM events later
        WHERE later.stream = opened.stream AND later.type = 'cover-changed'
        EXCEPT SELECT json_array_elements(opened.body -> 'covers') ->> 'group'
      ) added ORDER BY named COLLATE "C"
    ) AS covers
  FROM events opened WHERE type = 'group-opened'`;

/** On one date, whatever follows a close is the event that reopened it. */
const CLOSES = `
  SELECT substr(stream, length('group:') + 1) AS group_name, version, position, effective AS date,
    ARRAY(SELECT json_array_elements(record.settled) ->> 'reserve') AS settled_reserves, record.transition, reopened_at
  FROM (
    SELECT position, lead(position) OVER (PARTITION BY stream, effective ORDER BY version) AS reopened_at
    FROM events WHERE type IN ('period-close', 'opening-balance', 'period-reopen')
  ) closing JOIN events USING (position), json_to_record(outcome -> 'close') record (settled json, transition text)
  WHERE type <> 'period-reopen'`;

const INDEXES = [
  {
    table: 'groups',
    due: GROUPS,
    columns: 'name, position, opened_on, entity, portfolio, cohort, side, model, currency, covers',
  },
  {
    table: 'closes',
    due: CLOSES,
    columns: 'group_name, version, position, date, settled_reserves, transition, reopened_at',
  },
];

function unequalSums(table: string, key: string, due: string): string {
  return `(
    SELECT '${table}' AS "table", concat_ws(', ', ${key}) COLLATE "C" AS key,
      concat_ws(' / ', sum(amount * stored), sum(functional_amount * stored)) AS stored,
      concat_ws(' / ', sum(amount * (1 - stored)), sum(functional_amount * (1 - stored))) AS due
    FROM (
      SELECT ${key}, amount, functional_amount, 1 AS stored FROM ${table}
      UNION ALL SELECT ${key}, amount, functional_amount, 0 FROM ${due}
    ) parts GROUP BY ${key}
    HAVING sum(amount * (2 * stored - 1)) <> 0 OR sum(functional_amount * (2 * stored - 1)) <> 0 ORDER BY 2 LIMIT 1
  )`;
}

const TOTALS = `
  WITH moved AS MATERIALIZED (
    SELECT group_name, date, date_trunc('month', date::timestamp)::date AS month, step, account, contra,
      sum(amount) AS amount, sum(functional_amount) AS functional_amount
    FROM (
      SELECT group_name, date, step, accounts[line] AS account, amounts[line] AS amount,
        coalesce(functional_amounts[line], amounts[line]) AS functional_amount,
        CASE WHEN step = 'adjustment' THEN '' ELSE accounts[((line - 1) # 1) + 1] END AS contra
      FROM (SELECT *, generate_subscripts(accounts, 1) AS line FROM entries WHERE position <= $1) numbered
    ) lines GROUP BY group_name, date, step, account, contra
  )
  ${unequalSums('group_totals', 'group_name, month, account', 'moved')} UNION ALL
  ${unequalSums('portfolio_totals', 'entity, portfolio, side, model, currency, date, step, account, contra', 'moved JOIN groups ON name = group_name')}`;

async function checkIndex(sql: Sql, { table, due, columns }: (typeof INDEXES)[number]): Promise<string | undefined> {
  const [row] = await sql.query<{ position: number; stored: object | null; due: object | null }>(
    `SELECT position, to_json(stored) AS stored, to_json(due) AS due
     FROM (SELECT ${columns} FROM ${table}) stored FULL JOIN (${due}) due USING (position)
     WHERE to_json(stored)::text IS DISTINCT FROM to_json(due)::text ORDER BY position LIMIT 1`,
  );
  if (!row) return undefined;
  const shown = (value: object | null): string => (value ? canonicalJson(value) : 'absent');
  return `In the table "${table}", the row for position ${row.position} ${contrast(shown(row.stored), shown(row.due))}.`;
}

async function checkTotals(sql: Sql, end: LogPosition): Promise<string | undefined> {
  const [mark] = await sql.query<{ position: number }>('SELECT position FROM totals_mark');
  if (!mark || mark.position < 0 || mark.position > end.entries) {
    return `The totals' mark is ${mark?.position ?? 'absent'}, and the journal ends at ${end.entries}.`;
  }
  const [row] = await sql.query<Record<'table' | 'key' | 'stored' | 'due', string>>(TOTALS, [mark.position]);
  return (
    row && `In the table "${row.table}", amount / functional amount of (${row.key}) ${contrast(row.stored, row.due)}.`
  );
}

/** Compares the tables that `rebuild` makes with the log and the journal. */
export async function checkDerived(sql: Sql, end: LogPosition): Promise<Difference | undefined> {
  await sql.query(`SET LOCAL work_mem = '64MB'`);
  let detail: string | undefined;
  for (const index of INDEXES) detail ??= await checkIndex(sql, index);
  detail ??= await checkTotals(sql, end);
  return detail === undefined ? undefined : { check: 'derived', detail };
}
