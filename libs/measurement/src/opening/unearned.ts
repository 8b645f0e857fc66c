import { dec, type Decimal, Problem, sumOf } from '@ledger17/kernel';
import type { Closing } from '../close/closing';
import type { Pool } from '../close/record';
import {
  deferredAcquisition,
  excessOverUnearned,
  stillToReceive,
  unearnedFrom,
} from '../close/steps/premium-allocation';
import { countSurplus } from '../close/steps/surplus';
import type { Posting } from '../close/worksheet';
import { EQUITY, type OpeningBalance } from './transition-margin';

/** The pools as given, or else the one pool that the carrying amount implies. */
function poolsOf(closing: Closing, event: OpeningBalance): Pool[] {
  const { carried, coverage } = closing;
  const origin = { source: event.id, recognised: event.recognised?.first ?? event.date };
  if (event.pools) return event.pools.map(({ toEarn }, index) => ({ ...origin, index, toEarn }));
  const received = dec(event.unearned ?? 0)
    .plus(deferredAcquisition(closing))
    .minus(carried.premium)
    .plus(carried['investment-component']);
  return [{ ...origin, toEarn: received.plus(stillToReceive(closing, coverage.latest)).toFixed() }];
}

function checkPoolsHaveUnits({ kept, library, coverage, date }: Closing): void {
  const at = kept.pools.findIndex(
    (pool) => pool.toEarn !== '0' && library.unitsAfter(coverage.latest, pool, date).isZero(),
  );
  if (at < 0) return;
  const detail = `This pool has premiums to earn, but no coverage units after ${date}.`;
  throw new Problem('does-not-fit', detail, { field: `pools[${at}].flows` });
}

/** The next close would take any difference to revenue, where nobody would see it. */
function checkPoolsAddUp(closing: Closing, stillToEarn: Decimal): void {
  const { balance, stillExpected, carried } = unearnedFrom(closing, stillToEarn);
  const booked = closing.sheet.credit('lrc.unearned');
  if (balance.eq(booked)) return;
  const parts = `less ${closing.money(stillExpected)} still expected, plus ${closing.money(carried)} carried, less ${closing.money(deferredAcquisition(closing))} of deferred acquisition flows`;
  const detail = `The pools, ${parts}, come to ${closing.money(balance)}, but "unearned" is ${closing.money(booked)}.`;
  throw new Problem('does-not-fit', detail, { field: 'pools' });
}

/** Opens the remaining coverage of a premium-allocation group, with the loss that the onerous test finds. */
export function openUnearned(closing: Closing, event: OpeningBalance, entry: Posting): void {
  countSurplus(closing, closing.coverage.latest);
  closing.kept.pools = poolsOf(closing, event);
  const stillToEarn = sumOf(closing.kept.pools, ({ toEarn }) => toEarn);
  entry.explain({ stillToEarn }).bring('lrc.unearned', dec(event.unearned ?? 0), EQUITY);
  if (event.pools) {
    checkPoolsHaveUnits(closing);
    checkPoolsAddUp(closing, stillToEarn);
  }
  const { loss } = excessOverUnearned(closing);
  closing.margin.value = loss.neg();
  entry.bring('lrc.loss-component', loss, EQUITY);
}
