import { dec, Decimal, type IsoDate, sumOf, ZERO } from '@ledger17/kernel';
import { isNil } from '../../valuation/fixed-point';
import { Fulfilment } from '../../valuation/fulfilment';
import type { Closing } from '../closing';
import type { Rolled } from '../coverage';
import type { Finance, Liability } from '../liability';
import { growth, type NamedCurve, yearlyRate } from '../library';
import type { Margin } from '../margin';
import type { Change } from './valued-changes';

/** The period on the estimates and curves that it began with, and with what its changes did within it. */
export interface Unwinding {
  atStart: Fulfilment;
  due: Fulfilment;
  /** Before the changes themselves are booked. */
  atEnd: Fulfilment;
  interest: Fulfilment;
  riskInterest: Decimal;
  riskReleased: Decimal;
}

export function unwindingOf({ policy }: Closing, tranches: readonly Rolled[], changes: readonly Change[]): Unwinding {
  const total = <Item>(items: readonly Item[], partOf: (item: Item) => Fulfilment): Fulfilment =>
    Fulfilment.sum(policy, items.map(partOf));
  const [moreDue, moreInterest] = [total(changes, ({ due }) => due), total(changes, ({ interest }) => interest)];
  const atStart = total(tranches, (each) => each.atStart);
  const due = total(tranches, (each) => each.due).plus(moreDue.of);
  const atEnd = total(tranches, (each) => each.atEnd).plus(moreInterest.minus(moreDue).of);
  const interest = atEnd.plus(due.of).minus(atStart);
  const riskInterest = policy.riskAdjustmentInterest ? interest.ra : ZERO;
  return { atStart, due, atEnd, interest, riskInterest, riskReleased: atStart.ra.plus(riskInterest).minus(atEnd.ra) };
}

/** The remainder may hold rounding and nothing else. More means that the books and the measurement disagree. */
function checkRemainder(closing: Closing, remainder: Decimal): void {
  const bound = dec(10)
    .pow(-closing.sheet.digits)
    .times(4 + closing.coverage.tranches.length);
  if (remainder.abs().gt(bound))
    throw new Error(`Group ${closing.terms.group} is ${remainder} away from its measurement`);
}

/** What 1 grows to from the start of the period to its close, and that as a yearly rate. */
export function ratesOver(
  { coverage, date }: Closing,
  { curve }: NamedCurve,
  name: string,
): Record<string, Decimal | undefined> {
  const factor = growth(curve, coverage.start, date);
  return { [`${name}Factor`]: factor, [`${name}Rate`]: yearlyRate(factor, coverage.start, date) };
}

/** Unwinds the present value, then releases what was expected for the period [B124]. `atFace` earns no interest. */
export function interestAndRelease(
  closing: Closing,
  { atStart, due, atEnd, interest, riskInterest, riskReleased }: Unwinding,
  atFace: Decimal,
): { liability: Liability; finance: Finance } {
  const { sheet, coverage } = closing;
  const liability = { pv: atEnd.pv.plus(atFace), ra: atEnd.ra };
  const unwind = closing
    .entry('interest')
    .explain(
      { pvAtStart: atStart.pv, netOutflowsDue: due.pv, pvAtEnd: atEnd.pv },
      { opening: coverage.tranches.flatMap(({ valuedOn }) => valuedOn.refs) },
    )
    .explainRates(() => ratesOver(closing, coverage.tranches[0]?.valuedOn ?? closing.current, 'unwinding'))
    .post('finance.interest', 'lrc.pv', interest.pv)
    .post('finance.interest', 'lrc.ra', riskInterest);
  const release = closing
    .entry('release')
    .explain({
      expectedClaims: due.claims,
      expectedExpenses: due.of.expense,
      riskAdjustmentAtStart: atStart.ra,
      riskAdjustmentAtEnd: atEnd.ra,
    })
    .post('lrc.pv', 'revenue.expected-claims', due.claims)
    .post('lrc.pv', 'revenue.expected-expenses', due.of.expense)
    .post('lrc.ra', 'revenue.ra', riskReleased);

  checkRemainder(closing, liability.pv.minus(sheet.credit('lrc.pv')));
  checkRemainder(closing, liability.ra.minus(sheet.credit('lrc.ra')));
  // Without interest there is no finance expense for the rounding to hide in.
  if (isNil(interest.pv)) release.bring('lrc.pv', liability.pv, 'revenue.expected-claims');
  else unwind.bring('lrc.pv', liability.pv, 'finance.interest');
  release.bring('lrc.ra', liability.ra, 'revenue.ra');
  return { liability, finance: { exact: interest.pv.plus(riskInterest), booked: unwind.debited('finance.interest') } };
}

export function accretionCurve({ coverage, library, lockedIn }: Closing): NamedCurve {
  return coverage.accretion.length > 0 ? library.average(coverage.accretion) : lockedIn;
}

/** The margin accretes on the locked-in curve, each part from its own date [44(b)]. */
export function accretion(closing: Closing, before: Margin): Margin {
  const { start } = closing.coverage;
  const on = accretionCurve(closing);
  const earned = (date: IsoDate, amount: Decimal): Decimal =>
    amount.isZero() ? ZERO : amount.times(growth(on.curve, date, closing.date).minus(1));
  const signed = earned(start, before.opening).plus(
    sumOf(before.additions, ({ date, amount }) => earned(date, amount)),
  );

  let [margin, accreted] = [before, signed.plus(before.moved.accretionGap)];
  if (!before.eitherSign) {
    accreted = before.value.gt(0) ? Decimal.max(signed, before.value.neg()) : ZERO;
    const onLosses = sumOf(before.additions, ({ date, loss }) => earned(date, loss));
    const onOpeningLoss = earned(start, Decimal.max(before.opening.neg(), 0));
    margin = before.noteGap({ accretionGap: accreted.minus(signed).minus(onLosses).minus(onOpeningLoss) });
  }
  if (isNil(accreted)) return margin;
  const entry = closing
    .entry('interest')
    .explain({ csmBeforeAccretion: margin.value, csmAccreted: accreted }, { lockedIn: on.refs })
    .explainRates(() => ratesOver(closing, on, 'accretion'));
  return margin.accrete(entry, accreted);
}
