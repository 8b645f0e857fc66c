import { dec, type Decimal, type IsoDate, ONE, required, TICKS_PER_YEAR, ticksOf } from '@ledger17/kernel';
import { z } from 'zod';
import { Library } from '../close/library';
import { SCENARIO_PREFIX as PREFIX } from '../close/order';
import { Reserves } from '../close/reserves';
import type { Revising } from '../close/revisions';
import type { EventOf, GroupTerms, LedgerEvent } from '../events/event';
import { decimal, notNegative, type Spot } from '../events/fields';
import { type Flow, FLOW_KINDS, type FlowKind, flowsOf } from '../events/flows';
import type { Close, Surroundings } from '../group/state';
import type { RateUpdate } from '../market/market';
import { knotsOf } from '../valuation/knots';
import { logPriceOn } from '../valuation/plain-arithmetic';
import { flowOf, rowsUntil } from '../valuation/rows';

export const scenarioSchema = z.strictObject({
  rateShift: decimal
    .refine((text) => dec(text).abs().lte('0.2'), 'A shift is at most 0.2 either way (0.01 is one point).')
    .optional(),
  scale: z
    .partialRecord(
      z.enum(FLOW_KINDS),
      notNegative.refine((text) => dec(text).lte(100), 'At most 100.'),
    )
    .optional(),
});

/** A parallel shift of the spot rates on the close date, and a factor for each kind of later flow. */
export type Scenario = z.output<typeof scenarioSchema>;

const shifted = new WeakMap<RateUpdate, Map<string, RateUpdate>>();

/** The spot rates that a curve implies for a later date. */
function rolledForward(curve: RateUpdate, date: IsoDate): { term: Decimal; rate: Decimal }[] {
  const now = ticksOf(date);
  const ahead = knotsOf(curve).filter(({ tick }) => tick > now + 1);
  const ends =
    ahead.length > 0
      ? ahead
      : [{ instant: dec(now + TICKS_PER_YEAR), logPrice: logPriceOn(curve, now + TICKS_PER_YEAR) }];
  return ends.map(({ instant, logPrice }) => {
    const term = instant.minus(now).div(TICKS_PER_YEAR);
    return { term, rate: logPriceOn(curve, now).minus(logPrice).div(term).exp().minus(ONE) };
  });
}

export function shiftedCurve(curve: RateUpdate, date: IsoDate, shift: string): RateUpdate {
  const known = shifted.get(curve) ?? new Map<string, RateUpdate>();
  const key = `${date} ${shift}`;
  if (!known.has(key)) {
    if (known.size >= 16) known.clear();
    const spot: Spot = rolledForward(curve, date).map(({ term, rate }) => ({
      term: term.toFixed(),
      rate: rate.plus(shift).toFixed(),
    }));
    known.set(key, {
      type: 'rate-update',
      id: `${PREFIX}-curve:${curve.curve}`,
      date,
      curve: curve.curve,
      spot,
      scenario: true,
    });
  }
  shifted.set(curve, known);
  return required(known.get(key), 'a shifted curve');
}

function scaledFlow(flow: Flow, factor: Decimal): Flow {
  const scaled = (amount: string): string => factor.times(amount).toFixed();
  return flow.amounts
    ? { ...flow, amounts: flow.amounts.map(scaled) }
    : { ...flow, amount: scaled(flow.amount ?? '0') };
}

/** The events that would scale the flows and the reserves that a close has left. */
export function scalingEvents(
  { event, close }: Close,
  terms: GroupTerms,
  scale: Scenario['scale'] = {},
  surroundings: Surroundings,
): LedgerEvent[] {
  const common = { group: terms.group, date: event.date };
  const library = new Library(surroundings, event);
  const flows = close.position.layers.flatMap(({ source, kinds, factor = '1', until }) => {
    const standing = (kind: FlowKind): Flow[] =>
      rowsUntil(library.rowsOf(source)[kind] ?? [], until ?? '').map((row) => flowOf(kind, row));
    const listed = until === undefined ? flowsOf(surroundings.fact(source)?.event ?? {}) : kinds.flatMap(standing);
    const isScaled = (kind: FlowKind): boolean => kinds.includes(kind) && scale[kind] !== undefined;
    return listed
      .filter(({ kind }) => isScaled(kind))
      .map((flow) => scaledFlow(flow, dec(factor).times(scale[flow.kind] ?? 1)));
  });
  const changes: Revising[] =
    flows.length > 0
      ? [{ ...common, type: 'assumption-change', id: `${PREFIX}:${terms.group}`, flows, scenario: true }]
      : [];
  if (scale.claim === undefined) return changes;

  const reserves = new Reserves(close.position, library, () => new Map());
  const reEstimates = reserves.open().map((reserve, at): EventOf<'claim-reserve'> => {
    const { payments, riskAdjustment } = reserves.outstanding(reserve);
    return {
      ...common,
      type: 'claim-reserve',
      id: `${PREFIX}-${at + 1}:${terms.group}`,
      reserve: reserve.reserve,
      payments: payments.map(({ date, amount, risk }) => ({
        date,
        amount: amount.times(scale.claim ?? 1).toFixed(),
        riskReleased: risk?.toFixed(),
      })),
      riskAdjustment: reserves.givesRiskRunOff(reserve) ? undefined : riskAdjustment.toFixed(),
    };
  });
  return [...changes, ...reEstimates];
}
