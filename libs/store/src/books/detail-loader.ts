import { groupBy, type IsoDate, required, unique } from '@ledger17/kernel';
import {
  type Close,
  coveredGroups,
  emptyDetail,
  type Fact,
  FLOW_CHANGES,
  type GroupDetail,
  type GroupEvent,
  type GroupHead,
  isGroupEvent,
  isOfType,
  type LedgerEvent,
  measuredCloses,
  movementKey,
  type Position,
  settledWhenRestated,
} from '@ledger17/measurement';
import type { Sql } from '../database';
import { entryOf } from '../log/encoding';
import { loadEntryRows, loadFacts } from '../log/facts';
import {
  loadClosesFrom,
  loadClosesOn,
  loadClosesSettling,
  loadInputs,
  loadLatestCloses,
  loadMovements,
  loadRecognitions,
  loadRestatements,
  loadReversed,
  loadRivalChanges,
  type Since,
} from './details';

export interface DetailRequest {
  heads: ReadonlyMap<string, GroupHead>;
  /** The events that are about to be decided. They tell what must be read. */
  events: readonly GroupEvent[];
  /** Groups whose every close and input is wanted. */
  history?: readonly string[];
}

export interface LoadedDetails {
  details: Map<string, GroupDetail>;
  /** Facts by id. Only those that a correction may mirror have their entries. */
  facts: Map<string, Fact>;
}

const groupOf = ({ event }: Fact): string => (isGroupEvent(event) ? event.group : '');

function eventIdsIn({ layers, reserves, lockedIn, accretion }: Position): string[] {
  const curves = [lockedIn, accretion, ...reserves.map((reserve) => reserve.lockedIn ?? [])].flat();
  const pastCurves = curves.flatMap(({ ref }) => ('field' in ref ? [ref.id] : []));
  return [...layers.map(({ source }) => source), ...reserves.flatMap(({ source }) => source ?? []), ...pastCurves];
}

/** Reads no more of each group than its events can reach, so that the hundredth close costs what the first did. */
class DetailLoader implements LoadedDetails {
  readonly details = new Map<string, GroupDetail>();
  readonly facts = new Map<string, Fact>();
  private readonly events: GroupEvent[];
  /** The reserves that each group's events name. */
  private readonly reserves = new Map<string, Set<string>>();
  /** Groups that are read from their start. */
  private readonly whole: Set<string>;
  /** Groups that are read from their last close. */
  private readonly open: string[];

  constructor(
    private readonly sql: Sql,
    private readonly request: DetailRequest,
  ) {
    this.events = request.events.filter(({ group }) => request.heads.has(group));
    this.whole = new Set(
      [...(request.history ?? []), ...this.groupsWith('period-reopen', 'rules-adopted')].filter((group) =>
        request.heads.has(group),
      ),
    );
    this.open = this.groupsWith('period-close', 'reversal', 'opening-balance').filter(
      (group) => !this.whole.has(group),
    );
  }

  async load(): Promise<LoadedDetails> {
    const since = await this.loadStartingCloses();
    await this.loadOpenEvents(since);
    await this.loadCorrected();
    await this.loadSettledReserves(since);
    await this.loadCoveredCloses();
    await this.loadRestatements();
    await this.fetch(since.flatMap(({ group }) => this.sourcesOf(group)));
    await this.loadCohorts();
    await this.loadRivalChanges();
    await this.attachEntries();
    for (const { closes } of this.details.values()) closes.sort((a, b) => a.version - b.version);
    return this;
  }

  /** The last close and, under year to date, the one that it was measured from. */
  private async loadStartingCloses(): Promise<Since[]> {
    const since = new Map<string, Since>([...this.whole, ...this.open].map((group) => [group, { group }]));
    for (const group of since.keys()) this.detailOf(group);
    this.addCloses(
      await loadClosesFrom(
        this.sql,
        [...this.whole].map((group) => ({ group })),
      ),
    );
    const latest = this.addCloses(await loadLatestCloses(this.sql, this.open));
    for (const { event, version, close } of latest) {
      since.set(event.group, {
        group: event.group,
        ...(close.yearToDate ? close.base : { date: event.date, version }),
      });
    }
    const bases = latest.flatMap(({ event, close }) =>
      close.yearToDate && close.base ? [{ group: event.group, ...close.base }] : [],
    );
    this.addCloses(await loadClosesOn(this.sql, bases));
    return [...since.values()];
  }

