import { dec, type Decimal, type IsoDate, ONE, shareOf, ticksOf, ZERO } from '@ledger17/kernel';
import { fromScaledAmount, toScaledAmount } from '../../../valuation/fixed-point';
import { flowOf, remainderOf, type Row, rowsAfter } from '../../../valuation/rows';
import { areAllZero, asConsideration, type ByKind, byKind, NONE } from '../../by-kind';
import type { Closing } from '../../closing';
import { periodShare } from '../../coverage';
import { stored, storedAll } from '../../measured';
import type { Pool } from '../../record';

export const STREAMS = ['premium', 'acquisition'] as const;
export type Stream = (typeof STREAMS)[number];

/** Premiums less investment components, and acquisition flows: the two things that pass along a piece's units. */
export type Amounts = Readonly<Record<Stream, Decimal>>;

export function amounts(amountOf: (stream: Stream) => Decimal): Amounts {
  return { premium: amountOf('premium'), acquisition: amountOf('acquisition') };
}

export const NOTHING = amounts(() => ZERO);

export function inStreams(flows: ByKind): Amounts {
  return { premium: asConsideration(flows), acquisition: flows.acquisition };
}

/** Acquisition flows that are expensed by policy pass along no units. */
export function alongUnits({ policy }: Closing, flows: ByKind): ByKind {
  return policy.expenseAcquisition ? { ...flows, acquisition: ZERO } : flows;
}

export interface PieceState {
  origin: Pick<Pool, 'source' | 'index' | 'recognised'>;
  units: Row[];
  /** Whether a change gave those units, so that the next close cannot find them in the piece's source. */
  hasOwnUnits?: boolean;
  /** It has been earned up to this date. */
  at: IsoDate;
  unitsProvided: Decimal;
  /** What is still to earn and to amortise, apart from `surplus`. */
  left: Amounts;
  /** What is still to pass of cash beyond all that was expected. It is kept apart, as it may be taken back. */
  surplus: ByKind;
  wholeTerm: Amounts;
  /** Whether `wholeTerm` and `unitsProvided` count only from an opening balance. */
  isSinceLoad?: true;
}

/** One piece of business under premium allocation. It earns, and amortises, along its own coverage units [B126]. */
export class Piece {
  constructor(public state: PieceState) {}

  get unitsLeft(): Decimal {
    return this.unitsAfter(this.state.at);
  }

  /** All that it has still to earn and to amortise. */
  get toPass(): Amounts {
    const { left, surplus } = this.state;
    return amounts((stream) => left[stream].plus(inStreams(surplus)[stream]));
  }

  /** The share of its whole term that is still to come. */
  get shareToCome(): Decimal {
    return shareOf(this.unitsLeft, this.unitsLeft.plus(this.state.unitsProvided));
  }

  /** The share of what it has left that would be earned by a date. */
  shareThrough(date: IsoDate): Decimal {
    const future = this.unitsAfter(date);
    return periodShare(this.unitsLeft.minus(future), future);
  }

  earnThrough(date: IsoDate): void {
    const unitsProvided = this.state.unitsProvided.plus(this.unitsLeft).minus(this.unitsAfter(date));
    this.keep(ONE.minus(this.shareThrough(date)));
    this.state = { ...this.state, at: date, unitsProvided };
  }

  /** Adds to its whole term. Only `shareToCome` of that is still to pass. */
  add(stream: Stream, amount: Decimal, shareToCome: Decimal = ONE): void {
    const { left, wholeTerm } = this.state;
    this.state = {
      ...this.state,
      left: { ...left, [stream]: left[stream].plus(amount.times(shareToCome)) },
      wholeTerm: { ...wholeTerm, [stream]: wholeTerm[stream].plus(amount) },
    };
  }

  setSurplus(surplus: ByKind): void {
    this.state = { ...this.state, surplus };
  }

  /** With `catchUp`, what it has earned is brought to the share of the new term that has passed. */
  setUnits(units: Row[], catchUp: boolean): void {
    const before = this.shareToCome;
    this.state = { ...this.state, units, hasOwnUnits: true };
    if (catchUp) this.keep(shareOf(this.shareToCome, before, ONE));
  }

  /** Leaves a share of the contracts, as if the others had never been there. */
  shrinkTo(share: Decimal): void {
    const { units, unitsProvided, wholeTerm } = this.state;
    const scaled = (amount: bigint): bigint => toScaledAmount(fromScaledAmount(amount).times(share).toFixed());
    this.keep(share);
    this.state = {
      ...this.state,
      units: units.map((row) => ({ ...row, amount: scaled(row.amount) })),
      unitsProvided: unitsProvided.times(share),
      wholeTerm: amounts((stream) => wholeTerm[stream].times(share)),
    };
  }

  /** Takes in a piece that has the same dates, and so the same future. */
  absorb({ state: other }: Piece): void {
    const { units, unitsProvided, left, surplus, wholeTerm } = this.state;
    this.state = {
      ...this.state,
      units: units.map((row, at) => ({ ...row, amount: row.amount + (other.units[at]?.amount ?? 0n) })),
      unitsProvided: unitsProvided.plus(other.unitsProvided),
      left: amounts((stream) => left[stream].plus(other.left[stream])),
      surplus: byKind((kind) => surplus[kind].plus(other.surplus[kind])),
      wholeTerm: amounts((stream) => wholeTerm[stream].plus(other.wholeTerm[stream])),
    };
  }

  toPool(): Pool {
    const { origin, units, hasOwnUnits, at, unitsProvided, surplus, wholeTerm, isSinceLoad } = this.state;
    return {
      ...origin,
      toEarn: stored(this.toPass.premium),
      toAmortise: stored(this.toPass.acquisition),
      surplus: areAllZero(surplus) ? undefined : storedAll(surplus),
      wholeTerm: { ...storedAll(wholeTerm), unitsProvided: unitsProvided.toFixed(), isSinceLoad },
      units: hasOwnUnits ? rowsAfter(units, at).map((row) => flowOf('coverage-units', row)) : undefined,
    };
  }

  private keep(share: Decimal): void {
    const { left, surplus } = this.state;
    this.state = {
      ...this.state,
      left: amounts((stream) => left[stream].times(share)),
      surplus: surplus === NONE ? NONE : byKind((kind) => surplus[kind].times(share)),
    };
  }

  private unitsAfter(date: IsoDate): Decimal {
    const tick = ticksOf(date);
    return fromScaledAmount(this.state.units.reduce((total, row) => total + remainderOf(row, date, tick), 0n));
  }
}

/** A piece as the last close left it. `accreted` is what 1 has grown to since. */
export function pieceOf(pool: Pool, units: Row[], at: IsoDate, accreted: Decimal): Piece {
  const { source, index, recognised, toEarn, toAmortise = '0', wholeTerm } = pool;
  const surplus = pool.surplus ? byKind((kind) => dec(pool.surplus?.[kind] ?? 0)) : NONE;
  const toPass = { premium: accreted.times(toEarn), acquisition: dec(toAmortise) };
  return new Piece({
    origin: { source, index, recognised },
    units,
    hasOwnUnits: pool.units !== undefined,
    at,
    unitsProvided: dec(wholeTerm?.unitsProvided ?? 0),
    left: amounts((stream) => toPass[stream].minus(inStreams(surplus)[stream])),
    surplus,
    wholeTerm: amounts((stream) => (wholeTerm ? dec(wholeTerm[stream]) : toPass[stream])),
    isSinceLoad: wholeTerm ? wholeTerm.isSinceLoad : true,
  });
}
