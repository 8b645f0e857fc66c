import { type IsoDate, Problem } from '@ledger17/kernel';
import {
  fields,
  type GroupTerms,
  isSuperseded,
  LATEST_EDITION,
  latestCovers,
  rulesOf,
  type Side,
  sideOf,
} from '@ledger17/measurement';
import { loadHeads, type Sql, type StoredHead } from '@ledger17/store';
import type { Principal } from '../access/principal';

/** A group as it is served: its terms, and how far its books have come. */
export interface GroupView extends Omit<GroupTerms, 'type' | 'id' | 'date'> {
  side: Side;
  /** The edition of the rules that it is measured under. */
  rules: number;
  /** The latest edition, if that is another. */
  laterRules?: number;
  opened: IsoDate;
  closedThrough: IsoDate | null;
  /** The number of its events. */
  version: number;
  /** The number of its entries. */
  sequence: number;
  hash: string;
}

export function groupViewOf({ head, hash }: StoredHead): GroupView {
  const { terms, version, sequence, closedThrough = null } = head;
  const { type, id, date, group, ...rest } = terms;
  const current = {
    covers: latestCovers(head),
    rules: rulesOf(head.rules).edition,
    laterRules: isSuperseded(head.rules) ? LATEST_EDITION : undefined,
    side: sideOf(terms),
  };
  return { group, ...rest, ...current, opened: date, closedThrough, version, sequence, hash };
}

/** Another entity's group reads as unknown, so that the answer tells nothing about it. */
export async function findGroup(sql: Sql, group: string, { entities }: Principal): Promise<StoredHead> {
  const [stored] = fields.name.safeParse(group).success ? await loadHeads(sql, { groups: [group], entities }) : [];
  if (stored) return stored;
  throw new Problem('unknown-group', `There is no group "${group.slice(0, 128)}".`, { status: 404, field: 'group' });
}
