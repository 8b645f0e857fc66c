import {
  addDays,
  addMonths,
  daysBetween,
  dec,
  Decimal,
  earlierOf,
  endOfMonth,
  groupBy,
  sumOf,
  unique,
  ZERO,
} from '@ledger17/kernel';
import { monthEnd, type Script } from './book';
import {
  asFlows,
  CARRIED,
  endOfCover,
  type Expected,
  extension,
  firstEstimate,
  inMonths,
  type Piece,
  reEstimated,
} from './ordinary-estimate';
import type { Dice } from './random-book';

export const MONTHS = 36;
export const LAST_DAY = monthEnd(MONTHS);

export type Feature =
  /** Curves other than 0 %, financial changes, and returns on underlying items. */
  | 'finance'
  /** Whatever settles a gap: write-offs, `each-close`, new estimates of premiums and the like, surprising payouts. */
  | 'settledGaps'
  | 'lateCash'
  | 'excessCash'
  | 'cashBeforeRecognition'
  /** Late events and reversals. */
  | 'corrections'
  /** Statements of amounts due, other than a write-off at the end. */
  | 'statements';

export interface Setting {
  dice: Dice;
  script: Script;
  terms: { model: string; side: string };
  digits: number;
  isLatest: boolean;
  /** Whether a derecognition may list its flows, which premium allocation does not take. */
  listsFlowsThatLeave: boolean;
  has(feature: Feature): boolean;
  /** Whether a piece of business is in the book. The dice fall the same way for those that are not. */
  keeps(row: { piece: number }): boolean;
}

/** Writes a group's business and what happens to it, and follows its estimate so that cash can be true to it. */
export class History {
  readonly pieces: Piece[] = [];
  /** The estimate after each event that moved it. Rows that have fallen due stay in it. */
  readonly estimates: { date: string; rows: Expected[] }[] = [];
  /** Refunds of premium, as negative amounts that fall due on the day of their cancellation. */
  readonly refunds: Expected[] = [];
  private readonly statesOrder;

  constructor(private readonly setting: Setting) {
    const { dice, terms } = setting;
    this.statesOrder = dice.chance(0.6) && setting.isLatest;
    const day = (first: number, last: number) => {
      const before = monthEnd(dice.whole(first, last) - 1);
      return dice.pick([addDays(before, 1), addDays(before, dice.whole(2, 27)), addMonths(before, 1)]);
    };
    const days = (count: number, first: number, last: number) => {
      const drawn: string[] = [];
      while (drawn.length < count) drawn.push(drawn.length > 0 && dice.chance(0.3) ? drawn.at(-1)! : day(first, last));
      return drawn.sort();
    };
    const starts = [day(1, 2), ...days(dice.whole(1, 3), 2, 11)].sort();
    const changes = days(dice.whole(1, 5), 3, 20);
    const leavings = days(dice.pick([0, 1, 1, 2]), 3, 16).map((date) => (dice.chance(0.1) ? changes[0]! : date));
    const lengths = terms.model === 'paa' ? [3, 6, 12, 12, 12, 18] : [6, 12, 18, 18];
    const steps = [
      ...starts.map((date) => ({ date, write: () => this.sell(date, dice.pick(lengths)) })),
      ...changes.map((date) => ({ date, write: () => this.change(date) })),
      ...leavings.map((date) => ({ date, write: () => this.leave(date) })),
    ];
    for (const { write } of steps.sort((a, b) => daysBetween(b.date, a.date))) write();
  }

  get rows() {
    return this.estimates.at(-1)?.rows ?? [];
  }

  private money = (amount: Decimal) => amount.toDecimalPlaces(this.setting.digits);

  private ordered() {
    return { order: this.statesOrder ? this.estimates.length : undefined };
  }

  private sell(start: string, months: number) {
    const { dice, script, terms, digits, keeps } = this.setting;
    const premium = this.money(dec(dice.between(2e5, 9e5).toFixed(0)).div(10 ** digits));
    const piece = { piece: this.pieces.length, start, months, premium };
    const rows = firstEstimate(dice, piece, terms, digits);
    const takenOver = dice.chance(0.15) && dice.pick(terms.model === 'paa' ? ['price'] : ['price', 'fairValue']);
    const isListed = ({ kind }: Expected) => !takenOver || kind !== 'premium';
    this.pieces.push(piece);
    this.estimates.push({ date: start, rows: [...this.rows, ...rows.filter(isListed)] });
    if (!keeps(piece)) return;
    script.add('new-business', start, {
      flows: asFlows(rows.filter(isListed)),
      ...(takenOver && { [takenOver]: premium.toFixed() }),
    });
  }

