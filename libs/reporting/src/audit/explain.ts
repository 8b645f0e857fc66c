import type { Principal } from '@ledger17/bookkeeping';
import { required, unique } from '@ledger17/kernel';
import { eventIdOf, type Explanation, rulesOf, stepRuleFor } from '@ledger17/measurement';
import {
  entryOf,
  factOf,
  loadHeads,
  type PostedEntry,
  postedEntryOf,
  type RecordedEvent,
  recordedEventOf,
  type Sql,
} from '@ledger17/store';
import { mirrorsOf } from './caused-entries';
import { eventRows, visibleEntry } from './visible';

/** Estimates are large, so only this many causes are given whole. The entry names them all. */
const MAX_CAUSES = 100;

export interface Explained {
  entry: PostedEntry;
  rule: string;
  /** Of IFRS 17. A manual adjustment has none. */
  paragraph: string;
  /** The edition of the rules that measured it. Cash is posted alike under all. */
  rules?: number;
  operands: Record<string, string>;
  /** The operands are those of the year to date, and the lines are what earlier closes had not yet posted. */
  yearToDate?: true;
  /** The events that gave the curves, each with what it was used for. */
  curves: (RecordedEvent & { roles: string[] })[];
  exchangeRate?: RecordedEvent;
  /** The causes. The last is the one that posted the entry. */
  events: RecordedEvent[];
  moreEvents: boolean;
  /** For a mirror entry, the entry that it cancels. */
  reverses?: Explained;
  /** The ids of the mirror entries that cancel this one. */
  reversedBy: string[];
}

function curvesOf({ curves = {} }: Explanation, events: RecordedEvent[]): Explained['curves'] {
  return events
    .map((event) => ({ ...event, roles: Object.keys(curves).filter((role) => curves[role]?.includes(event.id)) }))
    .filter(({ roles }) => roles.length > 0);
}

export async function explainEntry(sql: Sql, id: string, principal: Principal): Promise<Explained> {
  const row = await visibleEntry(sql, id, principal);
  const { explanation = { operands: {} }, causes, reverses, step } = entryOf(row);
  const shown = unique([...causes.slice(0, MAX_CAUSES - 1), ...causes.slice(-1)]);
  const sources = [Object.values(explanation.curves ?? {}), explanation.exchangeRate ?? []].flat(2);
  const rows = await eventRows(sql, [...shown, ...sources]);
  const events = rows.map(recordedEventOf);
  const poster = rows.find((each) => each.id === eventIdOf(id));
  const { close, restated } = poster ? factOf(poster) : {};
  const isYearToDate = reverses === undefined && close?.yearToDate !== undefined;
  const mirrored = reverses === undefined ? undefined : await explainEntry(sql, reverses, principal);
  const { head } = required((await loadHeads(sql, { groups: [row.group_name] }))[0], "an entry's group");
  const { rules } = close ?? restated?.at(-1)?.close ?? {};
  const { rule, paragraph } = mirrored ?? stepRuleFor(step, head.terms, rules);
  return {
    entry: postedEntryOf(row),
    rule,
    paragraph,
    rules: mirrored ? mirrored.rules : (close ?? restated) && rulesOf(rules).edition,
    operands: explanation.operands,
    yearToDate: isYearToDate || undefined,
    curves: curvesOf(explanation, events),
    exchangeRate: events.find((event) => event.id === explanation.exchangeRate),
    events: shown.flatMap((cause) => events.filter((event) => event.id === cause)),
    moreEvents: causes.length > MAX_CAUSES,
    reverses: mirrored,
    reversedBy: (await mirrorsOf(sql, [id])).get(id) ?? [],
  };
}
