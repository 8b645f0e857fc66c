import { canonicalJson, compareBytewise, unique, validated } from '@ledger17/kernel';
import { z } from 'zod';
import * as field from '../input/fields';
import { type Tables, tablesFrom, type TableSource } from '../input/mortality';
import { Allowance } from './allowance';
import { assumptionSetSchema, stagesBetween, withClassesOf } from './assumptions';
import { COLUMNS, sumOfEstimates } from './block';
import { Book, type Issue, type Side } from './book';
import { eventId, flowsOf, type ProjectedEvent, type ProjectedFlow, type ProjectedKind, runNumber } from './events';
import { lastDayOf, type Month, monthEnd, monthOf } from './months';
import { forPolicy, parsePolicy, type Policy } from './policy';
import { PolicyProjector } from './projector';

const [MAX_EARLIER_SETS, MAX_GROUPS] = [20, 10_000];

/** The third step of a date's first run has the order 103. */
const STEPS_A_RUN = 100;

export const revisionSchema = z.strictObject({
  /** The close at which the estimates change. */
  date: monthEnd,
  /** The set behind the estimates that the ledger holds. */
  previous: assumptionSetSchema,
  revised: assumptionSetSchema.optional(),
  /** Says that the rows count the policies in force at a month's end, by default `date`, and not those issued. */
  inForce: z
    .strictObject({
      version: field.name,
      date: monthEnd.optional(),
      /** Groups that the ledger holds, whose estimates are cleared if the file has no policy of theirs. */
      groups: field.listOf(field.name, MAX_GROUPS).optional(),
    })
    .optional(),
  /** The sets that held before `previous`, oldest first, on which counts are rolled forward until each was replaced. */
  earlier: field
    .listOf(z.strictObject({ assumptions: assumptionSetSchema, until: monthEnd }), MAX_EARLIER_SETS)
    .optional(),
  run: runNumber,
});
type Input = z.output<typeof revisionSchema>;

const ALL_KINDS = unique(Object.values(COLUMNS).map(([kind]) => kind));
const HELD_KINDS: ProjectedKind[] = ['premium', 'claim', 'risk-adjustment', 'coverage-units'];

function checkDates({ date, inForce, earlier = [], revised }: Input): void {
  if ((inForce?.date ?? date) > date) throw field.invalid('inForce.date', 'This is after the date of the change.');
  earlier.forEach(({ until }, index) => {
    if (until > (earlier[index + 1]?.until ?? date)) {
      throw field.invalid(
        `earlier[${index}].until`,
        'Earlier sets go oldest first, and end by the date of the change.',
      );
    }
  });
  if (!revised && (!inForce || (inForce.date ?? date) < date)) {
    throw field.invalid('revised', 'Nothing has changed. Give a revised set, or an in-force file of this date.');
  }
}

/** Streams policies into `assumption-change` events: first for a new in-force file, then one for each cause. */
export class Revision {
  /** The first month that the new estimates cover. */
  private readonly month: Month;
  private readonly history: { projector: PolicyProjector; until: Month }[];
  private readonly stages: { cause: string; projector: PolicyProjector }[];
  private readonly book: Book;

  constructor(
    private readonly input: Input,
    tables: Tables,
    allowance = Allowance.forStream(),
  ) {
    checkDates(input);
    const { date, revised = input.previous, earlier = [] } = input;
    const previous = withClassesOf(input.previous, revised);
    this.month = monthOf(date) + 1;
    this.history = [...earlier, { assumptions: previous, until: date }].map(({ assumptions, until }) => ({
      projector: new PolicyProjector(withClassesOf(assumptions, previous), tables, allowance),
      until: monthOf(until) + 1,
    }));
    const stages = [{ cause: 'in-force', set: previous }, ...stagesBetween(previous, revised)];
    this.stages = stages.map(({ cause, set }) => ({ cause, projector: new PolicyProjector(set, tables, allowance) }));
    this.book = new Book(
      stages.map(({ set }) => set),
      allowance.cells,
    );
  }

  /** Adds one row for `policySchema`. A refused row leaves the sums as they were. */
  add(row: unknown): void {
    const policy = parsePolicy(row);
    forPolicy(policy.id, () => {
      const { date, revised } = this.input;
      if (policy.issueDate > date) throw field.invalid('issueDate', `This is after the change of ${date}.`);
      if (revised && policy.class !== undefined && !Object.hasOwn(revised.classes, policy.class)) {
        throw field.invalid('class', `The revised set has no class "${policy.class}".`);
      }
      const policies = this.survivorsOf(policy);
      const flows = this.stages.map(({ projector }) => projector.project(projector.plan(policy, this.month, policies)));
      this.book.add(policy, policies, flows);
    });
  }

