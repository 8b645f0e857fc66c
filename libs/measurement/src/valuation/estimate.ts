import { dec, type Decimal, groupBy, type IsoDate, sumOf, ticksOf, ZERO } from '@ledger17/kernel';
import type { FlowKind } from '../events/flows';
import type { Curve } from './curve';
import { fromScaledAmount, toScaledAmount } from './fixed-point';
import { isAfter, remainderOf, type Row, type RowsByKind, rowsUntil } from './rows';

/** The part of one event's flows that still stands. Estimates are stored once, in their events; closes point there. */
export interface Layer {
  source: string;
  kinds: FlowKind[];
  /** When the first and the last of the business that these flows are about was recognised. */
  first: IsoDate;
  last: IsoDate;
  /** What the flows are multiplied by: less than 1 after a share has left the group, negative for flows that left. */
  factor?: string;
  /** Where a change has replaced the flows from the next month on: the last day for which these stand. */
  until?: IsoDate;
}

export type RowSource = (eventId: string) => RowsByKind;

/** Earlier than any date, for an estimate of which no row has been used yet. */
export const BEFORE_ALL = '0000-01-01';

interface Part {
  rows: Row[];
  factor: Decimal;
}

/** A close asks for the same totals many times. Its rows, and so these, go when it ends. */
const totals = new WeakMap<Row[], Map<IsoDate, Decimal>>();

function totalAfter(rows: Row[], after: IsoDate): Decimal {
  const byDate = totals.get(rows) ?? new Map<IsoDate, Decimal>();
  const known = byDate.get(after);
  if (known) return known;
  const afterTick = ticksOf(after);
  let scaled = 0n;
  for (const row of rows) scaled += remainderOf(row, after, afterTick);
  const total = fromScaledAmount(scaled);
  totals.set(rows, byDate.set(after, total));
  return total;
}

export function scaledBy(layers: readonly Layer[], factor: Decimal): Layer[] {
  return layers.map((layer) => ({ ...layer, factor: factor.times(layer.factor ?? 1).toFixed() }));
}

/** The expected flows of a group, or of some of its business. */
export class Estimate {
  private bySource: Map<string, Layer[]> | undefined;

  constructor(
    readonly layers: readonly Layer[],
    private readonly rowSource: RowSource,
  ) {}

  with(layers: readonly Layer[]): Estimate {
    return new Estimate(layers, this.rowSource);
  }

  less(other: Estimate): Estimate {
    return this.with([...this.layers, ...scaledBy(other.layers, dec(-1))]);
  }

  lists(kind: FlowKind): boolean {
    return this.layers.some(({ kinds }) => kinds.includes(kind));
  }

  /** Every row of a kind, at the amount that still stands. */
  rows(kind: FlowKind): Row[] {
    return this.parts(kind).flatMap(({ rows, factor }) =>
      factor.eq(1)
        ? rows
        : rows.map((row) => ({ ...row, amount: toScaledAmount(fromScaledAmount(row.amount).times(factor).toFixed()) })),
    );
  }

  /** The undiscounted amount after one date, up to and including another. */
  between(kind: FlowKind, after: IsoDate, through: IsoDate): Decimal {
    return this.total(kind, after).minus(this.total(kind, through));
  }

  /** The part that one event gave. */
  from(source: string): Estimate {
    this.bySource ??= groupBy(this.layers, (layer) => layer.source);
    return this.with(this.bySource.get(source) ?? []);
  }

  /** The undiscounted amount that is still to come after a date. */
  total(kind: FlowKind, after: IsoDate): Decimal {
    return this.sum(kind, (rows) => totalAfter(rows, after));
  }

  /** The value on `at` of what is still to come after a date. */
  value(kind: FlowKind, after: IsoDate, at: IsoDate, curve: Curve): Decimal {
    const afterTick = ticksOf(after);
    return this.sum(kind, (rows) => {
      const toCome = rows.filter((row) => isAfter(row, after, afterTick));
      const accruing = kind === 'coverage-units';
      const payments = accruing
        ? toCome.map((row) => ({ ...row, amount: remainderOf(row, after, afterTick) }))
        : toCome;
      return curve.value(payments, ticksOf(at));
    });
  }