  private async loadOpenEvents(since: Since[]): Promise<void> {
    for (const fact of await loadInputs(this.sql, since)) {
      const detail = this.detailOf(groupOf(fact));
      detail.inputs.push(fact);
      this.facts.set(fact.event.id, fact);
      if (fact.event.type === 'reversal') detail.reversed.add(fact.event.reverses);
    }
    for (const { group, ...movement } of await loadMovements(this.sql, since)) {
      this.detailOf(group).movements.set(movementKey(movement), movement);
    }
  }

  private async loadCorrected(): Promise<void> {
    await this.fetch(reversedBy([...this.events, ...[...this.facts.values()].map(({ event }) => event)]));
    for (const { group, id } of await loadReversed(this.sql, reversedBy(this.events)))
      this.details.get(group)?.reversed.add(id);
  }

  private async loadSettledReserves(since: Since[]): Promise<void> {
    const events = [...this.events, ...[...this.facts.values()].map(({ event }) => event)];
    for (const event of events) {
      if ('reserve' in event)
        this.reserves.set(event.group, (this.reserves.get(event.group) ?? new Set<string>()).add(event.reserve));
    }
    const wanted = since.flatMap((start) =>
      start.version === undefined
        ? []
        : [...(this.reserves.get(start.group) ?? [])].map((reserve) => ({ ...start, reserve })),
    );
    this.addCloses(await loadClosesSettling(this.sql, wanted));
  }

  /** A restatement holds a record for every close before it, so it is read only while one of those can matter. */
  private async loadRestatements(): Promise<void> {
    const restated = [...this.details].filter(([group]) => this.request.heads.get(group)?.isRestated);
    const mayMatter = ([group, { closes }]: [string, GroupDetail]): boolean => {
      const { rules, terms, coverChanges } = required(this.request.heads.get(group), 'a head');
      const open = new Set(closes.flatMap(({ close }) => close.position.reserves.map(({ reserve }) => reserve)));
      return (
        // A treaty may have been restated under the edition that its closes had already.
        coveredGroups({ terms, coverChanges }).length > 0 ||
        closes.some(({ close }) => close.rules !== rules) ||
        [...(this.reserves.get(group) ?? [])].some((reserve) => !open.has(reserve))
      );
    };
    const whole = restated.map(([group]) => group).filter((group) => this.whole.has(group));
    const others = restated.filter((each) => !this.whole.has(each[0]) && mayMatter(each)).map(([group]) => group);
    const facts = [
      ...(await loadRestatements(this.sql, whole, { all: true })),
      ...(await loadRestatements(this.sql, others)),
    ];
    for (const [group, own] of groupBy(facts, groupOf)) this.detailOf(group).restatements = own;
  }

  /** The events that a group's records point to. */
  private sourcesOf(group: string): string[] {
    const detail = this.detailOf(group);
    const settled = settledWhenRestated(detail);
    return [
      ...measuredCloses(detail).flatMap(({ close }) =>
        eventIdsIn({ ...close.position, reserves: [...close.position.reserves, ...close.settled] }),
      ),
      ...settled.flatMap(({ reserve, source }) => (source && this.reserves.get(group)?.has(reserve) ? [source] : [])),
    ];
  }

  /** A change is booked with a warning if only its id tells it from another of its date. Other groups have all theirs. */
  private async loadRivalChanges(): Promise<void> {
    const loaded = new Set([...this.whole, ...this.open]);
    const arriving = this.events.filter(({ type, group }) => FLOW_CHANGES.includes(type) && !loaded.has(group));
    for (const { group } of arriving) this.detailOf(group);
    for (const fact of await loadRivalChanges(this.sql, arriving)) this.detailOf(groupOf(fact)).inputs.push(fact);
  }