  /** In the order in which the ledger applies them, which both their `order` and their ids give. */
  events(): ProjectedEvent[] {
    const groups = this.book.sorted();
    const found = new Set(groups.map(({ group }) => group));
    const emptied = unique(this.input.inForce?.groups ?? []).filter((group) => !found.has(group));
    return [...groups, ...emptied.map((group) => ({ group, side: undefined, issues: [] }))]
      .sort((first, second) => compareBytewise(first.group, second.group))
      .flatMap(({ group, side, issues }) => this.eventsOf(group, side, issues));
  }

  /** What the ledger should hold for each group after the date, if the rows and the earlier sets are those behind it. */
  unrevised(): { group: string; side: Side; flows: ProjectedFlow[] }[] {
    return this.book.sorted().map(({ group, side, issues }) => ({ group, side, flows: this.flowsAt(0, issues) }));
  }

  private flowsAt(stage: number, issues: Issue[]): ProjectedFlow[] {
    const sum = sumOfEstimates(issues.flatMap(({ blocks }) => blocks[stage]?.estimate() ?? []));
    return flowsOf(sum, this.month, this.input.previous.step);
  }

  /** Those of a row expected to be in force at the change. The past is never projected on the revised set. */
  private survivorsOf(policy: Policy): number {
    const { inForce, date } = this.input;
    const counted = Math.max(monthOf(policy.issueDate), inForce ? monthOf(inForce.date ?? date) + 1 : 0);
    let [from, policies] = [counted, policy.policies];
    for (const { projector, until } of this.history) {
      if (until <= from && until < this.month) continue;
      const plan = projector.plan(policy, from, policies);
      if (inForce && from === counted && plan.elapsed > plan.term && policies > 0) {
        throw field.invalid('issueDate', 'Its cover ended before the date of the in-force file.');
      }
      if (until > from) policies = projector.project(plan).inForceAfter(((until - from) * plan.stepsPerYear) / 12);
      from = until;
    }
    return policies;
  }

  private eventsOf(group: string, side: Side | undefined, issues: Issue[]): ProjectedEvent[] {
    const { date, previous, inForce, run } = this.input;
    const estimates = this.stages.map((_, index) => this.flowsAt(index, issues));
    return this.stages.flatMap(({ cause, projector: { set } }, index): ProjectedEvent[] => {
      const [before, after = []] = [estimates[index - 1], estimates[index]];
      const moved = before
        ? canonicalJson(before) !== canonicalJson(after)
        : inForce && (inForce.date ?? date) === date;
      if (!moved) return [];
      const replaced = before?.map(({ kind }) => kind) ?? this.kindsOf(side);
      const from = { assumptions: previous.name, version: previous.version };
      const origin = { ...(before && { previous: from }), ...(inForce && { inForce: inForce.version }) };
      return [
        {
          id: `${eventId(group, 'assumption-change', date, run)}:${String(index).padStart(2, '0')}-${cause}`,
          type: 'assumption-change',
          date,
          group,
          cause,
          order: run * STEPS_A_RUN + index,
          flows: [...after, ...this.clearing(replaced, after)],
          source: {
            method: 'projection',
            parameters: { assumptions: set.name, version: set.version, cause, ...origin },
          },
        },
      ];
    });
  }

  /** What the ledger may hold for a group from the last in-force file, which is not at hand. */
  private kindsOf(side: Side | undefined): ProjectedKind[] {
    const kinds = side === 'held' ? HELD_KINDS : ALL_KINDS;
    return kinds.filter((kind) => kind !== 'risk-adjustment' || this.input.previous.riskAdjustment);
  }

  /** The ledger keeps the kinds that an event does not list, so one that has fallen to nothing is listed as 0. */
  private clearing(replaced: ProjectedKind[], flows: ProjectedFlow[]): ProjectedFlow[] {
    const gone = unique(replaced).filter((kind) => flows.every((flow) => flow.kind !== kind));
    return gone.map((kind) => ({ kind, date: lastDayOf(this.month), amount: '0' }));
  }
}

/** `input` is JSON for `revisionSchema`. */
export function startRevision(input: unknown, mortalityTable?: TableSource): Revision {
  return new Revision(validated(revisionSchema, input, 'invalid-assumptions'), tablesFrom(mortalityTable));
}
