import { Problem } from '@ledger17/kernel';
import { type EventType, type Fact, isGroupEvent, type LedgerEvent, type Surroundings } from '@ledger17/measurement';
import { type Principal, requireAllEntities, requireEntity, requireRole, type Role } from '../access/principal';

const ROLE_FOR: Partial<Record<EventType, Role>> = {
  'period-close': 'close',
  'period-reopen': 'close',
  'period-sign-off': 'approve',
};

export function checkRole({ type }: LedgerEvent, principal: Principal): void {
  requireRole(principal, ROLE_FOR[type] ?? 'submit');
}

export function checkEntity(event: LedgerEvent, principal: Principal, ledger: Surroundings): void {
  if (principal.entities === undefined) return;
  if ('entity' in event) return requireEntity(principal, event.entity);
  if (!isGroupEvent(event)) return requireAllEntities(principal, 'Market data');
  const terms = ledger.group(event.group)?.head.terms;
  if (terms) requireEntity(principal, terms.entity, 'group');
}

function whyApprovalIsNeeded({ event, entries }: Fact, ledger: Surroundings): string | undefined {
  if (event.type === 'adjustment') return 'A manual adjustment';
  if (event.type === 'rules-adopted') return 'Adopting an edition of the rules';
  if (event.type === 'reversal' && ledger.fact(event.reverses)?.event.type === 'adjustment') {
    return 'Reversing a manual adjustment';
  }
  const head = isGroupEvent(event) ? ledger.group(event.group)?.head : undefined;
  const signedOff = head && ledger.market.signedOffThrough(head.terms.entity);
  if (!head || !signedOff) return undefined;
  const books = `The books of "${head.terms.entity}" are signed off through ${signedOff}.`;
  if (event.type === 'period-reopen') return event.date <= signedOff ? `${books} Reopening them` : undefined;
  // Only a reopening, which was approved itself, or a group opened since can leave a signed-off date open.
  const wasReopened = head.reopenedFrom !== undefined && head.reopenedFrom <= signedOff;
  return !wasReopened && entries.some(({ date }) => date <= signedOff) ? `${books} Posting into them` : undefined;
}

/** Refuses what takes a second person's consent. `ledger` is as it stood before the fact. */
export function checkNeedsNoApproval(fact: Fact, ledger: Surroundings): void {
  const why = whyApprovalIsNeeded(fact, ledger);
  if (why === undefined) return;
  const detail = `${why} takes a second person's approval. Request it, with a reason, at POST /v1/approvals.`;
  throw new Problem('approval-required', detail, { status: 403, field: 'type' });
}
