import { compareBytewise, dec, Decimal, type IsoDate, ONE, shareOf, sumOf, ticksOf, ZERO } from '@ledger17/kernel';
import { givesRiskRunOff } from '../events/reserve';
import type { Curve, Payment } from '../valuation/curve';
import { toScaledAmount } from '../valuation/fixed-point';
import type { Library, ReserveEstimate } from './library';
import type { Position, Reserve } from './record';

export interface Due {
  date: IsoDate;
  amount: Decimal;
  /** The risk adjustment that this payment releases, if the reserve gives its run-off. */
  risk?: Decimal;
}

/** What is left of a reserve, undiscounted. */
export interface Left {
  riskAdjustment: Decimal;
}

/** What is left of a reserve's schedule after the payments made since it was set. */
export interface Outstanding extends Left {
  payments: Due[];
}

type Direction = 'paid' | 'recovered';

/** A schedule's payments or its recoveries, by date, each with the positive total up to and including it. */
type Queue = { date: IsoDate; through: Decimal }[];

const NOTHING_LEFT: Left = { riskAdjustment: ZERO };

export function valueOf(payments: readonly Due[], at: IsoDate, curve: Curve): Decimal {
  const due = ({ date, amount }: Due): Payment => ({ paidAt: ticksOf(date), amount: toScaledAmount(amount.toFixed()) });
  return curve.value(payments.map(due), ticksOf(at));
}

/** A stated allowance for non-performance, as a share of the present value that it is for, and at most all of that. */
export function defaultShareOf(nonPerformance: string | undefined, value: Decimal): string | undefined {
  return (
    nonPerformance &&
    Decimal.min(shareOf(dec(nonPerformance), value), 1)
      .toDecimalPlaces(30)
      .toFixed()
  );
}

function queueOf({ payments }: ReserveEstimate, direction: Direction): Queue {
  let through = ZERO;
  return payments
    .filter(({ amount }) => amount.startsWith('-') === (direction === 'recovered'))
    .sort((a, b) => compareBytewise(a.date, b.date))
    .map(({ date, amount }) => ({ date, through: (through = through.plus(dec(amount).abs())) }));
}

/** The rows that lie between two running totals, found without reading those before them. */
function slice(queue: Queue, from: Decimal, to: Decimal): Due[] {
  let [low, high] = [0, queue.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (queue[middle]?.through.lte(from)) low = middle + 1;
    else high = middle;
  }
  const rows: Due[] = [];
  for (let [row, reached] = [queue[low], from]; row && reached.lt(to); row = queue[++low]) {
    const next = Decimal.min(row.through, to);
    rows.push({ date: row.date, amount: next.minus(reached) });
    reached = next;
  }
  return rows;
}

/** The reserves of a group while it closes. */
export class Reserves {
  /** Paid so far, by the end of the financial year in which the claims were incurred. */
  readonly paidByYear: Map<IsoDate, Decimal>;
  private readonly inUse: Map<string, Reserve>;
  private readonly outstandings = new WeakMap<Reserve, Outstanding>();
  private readonly schedules = new WeakMap<ReserveEstimate, Record<Direction, Queue> & { givesRunOff: boolean }>();
  private settledEarlier: Map<string, Reserve> | undefined;

  constructor(
    { reserves, claimsPaid }: Position,
    private readonly library: Library,
    private readonly findSettled: () => Map<string, Reserve>,
  ) {
    this.inUse = new Map(reserves.map((reserve) => [reserve.reserve, reserve]));
    this.paidByYear = new Map(Object.entries(claimsPaid).map(([year, paid]) => [year, dec(paid)]));
  }

  find(name: string): Reserve | undefined {
    return this.inUse.get(name) ?? (this.settledEarlier ??= this.findSettled()).get(name);
  }

  set(reserve: Reserve): void {
    this.inUse.set(reserve.reserve, reserve);
  }

  countPaid(yearEnd: IsoDate, amount: Decimal): void {
    this.paidByYear.set(yearEnd, amount.plus(this.paidByYear.get(yearEnd) ?? 0));
  }

  open(): Reserve[] {
    return this.inOrder().filter((reserve) => this.isOpen(reserve));
  }

  settled(): Reserve[] {
    return this.inOrder().filter((reserve) => !this.isOpen(reserve));
  }

  outstanding(reserve: Reserve): Outstanding {
    const outstanding = this.outstandings.get(reserve) ?? this.useUp(reserve);
    this.outstandings.set(reserve, outstanding);
    return outstanding;
  }

