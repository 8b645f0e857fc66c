import { addDays, financialYearEnd, type IsoDate, Problem, required } from '@ledger17/kernel';
import { closePeriod } from '../close/close';
import type { CloseOutcome, Outcome } from '../close/result';
import type { EventOf, GroupTerms } from '../events/event';
import {
  type Close,
  coveredGroups,
  type GroupDetail,
  type GroupHead,
  type RestatedClose,
  stateBefore,
  type Surroundings,
} from '../group/state';
import { isResultAccount } from '../journal/accounts';
import { differencesBetween } from '../journal/differences';
import { type DraftEntry, type Entry, mirrorOf, pairsIn, type Warning } from '../journal/entry';
import { isImmediate, ownEventOf, STEP_RULES } from '../journal/steps';
import { openBalance } from '../opening/opening-balance';
import type { Rules } from './rules';

/** One close as it was booked, and as other rules would have made it. */
export interface Remeasured {
  booked: Close;
  outcome: CloseOutcome;
}

/** Makes each close again from the events and the market that it knew. It needs the group's whole history. */
export function remeasure(
  head: GroupHead,
  detail: GroupDetail,
  rules: Rules,
  surroundings: Surroundings,
): Remeasured[] {
  const closes: Close[] = [];
  return detail.closes.map((booked) => {
    const then: Surroundings = {
      market: surroundings.market.knownAt(booked.position ?? Infinity),
      arithmetic: surroundings.arithmetic,
      fact: (id) => surroundings.fact(id),
      group: (name) => surroundings.group(name),
      treatiesOver: () => [],
    };
    const before = stateBefore({ head, detail: { ...detail, closes, restatements: [] } }, booked).detail;
    const { event } = booked;
    const outcome =
      event.type === 'period-close'
        ? closePeriod(event, head.terms, before, then, rules)
        : openBalance(event, head.terms, before, then, rules);
    closes.push({ ...booked, close: outcome.close });
    return { booked, outcome };
  });
}

/** What restatements have posted, less what a reopening has undone of that. */
export function standingRestatements({ restatements = [] }: GroupDetail): Entry[] {
  const entries = restatements.flatMap((fact) => fact.entries);
  const undone = new Set(entries.map(({ reverses }) => reverses));
  return entries.filter(({ id, reverses }) => reverses === undefined && !undone.has(id));
}

/** A manual entry that reverses itself is posted by a close, but no rule measures it. */
export const isMeasured = ({ step }: DraftEntry): boolean => !isImmediate(step);

/** The result of an earlier financial year is in equity by now. Its OCI stays in OCI [IAS 8.42]. */
function ofEarlierYear({ lines, ...entry }: DraftEntry): DraftEntry {
  const inEquity = lines.map((line) =>
    isResultAccount(line.account) ? { ...line, account: 'equity.restatement' } : line,
  );
  const moving = [...pairsIn(inEquity)].filter(([first, second]) => first.account !== second.account);
  return { ...entry, step: 'restatement', lines: moving.flat() };
}

/** The entries that bring the books to what `remeasured` would have left, on the first open day. */
export function restatementEntries(
  cause: string,
  terms: GroupTerms,
  remeasured: Remeasured[],
  restatedBefore: Entry[],
  { market }: Surroundings,
): DraftEntry[] {
  const last = remeasured.at(-1)?.booked;
  if (!last) return [];
  const date = addDays(last.effective, 1);
  const { yearEnd } = market.settings(terms.entity, date);
  const isThisYear = (day: IsoDate): boolean => financialYearEnd(day, yearEnd) === financialYearEnd(date, yearEnd);
  const functionalCurrency = market.functionalCurrency(terms.entity);
  const asPosted = (entry: DraftEntry): DraftEntry => {
    const { step, lines } = isThisYear(entry.date) ? entry : ofEarlierYear(entry);
    const own = ownEventOf({ ...entry, step });
    const causes = own === undefined ? [cause] : [own, cause];
    return { date, step: STEP_RULES[step].restatedAs ?? step, causes, lines, functionalCurrency };
  };
  const measured = remeasured.flatMap(({ outcome }) => outcome.entries);
  const posted = [...remeasured.flatMap(({ booked }) => booked.entries), ...restatedBefore];
  const [due, there] = [measured.filter(isMeasured).map(asPosted), posted.filter(isMeasured).map(asPosted)];
  return differencesBetween(due, there, terms.currency).map((entry) => ({
    ...entry,
    explanation: { operands: { closesMeasuredAgain: String(remeasured.length) } },
  }));
}

