import { type IsoDate, required } from '@ledger17/kernel';
import {
  type Close,
  CLOSE_INPUT_TYPES,
  coveredGroups,
  decide,
  evolve,
  type Fact,
  type GroupDetail,
  type GroupEvent,
  type GroupState,
  groupStream,
  isOfType,
  type Market,
  measuredCloses,
  rulesOf,
  settledWhenRestated,
} from '@ledger17/measurement';
import type { History, Mark } from './history';
import type { StoredEvent } from './stored-log';

/** The ids of the events that a close's record points to. */
function idsIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    typeof child === 'string' && (key === 'source' || key === 'id') ? [child] : idsIn(child),
  );
}

/** The earliest close that the next one can be measured from. */
function baseAfter(last: Close | undefined): Mark | undefined {
  return last && (last.close.yearToDate ? last.close.base : { version: last.version, date: last.effective });
}

const isMeasured = ({ type }: GroupEvent): boolean => type === 'period-close' || type === 'opening-balance';

/**
 * One group, decided again from its first event. It holds its history until that outgrows a budget. From then on it
 * keeps only its last close, and reads back what each close needs.
 */
export class GroupReplay {
  state?: GroupState;
  private readonly facts = new Map<string, Fact>();
  private covered?: Map<string, GroupState>;
  /** The versions of the closes that have not been reopened. */
  private readonly standing: number[] = [];
  /** How much new business stands on each date. */
  private readonly recognised = new Map<IsoDate, number>();

  constructor(
    private readonly history: History,
    /** In characters of stored text. */
    private budget: number,
  ) {}

  needsReading(event: GroupEvent): boolean {
    if ('covers' in event || this.restates(event)) return true;
    if (event.type === 'period-reopen') return this.budget < 0;
    return isMeasured(event) && (this.budget < 0 || this.coveredGroups.length > 0);
  }

  async read(event: GroupEvent, position: number): Promise<void> {
    const detail = this.state?.detail;
    if (detail && this.restates(event)) return this.readAll(event, position, detail);
    if (detail && event.type === 'period-reopen') {
      detail.closes = await this.history.closes(groupStream(event.group), this.standing.slice(-2), true);
      return;
    }
    if (detail && isMeasured(event) && this.budget < 0) await this.readPeriod(event, position, detail);
    const groups = 'covers' in event ? (event.covers ?? []).map(({ group }) => group) : this.coveredGroups;
    const since = new Map(groups.map((group) => [group, this.lastSeen(group)]));
    if (since.size > 0) this.covered = await this.history.covered(since, event.date, position);
  }

  /** `reversed` is the event that a reversal names. */
  apply(event: GroupEvent, market: Market, stored: StoredEvent, reversed?: Fact): Fact {
    if (reversed) this.facts.set(reversed.event.id, reversed);
    const fact = decide(this.state, event, {
      market,
      fact: (id) => this.facts.get(id),
      group: (name) => this.covered?.get(name),
      treatiesOver: () => [],
      edition: rulesOf(stored.outcome.rules).edition,
    });
    fact.position = stored.position;
    this.state = evolve(this.state, fact);
    if (fact.close) this.standing.push(fact.version);
    if (event.type === 'period-reopen') this.standing.pop();
    if (event.type === 'new-business') this.countRecognition(event, 1);
    if (reversed?.event.type === 'new-business') this.countRecognition(reversed.event, -1);
    if (fact.close || isOfType(fact, ...CLOSE_INPUT_TYPES))
      this.keep(fact, stored.line.length + stored.entryLines.length);
    return fact;
  }

  private get detail(): GroupDetail {
    return required(this.state?.detail, 'an opened group');
  }

  private get coveredGroups(): string[] {
    return this.state ? coveredGroups(this.state.head) : [];
  }

  /** Whether an event may make every close again. */
  private restates({ type }: GroupEvent): boolean {
    return type === 'rules-adopted' || (type === 'period-reopen' && this.state?.head.isRestated === true);
  }

  private async readAll({ group }: GroupEvent, position: number, detail: GroupDetail): Promise<void> {
    const since = new Map(this.coveredGroups.map((name) => [name, '']));
    if (since.size > 0) this.covered = await this.history.covered(since, 'infinity', position);
    if (this.budget >= 0) return;
    const [stream, version] = [groupStream(group), (this.state?.head.version ?? 0) + 1];
    detail.closes = await this.history.closes(stream, this.standing, true);
    detail.inputs = await this.history.inputs(stream, undefined, { version, date: 'infinity' });
    const targets = detail.inputs.flatMap(({ event }) => ('reverses' in event ? event.reverses : []));
    detail.reversed = new Set(targets);
    for (const fact of [...(await this.history.byId(targets)), ...detail.closes, ...detail.inputs]) {
      this.facts.set(fact.event.id, fact);
    }
  }

  private keep(fact: Fact, size: number): void {
    this.facts.set(fact.event.id, fact);
    this.budget -= size;
    if (this.budget >= 0) return;
    this.facts.clear();
    Object.assign(this.detail, { inputs: [], closes: this.detail.closes.slice(-1), reversed: new Set() });
  }

  /** The cohort rule reads only dates, so a million recognitions cost no more than a year's days. */
  private countRecognition({ id, date }: GroupEvent, change: number): void {
    const { recognitions } = this.detail;
    const count = (this.recognised.get(date) ?? 0) + change;
    this.recognised.set(date, count);
    recognitions.delete(id);
    // No id holds a line feed.
    const key = `\n${date}`;
    if (count > 0) recognitions.set(key, date);
    else recognitions.delete(key);
  }

  /** The earliest close of a covered group that this treaty's next close can need. */
  private lastSeen(group: string): IsoDate {
    const closes = this.state?.detail?.closes ?? [];
    const base = closes.find(({ version }) => version === baseAfter(closes.at(-1))?.version);
    const seen = [base, closes.at(-1)].map(
      (close) => close?.close.position.recoveries.find((each) => each.group === group)?.through ?? '',
    );
    return seen.sort()[0] ?? '';
  }

  private async readPeriod({ group, date }: GroupEvent, position: number, detail: GroupDetail): Promise<void> {
    const [stream, base] = [groupStream(group), baseAfter(detail.closes.at(-1))];
    const inputs = await this.history.inputs(stream, base, { version: (this.state?.head.version ?? 0) + 1, date });
    const targets = await this.history.byId(inputs.flatMap(({ event }) => ('reverses' in event ? event.reverses : [])));
    const reserves = [...inputs, ...targets].flatMap(({ event }) => ('reserve' in event ? event.reserve : []));
    const settling = await this.history.settling(group, this.standing, reserves);
    detail.closes = await this.history.closes(stream, [...settling, base?.version ?? 0, ...this.standing.slice(-1)]);
    detail.inputs = inputs;
    detail.reversed = await this.history.reversedAmong(
      inputs.map(({ event }) => event.id),
      position,
    );
    const records = measuredCloses(detail).map(({ close }) => [close.position, close.settled]);
    const settled = settledWhenRestated(detail);
    const named = new Set(reserves);
    const sources = await this.history.byId(idsIn([records, settled.filter(({ reserve }) => named.has(reserve))]));
    for (const fact of [...sources, ...targets, ...inputs]) this.facts.set(fact.event.id, fact);
  }
}