  /** The payments that are outstanding, less what a reinsurer is not expected to pay [63]. */
  expected(reserve: Reserve): Due[] {
    const [{ payments }, { defaultShare }] = [this.outstanding(reserve), reserve];
    if (defaultShare === undefined) return payments;
    return payments.map((due) => ({ ...due, amount: due.amount.times(ONE.minus(defaultShare)) }));
  }

  /** What is left in total, at a cost that owes nothing to the schedule's length. */
  totalLeft(reserve: Reserve): Left & { amount: Decimal } {
    if (reserve.isSettledNet) return { amount: ZERO, ...NOTHING_LEFT };
    const estimate = this.library.reserveEstimate(reserve);
    const { paid, recovered } = this.scheduleOf(reserve);
    const [toPay, toRecover] = [paid.at(-1)?.through ?? ZERO, recovered.at(-1)?.through ?? ZERO];
    const [payable, recoverable] = [
      Decimal.max(toPay.minus(reserve.paid), 0),
      Decimal.max(toRecover.minus(reserve.recovered), 0),
    ];
    const untouched = reserve.paid === '0' && reserve.recovered === '0';
    const left = shareOf(payable.plus(recoverable), toPay.plus(toRecover), untouched ? ONE : ZERO);
    return {
      amount: payable.minus(recoverable),
      riskAdjustment: left.times(estimate.riskAdjustment ?? 0),
    };
  }

  /** The rows that were used up between two states of one schedule. Those that were given back are negative. */
  usedBetween(before: Reserve, after: Reserve): Due[] {
    const negated = (rows: Due[]): Due[] => rows.map((row) => ({ ...row, amount: row.amount.neg() }));
    if (before.isSettledNet || after.isSettledNet) {
      return [...this.outstanding(before).payments, ...negated(this.outstanding(after).payments)];
    }
    const used = (direction: Direction): Due[] => {
      const [queue, from, to] = [this.scheduleOf(after)[direction], dec(before[direction]), dec(after[direction])];
      return from.lte(to) ? slice(queue, from, to) : negated(slice(queue, to, from));
    };
    return [...used('paid'), ...negated(used('recovered'))];
  }

  givesRiskRunOff(reserve: Reserve): boolean {
    return this.scheduleOf(reserve).givesRunOff;
  }

  private scheduleOf(reserve: Reserve): Record<Direction, Queue> & { givesRunOff: boolean } {
    const estimate = this.library.reserveEstimate(reserve);
    const schedule = this.schedules.get(estimate) ?? {
      paid: queueOf(estimate, 'paid'),
      recovered: queueOf(estimate, 'recovered'),
      givesRunOff: givesRiskRunOff(estimate),
    };
    this.schedules.set(estimate, schedule);
    return schedule;
  }

  /** Payments use up the earliest amounts, recoveries the earliest negative ones, and the risk adjustment goes pro rata. */
  private useUp(reserve: Reserve): Outstanding {
    if (reserve.isSettledNet) return { payments: [], ...NOTHING_LEFT };
    const unused = { paid: dec(reserve.paid), recovered: dec(reserve.recovered) };
    const payments = this.library
      .reserveEstimate(reserve)
      .payments.toSorted((a, b) => compareBytewise(a.date, b.date))
      .map(({ date, amount, riskReleased }): Due => {
        const [size, direction] = [dec(amount).abs(), amount.startsWith('-') ? 'recovered' : 'paid'] as const;
        const used = Decimal.min(size, unused[direction]);
        unused[direction] = unused[direction].minus(used);
        const due = { date, amount: direction === 'paid' ? size.minus(used) : used.minus(size) };
        return riskReleased === undefined ? due : { ...due, risk: shareOf(size.minus(used), size).times(riskReleased) };
      })
      .filter(({ amount }) => !amount.isZero());
    const { riskAdjustment } = this.totalLeft(reserve);
    return { payments, riskAdjustment: riskAdjustment.plus(sumOf(payments, ({ risk }) => risk ?? 0)) };
  }

  private isOpen(reserve: Reserve): boolean {
    const { payments, riskAdjustment } = this.outstanding(reserve);
    return payments.length > 0 || !riskAdjustment.isZero();
  }

  private inOrder(): Reserve[] {
    return [...this.inUse.values()].sort((a, b) => compareBytewise(a.reserve, b.reserve));
  }
}
