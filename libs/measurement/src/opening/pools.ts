import { dec, type Decimal, ONE, Problem, shareOf, sumOf, ZERO } from '@ledger17/kernel';
import { type ByKind, byKind, statedFor } from '../close/by-kind';
import type { Closing } from '../close/closing';
import type { Acquisition } from '../close/measured';
import type { Pool } from '../close/record';
import { acquisitionStillExpected } from '../close/steps/acquisition';
import { prepaidAcquisition } from '../close/steps/allocation/by-piece';
import type { OpeningBalance } from './transition-margin';

export interface OpenedPools {
  pools: Pool[];
  /** Acquisition flows that are expensed by policy, have fallen due and are unpaid. `unearned` is stated without them. */
  accrued: Decimal;
}

/** Adds to the pools of an opening balance what an edition keeps with each. */
export type OpenPools = (
  closing: Closing,
  event: OpeningBalance,
  pools: Pool[],
  gaps: { carried: ByKind; acquisition: Acquisition },
) => OpenedPools;

export const asStated: OpenPools = (_closing, _event, pools) => ({ pools, accrued: ZERO });

/** What each pool has to amortise: as stated, or else its share by the premiums that it has to earn. */
function toAmortiseOf(closing: Closing, event: OpeningBalance, pools: Pool[], total: Decimal): Decimal[] {
  const stated = event.pools?.flatMap(({ toAmortise }) => (toAmortise === undefined ? [] : [dec(toAmortise)])) ?? [];
  if (stated.length > 0) {
    const sum = sumOf(stated, (each) => each);
    if (closing.sheet.round(sum.minus(total)).isZero()) return stated;
    const detail = `The pools have ${closing.money(sum)} to amortise, but the acquisition flows that are deferred or still to pay come to ${closing.money(total)}.`;
    throw new Problem('does-not-fit', detail, { field: 'pools' });
  }
  if (pools.length > 1 && !closing.sheet.round(total).isZero()) {
    closing.warn(
      'acquisition-shared',
      `The pools give no "toAmortise", so acquisition flows of ${closing.money(total)} are shared among them by their premiums to earn.`,
    );
  }
  const size = sumOf(pools, ({ toEarn }) => dec(toEarn).abs());
  return pools.map(({ toEarn }) => total.times(shareOf(dec(toEarn).abs(), size, ONE.div(pools.length))));
}

export const asPieces: OpenPools = (closing, event, pools, { carried, acquisition: { paid, amortised } }) => {
  const isExpensed = closing.policy.expenseAcquisition === true;
  const total = isExpensed ? ZERO : paid.plus(acquisitionStillExpected(closing, carried)).minus(amortised);
  const toAmortise = toAmortiseOf(closing, event, pools, total);
  return {
    pools: pools.map((pool, at) => {
      const { surplus, wholeTerm } = event.pools?.[at] ?? {};
      const stated = surplus && byKind((kind) => statedFor(kind, surplus) ?? '0');
      return { ...pool, toAmortise: toAmortise[at]?.toFixed(), surplus: stated, wholeTerm };
    }),
    accrued: isExpensed ? prepaidAcquisition(closing, carried).neg() : ZERO,
  };
};
