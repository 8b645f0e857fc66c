import { clamp, dec, Decimal, groupBy, type IsoDate, ONE, required, shareOf, sumOf, ZERO } from '@ledger17/kernel';
import { BEFORE_ALL } from '../../../valuation/estimate';
import { layOut, rowsAfter } from '../../../valuation/rows';
import { type ByKind, byKind, NONE } from '../../by-kind';
import type { Closing } from '../../closing';
import type { Rolled } from '../../coverage';
import { growth } from '../../library';
import { type Kept, storedAll } from '../../measured';
import { CARRIED_KINDS, type CarriedKind, type WholeTerm } from '../../record';
import { catchesUp, isAbout, type Revision } from '../../revisions';
import { type Amounts, amounts, inStreams, NOTHING, Piece, pieceOf, type Stream, STREAMS } from './piece';
import { shareUnits } from './shared-units';
import { earningCurve, toEarnOf } from './unearned';

/** The pieces of one tranche: all that the period opened with, or the one of a `new-business`. */
export function piecesOf(closing: Closing, tranche: Rolled): Piece[] {
  const { period, library, policy, date } = closing;
  const { event, estimate, start, atOnce } = tranche;
  if (!event) {
    const accreted = growth(earningCurve(closing).curve, start, date);
    return period.opening.pools.map((pool) => {
      const units = pool.units
        ? layOut(pool.units)['coverage-units']
        : library.ofPool(estimate, pool).rows('coverage-units');
      return pieceOf(pool, units ?? [], start, accreted);
    });
  }
  const acquisition = estimate.total('acquisition', BEFORE_ALL).plus(atOnce.acquisition ?? 0);
  const left = {
    premium: toEarnOf(closing, tranche, event),
    acquisition: policy.expenseAcquisition ? ZERO : acquisition,
  };
  const origin = { source: event.id, recognised: start };
  const units = estimate.rows('coverage-units');
  return [new Piece({ origin, units, at: BEFORE_ALL, unitsProvided: ZERO, left, surplus: NONE, wholeTerm: left })];
}

/** Shares that add up to 1: by the sizes in one stream, or else by the premiums, or else equal. */
function sharesOf(sizes: readonly Amounts[], stream: Stream): Decimal[] {
  const by = [stream, 'premium' as const].find((each) => sizes.some((size) => !size[each].isZero()));
  const weights = sizes.map((size) => (by ? size[by].abs() : ONE));
  const total = sumOf(weights, (weight) => weight);
  return weights.map((weight) => weight.div(total));
}

/** Who takes a change: pieces, with the sizes that they had before it. */
interface Takers {
  pieces: Piece[];
  left: Amounts[];
  /** With one more at the end, for the business whose cover has ended. */
  wholeTerms: Amounts[];
}

/** A group's pieces of business, as they go through one period. What leaves them is earned or amortised. */
export class Pieces {
  /** The premiums that have been given to earn, in earlier periods or in this one, and were not earned before it. */
  private received: Decimal;
  private expired: Amounts;
  private writtenOff: Amounts;

  constructor(
    private readonly closing: Closing,
    private pieces: Piece[],
  ) {
    const { expired, writtenOff } = closing.period.opening;
    this.expired = amounts((stream) => dec(expired?.[stream] ?? 0));
    this.writtenOff = amounts((stream) => dec(writtenOff?.[stream] ?? 0));
    this.received = this.toPass.premium;
  }

  get toPass(): Amounts {
    return amounts((stream) => sumOf(this.pieces, ({ toPass }) => toPass[stream]));
  }

  get earned(): Decimal {
    return this.received.minus(this.toPass.premium);
  }

  get kept(): Kept {
    const ifAny = (totals: Amounts): WholeTerm | undefined =>
      STREAMS.some((stream) => !totals[stream].isZero()) ? storedAll(totals) : undefined;
    return {
      pools: this.pieces.map((piece) => piece.toPool()),
      expired: ifAny(this.expired),
      writtenOff: ifAny(this.writtenOff),
    };
  }

  earnAtOnce(premium: Decimal): void {
    this.received = this.received.plus(premium);
  }

  earnThrough(date: IsoDate): void {
    for (const piece of this.pieces) if (piece.state.origin.recognised <= date) piece.earnThrough(date);
    const hasEnded = ({ state, unitsLeft }: Piece): boolean => state.origin.recognised <= date && unitsLeft.lte(0);
    const ended = this.pieces.filter(hasEnded);
    this.expired = amounts((stream) => this.expired[stream].plus(sumOf(ended, ({ state }) => state.wholeTerm[stream])));
    if (ended.length > 0) this.pieces = this.pieces.filter((piece) => !hasEnded(piece));
  }

  /** More surplus is shared among the pieces. Less is taken back, also where it has been earned already. */
  moveSurplus(before: ByKind, after: ByKind): void {
    if (CARRIED_KINDS.every((kind) => before[kind].eq(after[kind]))) return;
    const { left } = this.takers(this.pieces);
    const shares = byKind((kind) => sharesOf(left, kind === 'acquisition' ? kind : 'premium'));
    this.pieces.forEach((piece, at) => {
      const moved = (kind: CarriedKind): Decimal => {
        const [own, rise] = [piece.state.surplus[kind], after[kind].minus(before[kind])];
        return rise.gt(0)
          ? own.plus(rise.times(shares[kind][at] ?? 0))
          : own.times(shareOf(after[kind], before[kind], ONE));
      };
      piece.setSurplus(byKind(moved));
    });
    this.earnAtOnce(inStreams(after).premium.minus(inStreams(before).premium));
  }

