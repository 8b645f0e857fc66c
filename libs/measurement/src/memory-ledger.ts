import { canonicalJson, type IsoDate, minorUnits, Problem } from '@ledger17/kernel';
import {
  type GroupEvent,
  isGroupEvent,
  type LedgerEvent,
  parseEvent,
  type ReferenceEvent,
  streamOf,
} from './events/event';
import { unknownGroup } from './group/covers';
import { decide } from './group/decide';
import { evolve } from './group/evolve';
import {
  copyDetail,
  type Fact,
  type GroupHead,
  type GroupState,
  type Surroundings,
  treatiesAmong,
} from './group/state';
import { balancesOf, type Entry } from './journal/entry';
import { decideReference } from './market/decide-reference';
import { cashAmong } from './market/late-rate';
import { Market } from './market/market';
import type { Arithmetic } from './valuation/curve';

/** The whole measurement without a database: for projected statements, what-ifs and tests. It keeps no books. */
export class MemoryLedger implements Surroundings {
  market: Market;
  readonly arithmetic: Arithmetic | undefined;
  readonly edition: number | undefined;
  private readonly facts = new Map<string, Fact>();
  private readonly groups = new Map<string, GroupState>();
  private readonly versions = new Map<string, number>();

  /** It goes on from `origin`, which it reads and never changes. */
  constructor(private readonly origin: Partial<Surroundings> = {}) {
    this.market = origin.market ?? Market.EMPTY;
    this.arithmetic = origin.arithmetic;
    this.edition = origin.edition;
  }

  /** Validates and applies events in order, and gives the facts of those that are new. */
  book(events: Iterable<unknown>): Fact[] {
    return [...events].flatMap((raw) => {
      const event = parseEvent(raw);
      const known = this.fact(event.id);
      if (!known) return [this.apply(event)];
      if (canonicalJson(known.event) === canonicalJson(event)) return [];
      throw idConflict(event.id);
    });
  }

  fact(id: string): Fact | undefined {
    return this.facts.get(id) ?? this.origin.fact?.(id);
  }

  group(name: string): GroupState | undefined {
    const inherited = this.groups.has(name) ? undefined : this.origin.group?.(name);
    if (inherited)
      this.groups.set(name, { head: inherited.head, detail: inherited.detail && copyDetail(inherited.detail) });
    return this.groups.get(name);
  }

  /** Puts a group in another state than its events gave it. */
  suppose(state: GroupState): void {
    this.groups.set(state.head.terms.group, state);
  }

  treatiesOver(name: string): GroupHead[] {
    const inherited = (this.origin.treatiesOver?.(name) ?? []).filter(({ terms }) => !this.groups.has(terms.group));
    return treatiesAmong([...inherited, ...this.heads()], name);
  }

  /** The entries that this ledger posted, without those of its origin. */
  entries(group: string): Entry[] {
    return [...this.facts.values()].flatMap(({ event, entries }) =>
      isGroupEvent(event) && event.group === group ? entries : [],
    );
  }

  balances(group: string, date?: IsoDate): Record<string, string> {
    const terms = this.group(group)?.head.terms;
    if (!terms) throw unknownGroup(group);
    const entries = this.entries(group).filter((entry) => date === undefined || entry.date <= date);
    return balancesOf(
      entries.flatMap((entry) => entry.lines),
      minorUnits(terms.currency),
    );
  }

  private heads(): GroupHead[] {
    return [...this.groups.values()].map(({ head }) => head);
  }

  /** Applies an event that is valid already. */
  apply(event: LedgerEvent): Fact {
    try {
      const fact = isGroupEvent(event) ? this.applyToGroup(event) : this.applyToMarket(event);
      this.facts.set(event.id, fact);
      return fact;
    } catch (error) {
      throw error instanceof Problem ? error.at({ id: event.id }) : error;
    }
  }

  /** Lets a close be made again on the market that it knew. A ledger that goes on from another's market cannot tell. */
  private nextPosition(): number | undefined {
    return this.origin.market ? undefined : this.facts.size + 1;
  }

  private applyToGroup(event: GroupEvent): Fact {
    const fact = { ...decide(this.group(event.group), event, this), position: this.nextPosition() };
    this.groups.set(event.group, evolve(this.group(event.group), fact));
    return fact;
  }

  private applyToMarket(event: ReferenceEvent): Fact {
    const fact = decideReference(event, {
      market: this.market,
      version: this.versions.get(streamOf(event)) ?? 0,
      groupsOf: (entity) => this.heads().filter(({ terms }) => terms.entity === entity),
      cashSince: (rate) => cashAmong(this.facts.values(), this, rate),
      isPreview: true,
    });
    this.versions.set(streamOf(event), fact.version);
    this.market = this.market.with([{ event, position: this.nextPosition() }]);
    return fact;
  }
}

export function idConflict(id: string): Problem {
  return new Problem('id-conflict', `An event "${id}" with other content is in the ledger already.`, {
    id,
    field: 'id',
    status: 409,
  });
}
