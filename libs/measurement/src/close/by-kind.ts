import { dec, type Decimal, sumOf, ZERO } from '@ledger17/kernel';
import type { StatedByKind } from '../events/opening-balance';
import { CARRIED_KINDS, type CarriedKind } from './record';

/** An amount for premiums, for acquisition flows and for investment components. */
export type ByKind = Readonly<Record<CarriedKind, Decimal>>;

export function byKind<Value = Decimal>(valueOf: (kind: CarriedKind) => Value): Record<CarriedKind, Value> {
  return Object.fromEntries(CARRIED_KINDS.map((kind) => [kind, valueOf(kind)])) as Record<CarriedKind, Value>;
}

export const NONE: ByKind = byKind(() => ZERO);

export function recordedByKind(recorded: Record<CarriedKind, string> | undefined): ByKind {
  return byKind((kind) => dec(recorded?.[kind] ?? 0));
}

/** What an event states for a kind. */
export function statedFor(kind: CarriedKind, stated: StatedByKind | undefined): string | undefined {
  return stated?.[kind === 'investment-component' ? 'investmentComponent' : kind];
}

export function areAllZero(amounts: ByKind): boolean {
  return CARRIED_KINDS.every((kind) => amounts[kind].isZero());
}

/** Actual less expected, as a liability: a premium received early is one, and so is an outflow not paid yet. */
export function asLiability(gaps: ByKind): Decimal {
  return sumOf(CARRIED_KINDS, (kind) => (kind === 'premium' ? gaps[kind] : gaps[kind].neg()));
}

/** Premiums less investment components: what is earned under premium allocation. */
export function asConsideration(amounts: ByKind): Decimal {
  return amounts.premium.minus(amounts['investment-component']);
}
