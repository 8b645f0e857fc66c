import { addDays, Problem } from '@ledger17/kernel';
import { coveredGroups, type EventOf, type GroupHead, isSuperseded, LATEST_EDITION } from '@ledger17/measurement';
import { loadHeads, type Sql } from '@ledger17/store';
import { type Principal, scopeOf } from '../access/principal';
import { closeId } from '../importing/close-all';

interface Selection {
  entity?: string;
  portfolio?: string;
  group?: string;
}

function adoptionBy({ terms, closedThrough, version }: GroupHead): EventOf<'rules-adopted'> {
  const { group } = terms;
  const date = closedThrough === undefined ? terms.date : addDays(closedThrough, 1);
  return {
    type: 'rules-adopted',
    id: closeId(`rules-${LATEST_EDITION}-v${version}`, group),
    date,
    group,
    rules: LATEST_EDITION,
  };
}

/** The events that move some groups to the latest edition. Treaties come after the groups that they cover. */
export async function restatementsDue(
  sql: Sql,
  principal: Principal,
  selection: Selection,
): Promise<EventOf<'rules-adopted'>[]> {
  const heads = (await loadHeads(sql, scopeOf(principal, selection))).map(({ head }) => head);
  if (heads.length === 0) throw new Problem('no-groups', 'No group matches.', { status: 404 });
  const moving = new Set(heads.filter(({ rules }) => isSuperseded(rules)).map(({ terms }) => terms.group));
  const due = heads.filter((head) => [head.terms.group, ...coveredGroups(head)].some((group) => moving.has(group)));
  const isTreaty = ({ terms }: GroupHead): number => Number(terms.side === 'held');
  return due.sort((a, b) => isTreaty(a) - isTreaty(b)).map(adoptionBy);
}
