import { dec, Decimal, type IsoDate, sumOf, ZERO } from '@ledger17/kernel';
import type { Account } from '../journal/accounts';
import type { Closing } from './closing';
import type { Posting, Worksheet } from './worksheet';

/** A rise in the liability: unrounded in total, and as the rounded credits that book it. */
export interface Rise {
  exact: Decimal;
  credits: [Account, Decimal][];
}

/** What one recognition added to the margin, and the loss that it brought or reversed. */
export interface Addition {
  date: IsoDate;
  amount: Decimal;
  loss: Decimal;
  toGoodwill?: boolean;
  /** What more of that loss there was at recognition, if it was measured later. */
  runOff?: Decimal;
}

/** How the loss component moved after recognition, and what else a treaty over the group needs to know. */
export interface Moves {
  unwound: Decimal;
  released: Decimal;
  changed: Decimal;
  flowsRose: Decimal;
  accretionGap: Decimal;
  derecognitionGap: Decimal;
}

const UNMOVED: Moves = {
  unwound: ZERO,
  released: ZERO,
  changed: ZERO,
  flowsRose: ZERO,
  accretionGap: ZERO,
  derecognitionGap: ZERO,
};

/** Takes a release of the loss component out of both revenue and expenses [49]. */
export function postLossRelease(entry: Posting, amount: Decimal): Posting {
  return entry
    .post('lrc.loss-component', 'lrc.loss-component-offset', amount)
    .post('revenue.loss-component', 'expense.loss-component', amount);
}

/**
 * The CSM and the loss component, as the two signs of one number. Reinsurance held has a CSM of either sign [65].
 * Each verb books its move and gives the next margin. The one before cannot be moved again, so a step that is given
 * the wrong one fails.
 */
export class Margin {
  private isSpent = false;

  private constructor(
    private readonly sheet: Worksheet,
    readonly eitherSign: boolean,
    readonly opening: Decimal,
    /** Unrounded. The books follow it to the nearest minor unit by the end of each close. */
    readonly value: Decimal,
    readonly moved: Moves,
    /** One list serves a whole chain of margins, as copying it for each recognition would be quadratic. */
    private readonly added: Addition[],
  ) {}

  static atStartOf({ sheet, terms, period }: Closing): Margin {
    const value = dec(period.opening.margin);
    return new Margin(sheet, terms.side === 'held', value, value, UNMOVED, []);
  }

  get csm(): Decimal {
    return this.eitherSign ? this.value : Decimal.max(this.value, 0);
  }

  get loss(): Decimal {
    return this.csm.minus(this.value);
  }

  /** The amounts that accrete from their own dates. */
  get additions(): readonly Addition[] {
    return this.added;
  }

  /** Takes new business into the margin [38, 47]. A loss in a business combination is part of goodwill [B95A]. */
  recognise(entry: Posting, date: IsoDate, rise: Rise, toGoodwill: boolean): Margin {
    const value = this.value.minus(rise.exact);
    this.book(entry, rise, value, toGoodwill ? 'goodwill' : 'expense.onerous');
    return this.next(value, {}, [{ date, amount: rise.exact.neg(), loss: this.lossRiseTo(value), toGoodwill }]);
  }

  /** Takes a rise from the CSM until that is zero, and charges the rest as a loss. A fall undoes that [48, 50(b)]. */
  absorb(entry: Posting, rise: Rise): Margin {
    const value = this.value.minus(rise.exact);
    this.book(entry, rise, value, 'expense.onerous');
    return this.next(value, { changed: this.lossRiseTo(value), flowsRose: rise.exact });
  }

  /** Adds interest to the CSM [44(b)]. */
  accrete(entry: Posting, interest: Decimal): Margin {
    const next = this.next(this.value.plus(interest));
    entry.bring('lrc.csm', next.csm, 'finance.interest');
    return next;
  }

  /** Takes a share of the CSM to revenue [44(e)]. */
  release(entry: Posting, share: Decimal): Margin {
    const next = this.next(this.value.minus(this.csm.times(share)));
    entry.bring('lrc.csm', next.csm, 'revenue.csm');
    return next;
  }

  /** Moves the loss component against its offset alone, which changes no result. */
  unwindLoss(entry: Posting, rise: Decimal): Margin {
    const next = this.next(this.value.minus(rise), { unwound: rise });
    if (!rise.isZero()) entry.bring('lrc.loss-component', next.loss, 'lrc.loss-component-offset');
    return next;
  }

  /** Runs some of the loss component off through revenue and expenses [49]. */
  releaseLoss(entry: Posting, amount: Decimal): Margin {
    const next = this.next(this.value.plus(amount), { released: amount });
    postLossRelease(entry, this.sheet.credit('lrc.loss-component').minus(this.sheet.round(next.loss)));
    return next;
  }

  /** Adjusts a treaty's CSM for a loss that it recovers [66A]. One that has a date accretes from then. */
  recover(entry: Posting, amount: Decimal, income: Account, date?: IsoDate): Margin {
    entry.post(income, 'lrc.csm', amount).post('lrc.loss-component-offset', 'lrc.loss-component', amount);
    return this.next(this.value.plus(amount), {}, date === undefined ? [] : [{ date, amount, loss: ZERO }]);
  }

  /** Takes a value that was found and booked elsewhere: by the onerous test, or from an opening balance. */
  become(value: Decimal, moves: Partial<Moves> = {}, additions: Addition[] = []): Margin {
    return this.next(value, moves, additions);
  }

  /** Notes how far the CSM's interest differed from that on the signed margin, which a treaty's must follow. */
  noteGap(gap: Partial<Pick<Moves, 'accretionGap' | 'derecognitionGap'>>): Margin {
    return this.next(this.value, gap);
  }

  private lossRiseTo(value: Decimal): Decimal {
    return this.eitherSign ? ZERO : Decimal.max(value, 0).minus(value).minus(this.loss);
  }

  private book(entry: Posting, { credits }: Rise, marginAfter: Decimal, charged: Account): void {
    const csm = this.sheet.credit('lrc.csm');
    const loss = this.eitherSign ? ZERO : this.sheet.credit('lrc.loss-component');
    const booked = csm.minus(loss).minus(sumOf(credits, ([, amount]) => amount));
    const newCsm = this.eitherSign ? booked : Decimal.max(booked, 0);
    const lossRise = newCsm.minus(booked).minus(loss);
    entry
      .postCredits([...credits, ['lrc.csm', newCsm.minus(csm)], [charged, lossRise.neg()]])
      .post('lrc.loss-component-offset', 'lrc.loss-component', lossRise)
      .explain({ marginBefore: this.value, marginAfter });
  }

  private next(value: Decimal, moves: Partial<Moves> = {}, additions: Addition[] = []): Margin {
    if (this.isSpent) throw new Error('A step was given a margin that another step has moved on');
    this.isSpent = true;
    const moved = { ...this.moved };
    for (const [name, amount] of Object.entries(moves) as [keyof Moves, Decimal][])
      moved[name] = moved[name].plus(amount);
    for (const addition of additions) this.added.push(addition);
    return new Margin(this.sheet, this.eitherSign, this.opening, value, moved, this.added);
  }
}
