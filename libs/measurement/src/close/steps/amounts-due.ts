import { clamp, daysBetween, dec, Decimal, unique, ZERO } from '@ledger17/kernel';
import type { EventOf } from '../../events/event';
import { type ByKind, byKind, statedFor } from '../by-kind';
import type { Closing } from '../closing';
import { stored } from '../measured';
import { CARRIED_KINDS, type CarriedKind, type Position } from '../record';
import { totalOf } from './actuals';
import type { Business } from './before-recognition';
import { type Gaps, isSettledByChoice, warnOfCarried } from './experience';
import { type CountedRefunds, countRefunds } from './refunds';
import { fallenDue, stillUnpaid } from './unpaid';

type Statement = EventOf<'amounts-due'>;

export interface GapsDue extends Gaps {
  /** How far each gap lies above all that is still expected. */
  beyondExpected: ByKind;
  /** Whether a statement, a change or a policy has said what is left of the gap, so that nothing is assumed. */
  isConfirmed: Record<CarriedKind, boolean>;
  refunds: CountedRefunds & { owedAfter: Decimal };
}

/** The last statement of each kind. One from before the last close cannot be moved on, as that cash is closed. */
function statementsOf(closing: Closing): Record<CarriedKind, Statement | undefined> {
  const { after = '' } = closing.period;
  const statements = closing.period.events('amounts-due');
  for (const { id, date } of statements.filter((each) => each.date < after)) {
    closing.warn('statement-ignored', `"${id}" is ignored: it is dated ${date}, before the close of ${after}.`);
  }
  return byKind((kind) => statements.findLast((each) => each.date >= after && statedFor(kind, each) !== undefined));
}

/** The stated balance, moved on to the close by later cash and expected flows. */
function movedOn(closing: Closing, { tranches, actuals }: Business, kind: CarriedKind, statement: Statement): Decimal {
  const { date } = statement;
  const expected = totalOf(fallenDue(closing, tranches, kind), kind, date);
  return totalOf(actuals, kind, date)
    .minus(expected)
    .minus(statedFor(kind, statement) ?? 0);
}

/** With no word on a gap, a shortfall stays due. An excess is no early payment once nothing is left to pay. */
function carriedUnasked(closing: Closing, kind: CarriedKind, gap: Decimal, beyondExpected: Decimal): Decimal {
  const { coverage, model, sheet } = closing;
  if (!coverage.hasEnded) return model.hasCsm ? gap : gap.minus(beyondExpected);
  const carried = gap.minus(beyondExpected);
  if (coverage.latest.lists(kind)) return carried;
  // An investment component that was not paid out did not become payable [B96(c)]. Nobody can pay part of a minor unit.
  return kind === 'investment-component' || carried.abs().lt(dec(10).pow(-sheet.digits)) ? ZERO : carried;
}

function keepUnpaid(closing: Closing, business: Business, carried: ByKind, stated: CarriedKind[]): Position['unpaid'] {
  const unpaid: Position['unpaid'] = {};
  for (const kind of CARRIED_KINDS) {
    const shortfall = carried[kind].neg();
    if (closing.sheet.round(shortfall).gt(0)) {
      unpaid[kind] = stillUnpaid(closing, kind, fallenDue(closing, business.tranches, kind), shortfall);
    }
    const since = unpaid[kind]?.[0]?.date;
    if (since !== undefined && closing.coverage.hasEnded) {
      closing.warn(
        'still-due',
        `Cover has ended, and ${kind} flows of ${closing.money(shortfall)} are still due. The oldest fell due on ${since}, ${daysBetween(since, closing.date)} days ago. To write them off, send amounts-due.`,
      );
    } else if (!stated.includes(kind)) warnOfCarried(closing, kind, carried[kind]);
  }
  return Object.keys(unpaid).length > 0 ? unpaid : undefined;
}

/** Edition 2 carries what is still due, and settles the rest. `before` is actual less expected, with all that was carried. */
export function gapsStillDue(closing: Closing, before: ByKind, business: Business): GapsDue {
  const { coverage, date } = closing;
  const stillExpected = byKind((kind) => Decimal.max(coverage.latest.total(kind, date), 0));
  const refunds = countRefunds(closing, before.premium.minus(stillExpected.premium));
  const gaps = { ...before, premium: before.premium.plus(refunds.price) };
  const owed = (kind: CarriedKind): Decimal => (kind === 'premium' ? refunds.owed : ZERO);
  const beyondExpected = byKind((kind) => Decimal.max(gaps[kind].minus(owed(kind)).minus(stillExpected[kind]), 0));

  const statements = statementsOf(closing);
  const isConfirmed = byKind((kind) => statements[kind] !== undefined || isSettledByChoice(closing, kind));
  const carried = byKind((kind) => {
    const statement = statements[kind];
    if (statement) return movedOn(closing, business, kind, statement);
    return isConfirmed[kind] ? owed(kind) : carriedUnasked(closing, kind, gaps[kind], beyondExpected[kind]);
  });

  // After a cancellation, a statement that leaves the group owing premiums states a refund.
  const stated = refunds.owed.plus(carried.premium).minus(gaps.premium);
  const statesRefund = refunds.hasCancelled && statements.premium !== undefined;
  const owedAfter = statesRefund ? clamp(stated, ZERO, Decimal.max(carried.premium, 0)) : refunds.owed;
  const paid = isConfirmed.premium ? ZERO : refunds.paid;
  const earned = refunds.hasCancelled ? (closing.period.opening.refunds?.earned ?? '0') : undefined;
  return {
    carried,
    settled: byKind((kind) => before[kind].minus(carried[kind])),
    isAfterCover: coverage.hasEnded,
    causes: unique(CARRIED_KINDS.flatMap((kind) => statements[kind] ?? [])),
    kept: {
      unpaid: keepUnpaid(
        closing,
        business,
        carried,
        CARRIED_KINDS.filter((kind) => statements[kind]),
      ),
      refunds:
        earned === undefined && paid.isZero() ? undefined : { paid: stored(paid), owed: stored(owedAfter), earned },
    },
    beyondExpected,
    isConfirmed,
    refunds: { ...refunds, owedAfter },
  };
}
