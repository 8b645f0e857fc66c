import { dec, type Decimal } from '@ledger17/kernel';
import type { ByKind } from './by-kind';
import type { Margin } from './margin';
import type { Position } from './record';
import type { Reserves } from './reserves';

export type Acquisition = Record<keyof Position['acquisition'], Decimal>;

export function recordedAcquisition({ acquisition: { paid, amortised, impaired } }: Position): Acquisition {
  return { paid: dec(paid), amortised: dec(amortised), impaired: dec(impaired) };
}

/** The parts of the next position that only some models and editions keep. */
export type Kept = Partial<
  Pick<
    Position,
    | 'allocation'
    | 'pools'
    | 'recoveries'
    | 'unpaid'
    | 'refunds'
    | 'clawbacks'
    | 'sinceEstimate'
    | 'expired'
    | 'writtenOff'
    | 'claimsLockedIn'
  >
>;

/** What the steps of a close come to, besides their entries. */
export interface Measured {
  margin: Margin;
  reserves: Reserves;
  /** Actual amounts that no expected amount has been set against yet. */
  carried: ByKind;
  /** Under premium allocation, the part of each gap that has been taken out of `carried`, as it counts at once. */
  surplus?: ByKind;
  acquisition: Acquisition;
  kept: Kept;
}

/** Two more decimals than rounding looks at, so that a stored value rounds as it did before it was stored. */
export const stored = (amount: Decimal): string => amount.toDecimalPlaces(14).plus(0).toFixed();

export function storedAll<Key extends string>(amounts: Record<Key, Decimal>): Record<Key, string> {
  const entries = Object.entries<Decimal>(amounts).map(([key, amount]) => [key, stored(amount)]);
  return Object.fromEntries(entries) as Record<Key, string>;
}
