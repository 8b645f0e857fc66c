import { addDays, type IsoDate } from '@ledger17/kernel';
import {
  CASH_NAMED,
  fxPair,
  type FxRate,
  IMMEDIATE_STEPS,
  type Market,
  type TranslatedCash,
} from '@ledger17/measurement';
import type { Sql } from '../database';

/** Cash is looked for among the entries of this many days after the rates' own time, which is how late it may have come. */
const LATEST_POSTING = 366;

/** The days that some rates of one pair could serve. A day that had no rate before can have no cash. */
function spanOf(rates: FxRate[], market: Market): { first: IsoDate; last: IsoDate } | undefined {
  const [{ base, quote } = { base: '', quote: '' }] = rates;
  const quoted = market.quoteDates(base, quote);
  const dates = rates.map(({ date }) => date).sort();
  const [first = '', latest = ''] = [dates[0], dates.at(-1)];
  if ((quoted[0] ?? '9999') > latest) return undefined;
  const next = quoted.find((date) => date > latest);
  return { first, last: next === undefined ? 'infinity' : addDays(next, LATEST_POSTING) };
}

/** By pair of currencies, the first few cash events of each day that these rates come too late for. */
export async function loadTranslatedCash(
  sql: Sql,
  ratesByPair: Map<string, FxRate[]>,
  market: Market,
): Promise<Map<string, TranslatedCash[]>> {
  const found = new Map<string, TranslatedCash[]>();
  if (ratesByPair.size === 0) return found;
  const books = await sql.query<{ entity: string; currency: string }>('SELECT DISTINCT entity, currency FROM groups');
  for (const [pair, rates] of ratesByPair) {
    const span = spanOf(rates, market);
    const own = books.filter(
      ({ entity, currency }) => fxPair(currency, market.functionalCurrency(entity) ?? '') === pair,
    );
    if (!span || own.length === 0) continue;
    const cash = await sql.query<TranslatedCash>(
      `SELECT id, date FROM (
         SELECT cash.*, row_number() OVER (PARTITION BY cash.date ORDER BY cash.position) AS number
         FROM unnest($1::text[], $2::text[]) own (entity, currency)
           JOIN groups g ON g.entity = own.entity COLLATE "C" AND g.currency = own.currency,
           LATERAL (
             SELECT causes[1] AS id, coalesce(event_date, date) AS date, position FROM entries
             WHERE group_name = g.name AND date BETWEEN $3 AND $4 AND step = ANY ($5) AND reverses IS NULL OFFSET 0
           ) cash
         WHERE cash.date >= $3 AND NOT EXISTS (SELECT FROM events WHERE reverses = cash.id COLLATE "C")
       ) numbered WHERE number <= ${CASH_NAMED + 1} ORDER BY date, position`,
      [own.map(({ entity }) => entity), own.map(({ currency }) => currency), span.first, span.last, IMMEDIATE_STEPS],
    );
    found.set(pair, cash);
  }
  return found;
}
