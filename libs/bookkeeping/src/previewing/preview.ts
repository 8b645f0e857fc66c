import { randomUUID } from 'node:crypto';
import type { IsoDate } from '@ledger17/kernel';
import {
  coveredGroups,
  type EventOf,
  type GroupHead,
  isGroupEvent,
  type LedgerEvent,
  previewClose,
  type Scenario,
  type Warning,
} from '@ledger17/measurement';
import { type Database, groupBalances, type JournalEntry, journalEntryOf, logEnd } from '@ledger17/store';
import type { Principal } from '../access/principal';
import { bookAll } from '../booking/batch';
import { LogCache } from '../booking/log-cache';
import type { MarketReader } from '../booking/market-reader';
import { parseEvents } from '../booking/parse-events';
import { StoredBooks } from '../booking/stored-books';
import { Workspace } from '../booking/workspace';
import { type Balances, balancesFrom } from '../groups/balances.query';
import { findGroup } from '../groups/group-view';

export interface Preview extends Balances {
  date: IsoDate;
  /** What the extra events and then the close would post to the group. */
  entries: JournalEntry[];
  warnings: Warning[];
}

export interface PreviewTask {
  principal: Principal;
  group: string;
  request: { date: IsoDate; events?: readonly unknown[]; scenario?: Scenario };
}

/** Tells the loader which groups will be closed: this one, and those that it covers. */
function comingCloses(head: GroupHead, events: LedgerEvent[], date: IsoDate): EventOf<'period-close'>[] {
  const named = events.flatMap((event) =>
    event.type === 'cover-changed' ? event.covers.map(({ group }) => group) : [],
  );
  return [head.terms.group, ...coveredGroups(head), ...named].map((group) => ({
    type: 'period-close',
    id: randomUUID(),
    date,
    group,
  }));
}

export async function preview(
  database: Database,
  markets: MarketReader,
  { principal, group, request }: PreviewTask,
): Promise<Preview> {
  const { date, scenario } = request;
  const events = await parseEvents(request.events ?? []);
  await markets.at(database, (await logEnd(database)).events);
  const cache = new LogCache(markets.latest);
  const { terms, books, stored } = await database.snapshot(async (sql) => {
    const { head } = await findGroup(sql, group, principal);
    const { terms } = head;
    const books = await StoredBooks.load(sql, cache, [...events, ...comingCloses(head, events, date)]);
    return { terms, books, stored: await groupBalances(sql, [group], (await logEnd(sql)).entries, date) };
  });

  const workspace = new Workspace(books, true);
  const { warnings } = await bookAll(workspace, events, { principal, channel: 'preview' });
  const close = previewClose(workspace, group, date, scenario);
  const extra = [...workspace.added.values()]
    .map(({ fact }) => fact)
    .filter(({ event }) => isGroupEvent(event) && event.group === group);
  const entries = [...extra, close].flatMap((fact) => fact.entries);
  const lines = entries.filter((entry) => entry.date <= date).flatMap((entry) => entry.lines);
  return {
    ...balancesFrom([...stored, ...lines], terms, workspace.market),
    date,
    entries: entries.map((entry) => journalEntryOf(entry, terms)),
    warnings: [...warnings, ...close.warnings],
  };
}