  /** What falls due in a period, each row at its value when it does. No row is valued earlier than `start`. */
  due(kind: FlowKind, period: { after: IsoDate; through: IsoDate; start: IsoDate }, curve: Curve): Decimal {
    const [start, end] = [ticksOf(period.start), ticksOf(period.through)];
    return this.sum(kind, (rows) => {
      const fallen = rows.filter((row) => !isAfter(row, period.through, end) && row.date > period.after);
      const atFace = fallen.reduce((total, row) => (row.paidAt > row.dueAt ? total : total + row.amount), 0n);
      const paidLater = fallen.filter((row) => row.paidAt > row.dueAt);
      return sumOf(paidLater, (row) => curve.value([row], Math.max(row.dueAt, start))).plus(fromScaledAmount(atFace));
    });
  }

  /** The undiscounted amounts still to come, by the band in which they are paid. The last band has no end. */
  paidInBands(kind: FlowKind, after: IsoDate, bandEnds: readonly number[]): Decimal[] {
    const afterTick = ticksOf(after);
    const bands = Array.from({ length: bandEnds.length + 1 }, () => ZERO);
    for (const { rows, factor } of this.parts(kind)) {
      const totals = bands.map(() => 0n);
      for (const row of rows) {
        if (!isAfter(row, after, afterTick)) continue;
        let band = 0;
        while (band < bandEnds.length && row.paidAt > (bandEnds[band] ?? 0)) band++;
        totals[band] = (totals[band] ?? 0n) + row.amount;
      }
      totals.forEach(
        (total, band) =>
          (bands[band] = fromScaledAmount(total)
            .times(factor)
            .plus(bands[band] ?? 0)),
      );
    }
    return bands;
  }

  /** The date of the last row of a kind that is not cancelled by flows that left the group. */
  lastDate(kind: FlowKind): IsoDate | undefined {
    const parts = this.parts(kind);
    if (parts.every(({ factor }) => factor.gt(0))) {
      let latest: Row | undefined;
      for (const { rows } of parts) {
        for (const row of rows) if (!latest || isAfter(row, latest.date, latest.dueAt)) latest = row;
      }
      return latest?.date;
    }
    let last: IsoDate | undefined;
    const net = new Map<IsoDate, Decimal>();
    for (const { rows, factor } of parts) {
      for (const { date, amount } of rows)
        net.set(
          date,
          fromScaledAmount(amount)
            .times(factor)
            .plus(net.get(date) ?? 0),
        );
    }
    for (const [date, amount] of net) if (!amount.isZero() && (last === undefined || date > last)) last = date;
    return last;
  }

  /** The same estimate, without the kinds and layers that have nothing left after a date. */
  remainingAfter(date: IsoDate): Estimate {
    const kinds = [...new Set(this.layers.flatMap((layer) => layer.kinds))];
    const live = kinds.filter((kind) => (this.lastDate(kind) ?? BEFORE_ALL) > date);
    const hasRows = (layer: Layer, kind: FlowKind): boolean =>
      live.includes(kind) && this.rowsIn(layer, kind).some((row) => row.date > date);
    const layers = this.layers.map((layer) => ({
      ...layer,
      kinds: layer.kinds.filter((kind) => hasRows(layer, kind)),
    }));
    return this.with(layers.filter((layer) => layer.kinds.length > 0 && layer.factor !== '0'));
  }

  private rowsIn({ source, until }: Layer, kind: FlowKind): Row[] {
    const rows = this.rowSource(source)[kind] ?? [];
    return until === undefined ? rows : rowsUntil(rows, until);
  }

  private parts(kind: FlowKind): Part[] {
    return this.layers
      .filter((layer) => layer.kinds.includes(kind) && layer.factor !== '0')
      .map((layer) => ({ rows: this.rowsIn(layer, kind), factor: dec(layer.factor ?? 1) }));
  }

  private sum(kind: FlowKind, amountOf: (rows: Row[]) => Decimal): Decimal {
    return sumOf(this.parts(kind), ({ rows, factor }) => amountOf(rows).times(factor));
  }
}