  private change(date: string) {
    const { dice, script, terms, digits, has, keeps, isLatest } = this.setting;
    // An actuarial run often starts with the next month.
    const after = dice.pick([date, date, endOfMonth(date)]);
    const later = this.rows.filter((row) => row.date > after);
    const open = unique(later.map(({ kind }) => kind)).filter((kind) => has('settledGaps') || !CARRIED.includes(kind));
    if (open.length === 0) return;
    const kinds = [dice.pick(open), ...open.filter((kind) => dice.chance(CARRIED.includes(kind) ? 0.2 : 0.45))];
    const rows = this.rows.flatMap((row) => (kinds.includes(row.kind) ? inMonths(row) : row));
    const replaced = rows.filter((row) => kinds.includes(row.kind) && row.date > after);
    const fresh = [...reEstimated(dice, replaced, digits), ...(dice.chance(0.3) ? extension(replaced) : [])];
    const fields = {
      basis: dice.chance(0.2) && has('finance') ? 'financial' : undefined,
      catchUp: (dice.chance(0.35) && isLatest && terms.model === 'paa') || undefined,
      ...this.ordered(),
    };
    this.estimates.push({ date, rows: [...rows.filter((row) => !replaced.includes(row)), ...fresh] });
    if (fresh.some(keeps)) script.add('assumption-change', date, { flows: asFlows(fresh.filter(keeps)), ...fields });
  }

  /** What a piece has been billed beyond the time that has passed. */
  private unearned(piece: Piece, date: string) {
    const passed = Math.min(1, daysBetween(piece.start, date) / daysBetween(piece.start, endOfCover(piece)));
    const billed = [...this.rows, ...this.refunds].filter(
      (row) => row.piece === piece.piece && row.kind === 'premium' && row.date <= date,
    );
    return Decimal.max(sumOf(billed, ({ amount }) => amount).minus(piece.premium.times(passed.toFixed(4))), 0);
  }

  private leave(date: string) {
    const { dice, script, keeps } = this.setting;
    const cause = dice.pick(['extinguishment', 'extinguishment', 'transfer', 'modification']);
    const share = dice.pick(['0.1', '0.25', '0.4', '0.5', '1']);
    const paidBack = dec(share).times(dice.pick(['1', '0.9', '0']));
    const parts = this.pieces.map((piece) => ({
      piece: piece.piece,
      amount: this.money(this.unearned(piece, date).times(paidBack)),
    }));
    const isRefunded = cause === 'extinguishment' && dice.chance(0.8);
    for (const { piece, amount } of parts.filter((part) => isRefunded && part.amount.gt(0))) {
      this.refunds.push({ piece, kind: 'premium', date, amount: amount.neg() });
    }
    const price = isRefunded ? undefined : sumOf(parts.filter(keeps), ({ amount }) => amount).toFixed();
    const staying = (row: Expected) =>
      row.date > date ? { ...row, amount: row.amount.times(dec(1).minus(share)) } : row;
    const later = this.rows.filter((row) => row.date > date);
    const isListed = dice.chance(0.4) && this.setting.listsFlowsThatLeave && later.length > 0;
    const flows = asFlows(later.map((row) => ({ ...row, amount: row.amount.times(share) })));
    const fields = { cause, price, ...(isListed ? { flows } : { share }), ...this.ordered() };
    this.estimates.push({ date, rows: this.rows.map(staying).filter(({ amount }) => !amount.isZero()) });
    if (parts.some(keeps)) script.add('derecognition', date, fields);
  }

  /** Every premium, acquisition flow and investment component, in amounts that can be paid. */
  bills(): Expected[] {
    const rows = this.rows.filter(({ kind }) => CARRIED.includes(kind));
    return [...groupBy(rows, ({ piece, kind }) => `${piece} ${kind}`).values()].flatMap((series) => {
      let total = ZERO;
      return series
        .sort((a, b) => daysBetween(b.date, a.date))
        .map((row) => {
          const before = this.money(total);
          total = total.plus(row.amount);
          return { ...row, amount: this.money(total).minus(before) };
        });
    });
  }
}

export const daysLater = (date: string, days: number) => earlierOf(addDays(date, days), LAST_DAY);
