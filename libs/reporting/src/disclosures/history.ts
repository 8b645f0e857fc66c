import type { Pace } from '@ledger17/bookkeeping';
import { type IsoDate, Problem } from '@ledger17/kernel';
import {
  CLOSE_INPUT_TYPES,
  coveredGroups,
  evolve,
  type Fact,
  type GroupEvent,
  type GroupState,
  groupStream,
  IMMEDIATE_STEPS,
  type Movement,
  movementKey,
  type Surroundings,
  treatiesAmong,
} from '@ledger17/measurement';
import { EVENT_ROW, factOf, type HashedEventRow, loadEntryRows, MOVEMENT_COLUMNS } from '@ledger17/store';
import type { ReportContext } from '../framework/context';

const REPLAYED = [
  'group-opened',
  'period-close',
  'period-reopen',
  'opening-balance',
  'rules-adopted',
  ...CLOSE_INPUT_TYPES,
];

/** Some groups as the log knew them at a report's position. The writers' loader knows only the present. */
export class History implements Surroundings {
  private readonly facts = new Map<string, Fact>();
  private readonly groups = new Map<string, GroupState>();

  private constructor(
    private readonly context: ReportContext,
    private readonly pace: Pace,
    private readonly withEntries: boolean,
  ) {}

  /** A group and those that it covers, with their cash up to a date, and if asked the entries of their closes. */
  static async of(
    context: ReportContext,
    group: string,
    date: IsoDate,
    pace: Pace,
    { withEntries = false } = {},
  ): Promise<History> {
    const history = new History(context, pace, withEntries);
    await history.load(group, date);
    const head = history.group(group)?.head;
    for (const covered of head ? coveredGroups(head) : []) await history.load(covered, date);
    return history;
  }

  get market(): Surroundings['market'] {
    return this.context.market;
  }

  fact(id: string): Fact | undefined {
    return this.facts.get(id);
  }

  group(name: string): GroupState | undefined {
    return this.groups.get(name);
  }

  treatiesOver(name: string): GroupState['head'][] {
    const heads = [...this.groups.values()].map(({ head }) => head);
    return treatiesAmong(heads, name);
  }

  private async load(group: string, date: IsoDate): Promise<void> {
    const { database, log } = this.context;
    const rows = await database.query<HashedEventRow>(
      `SELECT ${EVENT_ROW} FROM events e WHERE stream = $1 AND position <= $2
         AND type IN (${REPLAYED.map((type) => `'${type}'`).join()}) ORDER BY version`,
      [groupStream(group), log.events],
    );
    const measuring = this.withEntries ? rows.filter(({ outcome }) => outcome !== null) : [];
    const entries = await loadEntryRows(
      database,
      measuring.map(({ position }) => position),
    );
    for (const row of rows) {
      const fact = factOf(row, entries.get(row.position)) as Fact<GroupEvent>;
      this.facts.set(fact.event.id, fact);
      this.groups.set(group, evolve(this.groups.get(group), fact));
      if (this.pace.isDue()) await this.pace.rest();
    }
    // The sums below hold every cash entry, also those that came with the facts above.
    this.groups.get(group)?.detail?.movements.clear();
    const cash = await database.query<Movement & { functional: string | null }>(
      `SELECT ${MOVEMENT_COLUMNS}
       FROM entries e, unnest(accounts, amounts, functional_amounts) line (account, amount, functional)
       WHERE group_name = $1 AND date <= $2 AND position <= $3 AND step = ANY ($4) GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4`,
      [group, date, log.entries, IMMEDIATE_STEPS],
    );
    for (const { functional, ...movement } of cash) {
      const movements = this.groups.get(group)?.detail?.movements;
      movements?.set(movementKey(movement), { ...movement, functionalAmount: functional ?? undefined });
    }
  }
}

/** What `measure` gives, or why the rules refused it, so that one group holds back no other. */
export function attempt<Result>(measure: () => Result): Result | Problem {
  try {
    return measure();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}