  /** From here on the surplus of a kind counts like any amount that was expected. */
  confirmSurplus(kind: CarriedKind): void {
    for (const piece of this.pieces.filter(({ state }) => !state.surplus[kind].isZero())) {
      const confirmed = inStreams({ ...NONE, [kind]: piece.state.surplus[kind] });
      for (const stream of STREAMS) piece.add(stream, confirmed[stream]);
      piece.setSurplus({ ...piece.state.surplus, [kind]: ZERO });
    }
  }

  /** Takes a share of the business out, and gives what this earns, before any price, and amortises. */
  derecognise(revision: Revision, share: Decimal, instalments: Amounts): Amounts {
    const before = this.toPass;
    for (const piece of this.coveredBy(revision).filter(({ state }) => isAbout(revision.event, state.origin.source))) {
      const provided = share.times(ONE.minus(piece.shareToCome));
      this.expired = amounts((stream) => this.expired[stream].plus(piece.state.wholeTerm[stream].times(provided)));
      piece.shrinkTo(ONE.minus(share));
    }
    this.earnAtOnce(instalments.premium);
    const after = this.toPass;
    return amounts((stream) => before[stream].minus(after[stream]).plus(instalments[stream]));
  }

  /** Applies the changes of one date together, so that it does not matter into how many steps they are split. */
  revise(changes: readonly { revision: Revision; added: Amounts }[]): void {
    const last = required(changes.at(-1), 'a change').revision;
    const ofUnits = changes.findLast(({ revision }) => revision.kinds.includes('coverage-units'))?.revision;
    if (ofUnits) this.prepareForUnits(ofUnits);
    const takers = this.takers(this.coveredBy(last));
    if (ofUnits) {
      const old = takers.pieces.map(({ state }) => rowsAfter(state.units, ofUnits.on));
      const shared = shareUnits(rowsAfter(ofUnits.after.rows('coverage-units'), ofUnits.on), old);
      takers.pieces.forEach((piece, at) => piece.setUnits(shared[at] ?? [], catchesUp(ofUnits)));
    }
    for (const { revision, added } of changes) this.share(added, takers, catchesUp(revision));
    const catchUp = changes.find(({ revision }) => catchesUp(revision))?.revision.event;
    if (catchUp && takers.pieces.some(({ state }) => state.isSinceLoad)) {
      this.closing.warn(
        'catch-up-since-load',
        `"${catchUp.id}" catches up only for the time since the opening balance, which gave no "wholeTerm".`,
      );
    }
  }

  /**
   * What is settled had fallen due, so it catches up. The oldest debts are the ones given up, so a shortfall is first
   * put down to cover that has ended, and an excess first makes that good.
   */
  settle(settled: Amounts): void {
    const { expired, writtenOff } = this;
    const ofEnded = amounts((stream) =>
      clamp(settled[stream], Decimal.min(expired[stream].neg(), 0), writtenOff[stream]),
    );
    this.expired = amounts((stream) => expired[stream].plus(ofEnded[stream]));
    this.writtenOff = amounts((stream) => writtenOff[stream].minus(ofEnded[stream]));
    this.earnAtOnce(ofEnded.premium);
    this.share(
      amounts((stream) => settled[stream].minus(ofEnded[stream])),
      this.takers(this.pieces),
      true,
    );
  }

  private coveredBy({ event }: Revision): Piece[] {
    return this.pieces.filter(({ state }) => state.origin.recognised <= event.date);
  }

  private takers(pieces: Piece[]): Takers {
    const wholeTerms = [...pieces.map(({ state }) => state.wholeTerm), this.expired];
    return { pieces, left: pieces.map(({ state }) => state.left), wholeTerms };
  }

  /** A change for the whole term is shared by whole terms, and passes at once for the time that has gone by. */
  private share(added: Amounts, { pieces, left, wholeTerms }: Takers, catchUp: boolean): void {
    this.earnAtOnce(added.premium);
    for (const stream of STREAMS.filter((each) => !added[each].isZero())) {
      const shares = sharesOf(catchUp ? wholeTerms : left, stream).map((share) => share.times(added[stream]));
      pieces.forEach((piece, at) => piece.add(stream, shares[at] ?? ZERO, catchUp ? piece.shareToCome : ONE));
      const ofExpired = pieces.length === 0 ? added[stream] : (shares[pieces.length] ?? ZERO);
      this.expired = { ...this.expired, [stream]: this.expired[stream].plus(ofExpired) };
    }
  }

  /** Each piece is about to keep units of its own, so those with the same dates become one. New cover needs a piece too. */
  private prepareForUnits(revision: Revision): void {
    const covered = this.coveredBy(revision);
    const datesOf = (piece: Piece): unknown => {
      const { origin, units, hasOwnUnits, isSinceLoad } = piece.state;
      const [row] = units;
      const isPlain = row && units.length === 1 && !hasOwnUnits && !isSinceLoad && origin.index === undefined;
      return isPlain ? `${origin.recognised} ${row.from} ${row.date}` : piece;
    };
    const absorbed = new Set<Piece>();
    for (const [first, ...others] of groupBy(covered, datesOf).values()) {
      for (const other of others) {
        first?.absorb(other);
        absorbed.add(other);
      }
    }
    this.pieces = this.pieces.filter((piece) => !absorbed.has(piece));
    if (covered.length > 0) return;
    const { event, on } = revision;
    const empty = { units: [], at: on, unitsProvided: ZERO, left: NOTHING, surplus: NONE, wholeTerm: NOTHING };
    this.pieces.push(new Piece({ origin: { source: event.id, recognised: event.date }, ...empty }));
  }
}
