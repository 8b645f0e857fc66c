import { Problem } from '@ledger17/kernel';
import type { GroupEvent, GroupTerms } from '../events/event';
import { LATEST_EDITION } from '../events/fields';
import { sideOf } from '../group/state';
import type { Warning } from '../journal/entry';
import { ruleOf, type Step, type StepRule } from '../journal/steps';
import { EDITION_1 } from './edition-1';
import { EDITION_2 } from './edition-2';
import type { Rules } from './rules';

const EDITIONS: readonly Rules[] = [EDITION_1, EDITION_2];

/** The one place that turns an edition's number into its rules. What records no number has the first. */
export function rulesOf(edition = 1): Rules {
  const rules = EDITIONS[edition - 1];
  if (rules) return rules;
  throw new Problem('newer-schema', `Edition ${edition} of the rules is of a later release.`, { status: 500 });
}

export function checkMeasurable(event: GroupEvent, rules: Rules): void {
  const field = rules.cannotMeasure(event);
  if (field === undefined) return;
  const advice = event.type === 'group-opened' ? 'Leave out "rules".' : 'Move the group on with rules-adopted first.';
  const what = field === 'type' ? `an event of type "${event.type}"` : `"${field}"`;
  throw new Problem('needs-later-rules', `Edition ${rules.edition} of the rules cannot measure ${what}. ${advice}`, {
    field,
  });
}

export function isSuperseded(edition?: number): boolean {
  return rulesOf(edition) !== EDITIONS.at(-1);
}

export function warningsIfSuperseded({ edition }: Rules, group: string): Warning[] {
  if (!isSuperseded(edition)) return [];
  const detail = `The group is measured under edition ${edition} of the rules, which edition ${LATEST_EDITION} corrects. Report rules-impact shows the difference, and rules-adopted books it.`;
  return [{ code: 'superseded-rules', group, detail }];
}

/** What an explanation says of a step, for a group's own model and side and the edition that posted it. */
export function stepRuleFor(step: Step, terms: Pick<GroupTerms, 'model' | 'side'>, edition?: number): StepRule {
  return ruleOf(step, terms.model, sideOf(terms), rulesOf(edition).wording[step]);
}
