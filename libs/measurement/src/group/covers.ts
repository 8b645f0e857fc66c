import { Problem, sumOf } from '@ledger17/kernel';
import type { Cover, GroupTerms } from '../events/event';
import type { Warning } from '../journal/entry';
import { type GroupHead, latestCovers, type Surroundings } from './state';

export function unknownGroup(group: string, field = 'group'): Problem {
  return new Problem('unknown-group', `There is no group "${group}". Send its group-opened event first.`, { field });
}

function shareOfTreaty(treaty: GroupHead, covered: string): string {
  return latestCovers(treaty)?.find(({ group }) => group === covered)?.share ?? '0';
}

/** Refuses a group that a treaty cannot cover, and warns of one that its treaties cover more than once. */
export function checkCovers(covers: Cover[], terms: GroupTerms, surroundings: Surroundings): Warning[] {
  return covers.flatMap(({ group, share }, at) => {
    const field = `covers[${at}].group`;
    const covered = surroundings.group(group)?.head.terms;
    if (!covered) throw unknownGroup(group, field);
    if (covered.side === 'held' || covered.entity !== terms.entity) {
      throw new Problem('does-not-fit', 'A treaty covers groups that its own entity has issued.', { field });
    }
    const others = surroundings.treatiesOver(group).filter((treaty) => treaty.terms.group !== terms.group);
    const total = sumOf(others, (treaty) => shareOfTreaty(treaty, group)).plus(share);
    const detail = `Treaties now cover ${total.times(100).toFixed()} % of "${group}". While they run together, they recover more than its loss.`;
    return total.gt(1) ? [{ code: 'covered-twice', group: terms.group, detail }] : [];
  });
}