function recordsOf(remeasured: Remeasured[]): RestatedClose[] {
  return remeasured.map(({ booked, outcome }) => ({ version: booked.version, close: outcome.close }));
}

function checkIsLater({ rules }: EventOf<'rules-adopted'>, head: GroupHead, current: Rules): void {
  // A treaty may be measured again under its own edition, once the groups that it covers have been.
  if (rules > current.edition || (rules === current.edition && coveredGroups(head).length > 0)) return;
  const detail = `Group "${head.terms.group}" has edition ${current.edition} of the rules already, and can only move to a later one.`;
  throw new Problem('rules-in-use', detail, { field: 'rules', status: 409 });
}

/** These tell how a group stood, so only those of the last close still hold. */
const STANDING = ['still-due', 'experience-carried', 'claims-after-cover', 'onerous-test-doubtful'];

/** What the new rules had to assume at the last close is what is still open. Each earlier cause is named once. */
function warningsOf(remeasured: Remeasured[]): Warning[] {
  const latest = new Map<string, Warning[]>();
  for (const { booked, outcome } of remeasured) {
    const isLast = booked === remeasured.at(-1)?.booked;
    const known = new Set([...booked.warnings.map(({ code }) => code), ...(isLast ? [] : STANDING)]);
    const fresh = (outcome.warnings ?? []).filter(({ code }) => !known.has(code));
    for (const { code } of fresh) latest.set(code, []);
    for (const warning of fresh) {
      latest
        .get(warning.code)
        ?.push({ ...warning, detail: `In the close of ${booked.effective}, measured again: ${warning.detail}` });
    }
  }
  return [...latest.values()].flat();
}

/** Moves a group to other rules. From then on it has the liabilities of one that had them from its start. */
export function adoptRules(
  event: EventOf<'rules-adopted'>,
  head: GroupHead,
  detail: GroupDetail,
  [current, adopted]: [Rules, Rules],
  surroundings: Surroundings,
): Outcome & { effective?: IsoDate } {
  checkIsLater(event, head, current);
  const remeasured = remeasure(head, detail, adopted, surroundings);
  const treaties = surroundings.treatiesOver(event.group).filter(({ closedThrough }) => closedThrough !== undefined);
  const warnings = treaties.map(({ terms }) => ({
    code: 'treaty-not-restated',
    group: event.group,
    detail: `Treaty "${terms.group}" has closed on this group's earlier results. Unless this request has one, send a rules-adopted for it next.`,
  }));
  return {
    effective: head.closedThrough && addDays(head.closedThrough, 1),
    entries: restatementEntries(event.id, head.terms, remeasured, standingRestatements(detail), surroundings),
    warnings: [...warningsOf(remeasured), ...warnings],
    rules: adopted.edition,
    restated: recordsOf(remeasured),
  };
}

/** Reopening a close that has been restated moves the restatement back to what is then the first open day. */
export function restateAfterReopening(
  event: EventOf<'period-reopen'>,
  head: GroupHead,
  detail: GroupDetail,
  rules: Rules,
  surroundings: Surroundings,
): Outcome {
  const reopened = required(detail.closes.at(-1), 'the latest close');
  if ((detail.restatements?.at(-1)?.version ?? 0) < reopened.version) return { entries: [] };
  const standing = standingRestatements(detail);
  const [undone, earlier] = [true, false].map((is) => standing.filter(({ date }) => date > reopened.effective === is));
  const remeasured = remeasure(head, { ...detail, closes: detail.closes.slice(0, -1) }, rules, surroundings);
  return {
    entries: [
      ...(undone ?? []).map((entry) => mirrorOf(entry, entry.date, [event.id])),
      ...restatementEntries(event.id, head.terms, remeasured, earlier ?? [], surroundings),
    ],
    restated: recordsOf(remeasured),
  };
}
