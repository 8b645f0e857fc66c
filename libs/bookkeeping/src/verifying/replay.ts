import {
  decideReference,
  type Fact,
  isGroupEvent,
  type LedgerEvent,
  Market,
  type ReferenceEvent,
} from '@ledger17/measurement';
import { isOutage, linkHash, loadReferenceEvents, NO_HASH, type Sql, type Transaction } from '@ledger17/store';
import { compareWithStored } from './comparison';
import type { Difference } from './difference';
import { GroupReplay } from './group-replay';
import { History } from './history';
import { type StoredEvent, storedEvents } from './stored-log';

const GROUP_BUDGET = 8 * 2 ** 20;

export interface ReplayOptions {
  onProgress?: (events: number) => void;
  /** How many characters of a group's history to hold, before reading it back for each close. */
  groupBudget?: number;
}

export interface Replayed {
  streams: number;
  closes: number;
  difference?: Difference;
}

interface Chain {
  stream: string;
  version: number;
  hash: string;
  group: GroupReplay;
}

/** The checks of other groups that let an entity's event in posted nothing, and are not made again. */
function referenceFact(event: ReferenceEvent, market: Market, version: number): Fact {
  if (event.type !== 'period-sign-off') return decideReference(event, { market, version, groupsOf: () => [] });
  return { event, version: version + 1, effective: event.date, entries: [], warnings: [] };
}

function brokenLink({ version, hash }: Chain, stored: StoredEvent): string | undefined {
  if (stored.version !== version + 1)
    return `It is version ${stored.version} of its stream, where ${version + 1} is due.`;
  if (linkHash(hash, stored.line, stored.entryLines) === stored.hash) return undefined;
  return 'The event and its entries do not match their hash.';
}

/** An altered event can make the rules throw anything. Only the database's own failures say nothing about it. */
function asFinding(error: unknown): string {
  if (isOutage(error) || (error as { severity?: string }).severity !== undefined) throw error;
  return `It cannot be decided again: ${(error as Error).message}`;
}

/** Goes through the log stream by stream, and keeps the difference that has the lowest position. */
class Replay {
  readonly result: Replayed = { streams: 0, closes: 0 };
  private chain?: Chain;
  private reversed = new Map<string, Fact>();

  constructor(
    private readonly history: History,
    private readonly market: Market,
    private readonly groupBudget: number,
  ) {}

  async take(events: StoredEvent[]): Promise<void> {
    const targets = await this.history.byId(
      events.flatMap(({ reverses }) => reverses ?? []),
      true,
    );
    this.reversed = new Map(targets.map((fact) => [fact.event.id, fact]));
    for (const stored of events) {
      const chain = this.chainOf(stored);
      const { position, id, stream } = stored;
      const known = this.result.difference;
      if (known && (known.stream === stream || position > (known.position ?? 0))) continue;
      const findings = [brokenLink(chain, stored), await this.recompute(chain, stored).catch(asFinding)];
      const detail = findings.filter(Boolean).join(' ');
      if (detail) this.result.difference = { check: 'log', detail, position, event: id, stream };
      chain.version = stored.version;
      chain.hash = stored.hash;
    }
  }

  private chainOf({ stream }: StoredEvent): Chain {
    if (this.chain?.stream === stream) return this.chain;
    this.result.streams++;
    this.chain = { stream, version: 0, hash: NO_HASH, group: new GroupReplay(this.history, this.groupBudget) };
    return this.chain;
  }

  private async recompute({ group, version }: Chain, stored: StoredEvent): Promise<string | undefined> {
    const event = JSON.parse(stored.body) as LedgerEvent;
    const market = this.market.knownAt(stored.position - 1);
    if (!isGroupEvent(event)) return compareWithStored(stored, referenceFact(event, market, version), undefined);
    if (group.needsReading(event)) await group.read(event, stored.position);
    const target = event.type === 'reversal' ? this.reversed.get(event.reverses) : undefined;
    const earlier = (target?.position ?? Infinity) < stored.position ? target : undefined;
    const fact = group.apply(event, market, stored, earlier);
    if (fact.close) this.result.closes++;
    return compareWithStored(stored, fact, group.state?.head);
  }
}

/** Checks every hash, and decides every event again. Both connections must see the same snapshot. */
export async function replayLog(
  [reader, sql]: [Transaction, Sql],
  { onProgress, groupBudget = GROUP_BUDGET }: ReplayOptions,
): Promise<Replayed> {
  const references = await loadReferenceEvents(sql, 0, Number.MAX_SAFE_INTEGER);
  const market = Market.EMPTY.with(references.filter(({ event }) => typeof event === 'object' && event !== null));
  const replay = new Replay(new History(sql), market, groupBudget);
  let count = 0;
  for await (const events of storedEvents(reader)) {
    await replay.take(events);
    onProgress?.((count += events.length));
  }
  return replay.result;
}
