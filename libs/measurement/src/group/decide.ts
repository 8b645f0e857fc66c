import { addMonths, type IsoDate, Problem, required } from '@ledger17/kernel';
import { closePeriod } from '../close/close';
import { firstOpenDay } from '../close/period';
import type { Outcome } from '../close/result';
import type { EventOf, EventType, GroupEvent, GroupTerms } from '../events/event';
import { LATEST_EDITION } from '../events/fields';
import { type DraftEntry, type Entry, isBalanced, type Warning } from '../journal/entry';
import { translated } from '../journal/translation';
import { openBalance } from '../opening/opening-balance';
import { checkMeasurable, rulesOf, warningsIfSuperseded } from '../rules/editions';
import { adoptRules, restateAfterReopening } from '../rules/restatement';
import { adjustmentEntry, cashEntry } from './cash';
import { reopen, reverse } from './corrections';
import { checkCovers, unknownGroup } from './covers';
import { checkFit } from './fit';
import type { Fact, GroupDetail, GroupHead, GroupState, Surroundings } from './state';

/** The events whose decision reads a group's detail. All others need its head alone. */
export const NEED_DETAIL: readonly EventType[] = [
  'new-business',
  'period-close',
  'period-reopen',
  'reversal',
  'opening-balance',
  'rules-adopted',
];

type Decision = Outcome & { effective?: IsoDate };

function open(event: GroupTerms, state: GroupState | undefined, surroundings: Surroundings): Fact<GroupEvent> {
  if (state)
    throw new Problem('group-exists', `Group "${event.group}" is open already.`, { field: 'group', status: 409 });
  const rules = rulesOf(event.rules ?? surroundings.edition ?? LATEST_EDITION);
  checkMeasurable(event, rules);
  const warnings = checkCovers(event.covers ?? [], event, surroundings);
  return { event, version: 1, effective: event.date, entries: [], warnings, rules: rules.edition };
}

function checkCohort({ date }: EventOf<'new-business'>, { recognitions }: GroupDetail): void {
  let [first, last] = [date, date];
  for (const other of recognitions.values()) {
    if (other < first) first = other;
    if (other > last) last = other;
  }
  if (last <= addMonths(first, 12)) return;
  const detail = `The group has business of ${date === last ? first : last}, and cannot hold contracts issued more than a year apart [22].`;
  throw new Problem('cohort-exceeded', detail, { field: 'date' });
}

function lateWarnings({ id, date, group }: GroupEvent, { closedThrough }: GroupHead): Warning[] {
  const booked = firstOpenDay(date, closedThrough);
  return booked === date
    ? []
    : [
        {
          code: 'late-event',
          group,
          detail: `"${id}" is dated ${date}, in a closed period, and is booked on ${booked}.`,
        },
      ];
}

function postAtOnce(
  event: GroupEvent,
  head: GroupHead,
  { market }: Surroundings,
  entryOn: (date: IsoDate) => DraftEntry,
): Decision {
  const effective = firstOpenDay(event.date, head.closedThrough);
  const entry = entryOn(effective);
  if (effective !== event.date) entry.eventDate = event.date;
  const entries = entry.lines.length === 0 ? [] : [translated(entry, head.terms, market, event.date)];
  return { effective, entries, warnings: lateWarnings(event, head) };
}

function decideOnGroup(
  event: Exclude<GroupEvent, GroupTerms>,
  state: GroupState,
  surroundings: Surroundings,
): Decision {
  const { head } = state;
  const detail = (): GroupDetail => required(state.detail, `the detail of group ${event.group}`);
  const rules = rulesOf(head.rules);
  checkMeasurable(event, rules);
  checkFit(event, head.terms);
  switch (event.type) {
    case 'period-close': {
      const { warnings = [], ...outcome } = closePeriod(event, head.terms, detail(), surroundings, rules);
      return { ...outcome, warnings: [...warnings, ...warningsIfSuperseded(rules, event.group)] };
    }
    case 'opening-balance':
      return openBalance(event, head.terms, detail(), surroundings, rules);
    case 'period-reopen': {
      const mirrors = reopen(event, head, detail(), surroundings);
      const { entries, restated } = restateAfterReopening(event, head, detail(), rules, surroundings);
      return { entries: [...mirrors, ...entries], restated };
    }
    case 'rules-adopted':
      return adoptRules(event, head, detail(), [rules, rulesOf(event.rules)], surroundings);
    case 'reversal':
      return reverse(event, head, detail(), surroundings);
    case 'adjustment':
      return postAtOnce(event, head, surroundings, (date) => adjustmentEntry(event, head.terms, date));
    case 'premium':
    case 'acquisition':
    case 'claim':
    case 'expense':
    case 'claim-payment':
    case 'investment-income':
      return postAtOnce(event, head, surroundings, (date) => cashEntry(event, head.terms, date));
    default: {
      // Estimates post at the close, which is what makes the order of their arrival irrelevant.
      if (event.type === 'new-business') checkCohort(event, detail());
      const ofCovers = event.type === 'cover-changed' ? checkCovers(event.covers, head.terms, surroundings) : [];
      const arriving = { event, version: head.version + 1, effective: event.date, entries: [], warnings: [] };
      return {
        entries: [],
        warnings: [...lateWarnings(event, head), ...ofCovers, ...rules.warnOnArrival(arriving, state.detail)],
      };
    }
  }
}

/** What an event means for its group. It changes nothing: `evolve` does that. A refusal is a `Problem`. */
export function decide(state: GroupState | undefined, event: GroupEvent, surroundings: Surroundings): Fact<GroupEvent> {
  if (event.type === 'group-opened') return open(event, state, surroundings);
  if (!state) throw unknownGroup(event.group);
  const {
    effective = event.date,
    entries: drafts,
    warnings = [],
    ...record
  } = decideOnGroup(event, state, surroundings);
  const entries = drafts.map((draft, at): Entry => {
    if (!isBalanced(draft)) throw new Error(`Event ${event.id} gave an unbalanced ${draft.step} entry`);
    return { id: `${event.id}:${at + 1}`, sequence: state.head.sequence + at + 1, ...draft };
  });
  return { event, version: state.head.version + 1, effective, entries, warnings, ...record };
}