  /** A treaty reads the closes that its covered groups have made since it last looked. */
  private async loadCoveredCloses(): Promise<void> {
    const closing = [
      ...this.whole,
      ...this.request.events.flatMap(({ type, group }) => (type === 'period-close' ? group : [])),
    ];
    const arriving = groupBy(
      this.request.events.filter((event) => event.type === 'group-opened' || event.type === 'cover-changed'),
      ({ group }) => group,
    );
    const wanted = unique(closing).flatMap((treaty) => {
      const head = this.request.heads.get(treaty);
      const named = arriving.get(treaty)?.flatMap(({ covers = [] }) => covers.map(({ group }) => group)) ?? [];
      return unique([...(head ? coveredGroups(head) : []), ...named])
        .filter((group) => this.request.heads.has(group))
        .map((group) => ({ group, date: this.lastSeen(treaty, group) }));
    });
    for (const { group } of wanted) this.detailOf(group);
    this.addCloses(await loadClosesFrom(this.sql, wanted));
  }

  private lastSeen(treaty: string, group: string): IsoDate | undefined {
    const closes = this.whole.has(treaty) ? [] : (this.details.get(treaty)?.closes ?? []);
    const seen = closes.map(({ close }) =>
      close.yearToDate && !close.base
        ? ''
        : (close.position.recoveries.find((each) => each.group === group)?.through ?? ''),
    );
    return seen.sort()[0] || undefined;
  }

  private async loadCohorts(): Promise<void> {
    const groups = this.groupsWith('new-business');
    for (const group of groups) this.detailOf(group);
    for (const { group, id, date } of await loadRecognitions(this.sql, groups, 1 + reversedBy(this.events).length)) {
      this.detailOf(group).recognitions.set(id, date);
    }
  }

  private async attachEntries(): Promise<void> {
    const reversed = new Set(reversedBy(this.events));
    const reopened = new Set(
      this.events.flatMap(({ type, group, date }) => (type === 'period-reopen' ? [`${date} ${group}`] : [])),
    );
    // A restatement compares every close's entries, and so does reopening a close that one has covered.
    const isRestated = (group: string): boolean => this.request.heads.get(group)?.isRestated === true;
    const restating = new Set([
      ...this.groupsWith('rules-adopted'),
      ...this.groupsWith('period-reopen').filter(isRestated),
    ]);
    const mirrored = [
      ...[...this.facts.values()].filter(
        (fact) =>
          reversed.has(fact.event.id) ||
          isOfType(fact, 'adjustment') ||
          (fact.close && (restating.has(groupOf(fact)) || reopened.has(`${fact.effective} ${groupOf(fact)}`))),
      ),
      ...[...restating].flatMap((group) => this.details.get(group)?.restatements ?? []),
    ];
    const rows = await loadEntryRows(
      this.sql,
      mirrored.map(({ position }) => required(position, 'a stored fact')),
    );
    for (const fact of mirrored) fact.entries = (rows.get(fact.position ?? 0) ?? []).map(entryOf);
  }

  private async fetch(ids: string[]): Promise<void> {
    const missing = unique(ids).filter((id) => !this.facts.has(id));
    for (const fact of await loadFacts(this.sql, missing)) this.facts.set(fact.event.id, fact);
  }

  private addCloses(closes: Close[]): Close[] {
    for (const close of closes) {
      const known = this.detailOf(close.event.group).closes;
      if (known.some(({ version }) => version === close.version)) continue;
      known.push(close);
      this.facts.set(close.event.id, close);
    }
    return closes;
  }

  private detailOf(group: string): GroupDetail {
    const detail = this.details.get(group) ?? emptyDetail();
    this.details.set(group, detail);
    return detail;
  }

  private groupsWith(...types: GroupEvent['type'][]): string[] {
    return unique(this.events.filter(({ type }) => types.includes(type)).map(({ group }) => group));
  }
}

function reversedBy(events: readonly LedgerEvent[]): string[] {
  return unique(events.flatMap((event) => (event.type === 'reversal' ? [event.reverses] : [])));
}

export function loadDetails(sql: Sql, request: DetailRequest): Promise<LoadedDetails> {
  return new DetailLoader(sql, request).load();
}
