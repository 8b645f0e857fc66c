import { type IsoDate, required } from '@ledger17/kernel';
import { LATEST_EDITION } from '../events/fields';
import { coveredGroups, type GroupHead, type GroupState, type Surroundings } from '../group/state';
import { differencesBetween } from '../journal/differences';
import type { DraftEntry } from '../journal/entry';
import { MemoryLedger } from '../memory-ledger';
import { isSuperseded, rulesOf } from './editions';
import { isMeasured, remeasure, restatementEntries, standingRestatements } from './restatement';

/** What moving a group to the latest edition would change. */
export interface RulesImpact {
  /** For each close, what it would have posted less what it did. */
  periods: { date: IsoDate; entries: DraftEntry[] }[];
  /** What `rules-adopted` would post now. */
  restatement: DraftEntry[];
}

/** Whether the latest edition could change a group's books: its own rules are older, or those of a group that it covers. */
export function awaitsLatestRules(head: GroupHead, headOf: (group: string) => GroupHead | undefined): boolean {
  return [head, ...coveredGroups(head).flatMap((group) => headOf(group) ?? [])].some(({ rules }) =>
    isSuperseded(rules),
  );
}

/** A treaty is measured as if the groups that it covers had moved on first. It needs their whole history, and its own. */
export function impactOfLatestRules({ head, detail: known }: GroupState, surroundings: Surroundings): RulesImpact {
  const detail = required(known, 'the detail of a group');
  const ledger = new MemoryLedger(surroundings);
  for (const group of coveredGroups(head)) {
    const { rules, terms } = required(ledger.group(group), 'a covered group').head;
    const adoption = {
      type: 'rules-adopted',
      id: `preview:${group}`,
      date: terms.date,
      group,
      rules: LATEST_EDITION,
    } as const;
    if (isSuperseded(rules)) ledger.apply(adoption);
  }
  const remeasured = remeasure(head, detail, rulesOf(LATEST_EDITION), ledger);
  const restated = standingRestatements(detail);
  const periods = remeasured.map(({ booked, outcome }, at) => {
    const [after, through] = [
      remeasured[at - 1]?.booked.effective ?? '',
      remeasured[at + 1] ? booked.effective : '9999',
    ];
    const posted = [...booked.entries, ...restated.filter(({ date }) => date > after && date <= through)];
    const entries = differencesBetween(
      outcome.entries.filter(isMeasured),
      posted.filter(isMeasured),
      head.terms.currency,
    );
    return { date: booked.effective, entries };
  });
  return { periods, restatement: restatementEntries('preview', head.terms, remeasured, restated, ledger) };
}
