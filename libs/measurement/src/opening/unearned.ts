import { dec, type Decimal, Problem, sumOf } from '@ledger17/kernel';
import { type ByKind, byKind, NONE, statedFor } from '../close/by-kind';
import type { Closing } from '../close/closing';
import type { Measured } from '../close/measured';
import type { Pool } from '../close/record';
import { onerousTest } from '../close/steps/allocation/onerous-test';
import { type Counted, countSurplus } from '../close/steps/allocation/pools';
import {
  carryingAmountOf,
  deferredAcquisition,
  stillToReceive,
  type Unearned,
} from '../close/steps/allocation/unearned';
import type { Posting } from '../close/worksheet';
import type { Rules } from '../rules/rules';
import { EQUITY, type OpeningBalance } from './transition-margin';

/** The pools as given, or else the one pool that the carrying amount implies. */
function poolsOf(closing: Closing, event: OpeningBalance, carried: ByKind, deferred: Decimal): Pool[] {
  const origin = { source: event.id, recognised: event.recognised?.first ?? event.date };
  if (event.pools) return event.pools.map(({ toEarn }, index) => ({ ...origin, index, toEarn }));
  const received = dec(event.unearned ?? 0)
    .plus(deferred)
    .minus(carried.premium)
    .plus(carried['investment-component']);
  return [{ ...origin, toEarn: received.plus(stillToReceive(closing, closing.coverage.latest)).toFixed() }];
}

function checkPoolsHaveUnits({ library, coverage, date }: Closing, pools: Pool[]): void {
  const at = pools.findIndex((pool) => pool.toEarn !== '0' && library.unitsAfter(coverage.latest, pool, date).isZero());
  if (at < 0) return;
  const detail = `This pool has premiums to earn, but no coverage units after ${date}.`;
  throw new Problem('does-not-fit', detail, { field: `pools[${at}].flows` });
}

/** The next close would take any difference to revenue, where nobody would see it. */
function checkPoolsAddUp(closing: Closing, unearned: Unearned): void {
  const { balance, stillExpected, carried } = carryingAmountOf(closing, unearned);
  const booked = closing.sheet.credit('lrc.unearned');
  if (balance.eq(booked)) return;
  const parts = `less ${closing.money(stillExpected)} still expected, plus ${closing.money(carried)} carried, less ${closing.money(unearned.deferred)} of deferred acquisition flows`;
  const detail = `The pools, ${parts}, come to ${closing.money(balance)}, but "unearned" is ${closing.money(booked)}.`;
  throw new Problem('does-not-fit', detail, { field: 'pools' });
}

/** Unless the event says how much of its gaps has counted already, all cash beyond what is expected or owed has. */
function countedOf(closing: Closing, event: OpeningBalance, gaps: ByKind): Counted {
  if (event.surplus) {
    const surplus = byKind((kind) => dec(statedFor(kind, event.surplus) ?? 0));
    return { carried: byKind((kind) => gaps[kind].minus(surplus[kind])), surplus };
  }
  const owed = { ...NONE, premium: dec(event.refunds?.owed ?? 0), acquisition: dec(event.clawbacks?.owed ?? 0) };
  const others = { carried: byKind((kind) => gaps[kind].minus(owed[kind])), surplus: NONE };
  const { carried, surplus } = countSurplus(closing, others, closing.coverage.latest);
  return { carried: byKind((kind) => carried[kind].plus(owed[kind])), surplus };
}

/** Opens the remaining coverage of a premium-allocation group, with the loss that the onerous test finds. */
export function openUnearned(
  closing: Closing,
  event: OpeningBalance,
  entry: Posting,
  described: Measured,
  rules: Rules,
): Measured {
  const { acquisition } = described;
  const { carried, surplus } = countedOf(closing, event, described.carried);
  const deferred = deferredAcquisition(closing, acquisition);
  const stated = poolsOf(closing, event, carried, deferred);
  const stillToEarn = sumOf(stated, ({ toEarn }) => toEarn);
  entry.explain({ stillToEarn }).bring('lrc.unearned', dec(event.unearned ?? 0), EQUITY);
  if (event.pools) {
    checkPoolsHaveUnits(closing, stated);
    checkPoolsAddUp(closing, { stillToEarn, gaps: carried, deferred });
  }
  const { pools, accrued } = rules.openPools(closing, event, stated, { carried, acquisition });
  entry.post(EQUITY, 'lrc.unearned', accrued);
  const { loss } = onerousTest(closing, carried);
  entry.bring('lrc.loss-component', loss, EQUITY);
  return {
    ...described,
    carried,
    surplus,
    margin: described.margin.become(loss.neg()),
    kept: { ...described.kept, pools },
  };
}
