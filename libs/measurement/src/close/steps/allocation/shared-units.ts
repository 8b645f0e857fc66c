import { dateAt, dec, type Decimal, groupBy, type IsoDate, required, sumOf, unique, ZERO } from '@ledger17/kernel';
import { fromScaledAmount, toScaledAmount } from '../../../valuation/fixed-point';
import type { Row } from '../../../valuation/rows';

/** A stretch of time in which no row starts or ends, or one date that has rows of its own. */
type Slot = Pick<Row, 'date' | 'from' | 'dueAt'>;

const isPoint = ({ from, dueAt }: Slot): boolean => from === dueAt;

function slotsOf(rows: readonly Row[]): Slot[] {
  const edges = unique(rows.flatMap(({ from, dueAt }) => [from, dueAt])).sort((a, b) => a - b);
  const points = groupBy(rows.filter(isPoint), ({ dueAt }) => dueAt);
  return edges.flatMap((dueAt, at) => [
    ...(at > 0 ? [{ date: dateAt(dueAt), from: required(edges[at - 1], 'an edge'), dueAt }] : []),
    ...unique(points.get(dueAt)?.map(({ date }) => date) ?? [])
      .sort()
      .map((date) => ({ date, from: dueAt, dueAt })),
  ]);
}

/** How many of some rows' units fall in each slot. */
function unitsBySlot(rows: readonly Row[], slots: readonly Slot[]): Decimal[] {
  const onDate = new Map<IsoDate, Decimal>();
  const changesOfPace = new Map<number, { pace: Decimal; rows: number }>();
  const changePace = (tick: number, pace: Decimal, count: number): void => {
    const known = changesOfPace.get(tick);
    changesOfPace.set(tick, { pace: pace.plus(known?.pace ?? 0), rows: count + (known?.rows ?? 0) });
  };
  for (const row of rows) {
    const units = fromScaledAmount(row.amount);
    if (isPoint(row)) onDate.set(row.date, units.plus(onDate.get(row.date) ?? 0));
    else {
      const pace = units.div(row.dueAt - row.from);
      changePace(row.from, pace, 1);
      changePace(row.dueAt, pace.neg(), -1);
    }
  }
  let [pace, running] = [ZERO, 0];
  return slots.map((slot) => {
    if (isPoint(slot)) return onDate.get(slot.date) ?? ZERO;
    const change = changesOfPace.get(slot.from);
    running += change?.rows ?? 0;
    // Counting the rows keeps rounding from passing for units after the last has ended.
    pace = running > 0 ? pace.plus(change?.pace ?? 0) : ZERO;
    return pace.times(slot.dueAt - slot.from);
  });
}

/**
 * Shares new coverage units among pieces of business by their old units on each date. A row with no `from` stands for
 * the time since the row before it. Where no piece had units, the next date that had some decides, or else the last.
 */
export function shareUnits(fresh: readonly Row[], old: readonly Row[][]): Row[][] {
  const slots = slotsOf([...fresh, ...old.flat()]);
  const oldUnits = old.map((rows) => unitsBySlot(rows, slots));
  const within = (first: number, last: number): Decimal[] =>
    oldUnits.map((units) => sumOf(units.slice(first, last + 1), (each) => each));
  const used = slots.flatMap((_, at) => (oldUnits.some((units) => units[at]?.gt(0)) ? [at] : []));
  const nearest = (at: number): Decimal[] => {
    const slot = used.find((each) => each > at) ?? used.at(-1);
    return slot === undefined ? old.map(() => dec(1)) : within(slot, slot);
  };

  const shared: Row[][] = old.map(() => []);
  let previous = -1;
  unitsBySlot(fresh, slots).forEach((units, at) => {
    const slot = required(slots[at], 'a slot');
    if (units.lte(0)) return;
    const own = within(isPoint(slot) ? previous + 1 : at, at);
    const weights = own.some((weight) => weight.gt(0)) ? own : nearest(at);
    const total = sumOf(weights, (weight) => weight);
    weights.forEach((weight, piece) => {
      const amount = toScaledAmount(units.times(weight).div(total).toFixed());
      if (amount > 0n) shared[piece]?.push({ ...slot, paidAt: slot.dueAt, amount });
    });
    previous = at;
  });
  return shared;
}
