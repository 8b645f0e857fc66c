import { type Decimal, groupBy, type IsoDate, ONE, required, sumOf } from '@ledger17/kernel';
import { type Estimate, type Layer, scaledBy } from '../../valuation/estimate';
import { Fulfilment } from '../../valuation/fulfilment';
import type { Closing } from '../closing';
import type { NamedCurve } from '../library';
import { isFinancial, type Revision } from '../revisions';

/** What one revision comes to, under the general model or the variable fee. */
export interface Change {
  revision: Revision;
  /** What it adds to the flows after the close, valued there on the curve at which changes adjust the margin. */
  later: Fulfilment;
  /** What it adds to the flows that the period releases, and to the period's interest. */
  due: Fulfilment;
  interest: Fulfilment;
  /** What the margin takes of it: `later`, or for a derecognition all that leaves, valued on its date. */
  absorbed: Fulfilment;
}

/** Values some layers, each on the curve on which its business began the period. */
type OnOwnCurves = (estimate: Estimate, value: (part: Estimate, on: NamedCurve) => Fulfilment) => Fulfilment;

function onOwnCurvesOf({ coverage, policy }: Closing): OnOwnCurves {
  const curves = new Map(coverage.tranches.map(({ event, valuedOn }) => [event?.id, valuedOn]));
  const curveOf = ({ source }: Layer): NamedCurve =>
    curves.get(source) ?? required(coverage.tranches[0], 'a tranche').valuedOn;
  return (estimate, value) =>
    Fulfilment.sum(
      policy,
      [...groupBy(estimate.layers, curveOf)].map(([on, layers]) => value(estimate.with(layers), on)),
    );
}

/** The value on `at` of the flows from then to the close, and of those after the close, which may be other flows. */
function valueOn(closing: Closing, at: IsoDate, on: NamedCurve, part: 'within' | 'later', flows: Estimate): Fulfilment {
  const after = (date: IsoDate): Fulfilment =>
    Fulfilment.value(closing.policy, flows, { after: date, at, curve: on.curve });
  return part === 'later' ? after(closing.date) : after(at).minus(after(closing.date));
}

/** What a revision adds to the flows that the period is to release. Those are `held` before it, and the result after. */
function withinPeriod(revision: Revision, held: Estimate): { added: Estimate; held: Estimate } {
  const { event, before, after } = revision;
  if (event.type === 'derecognition' && event.share !== undefined) {
    const [covered, others] = [true, false].map((is) => held.layers.filter(({ first }) => first <= event.date === is));
    return {
      added: held.with(scaledBy(covered ?? [], ONE.times(event.share).neg())),
      held: held.with([...(others ?? []), ...scaledBy(covered ?? [], ONE.minus(event.share))]),
    };
  }
  const added = event.type === 'derecognition' || isFinancial(revision) ? after.less(before) : held.with([]);
  return { added, held: held.with([...held.layers, ...added.layers]) };
}

function warnIfIgnored(closing: Closing, { event, on, before, after }: Revision): void {
  const changeIn = (kind: 'claim' | 'expense' | 'risk-adjustment' | 'non-performance'): Decimal =>
    after
      .between(kind, on, closing.date)
      .minus(before.between(kind, on, closing.date))
      .abs();
  const size = sumOf(['claim', 'expense', 'risk-adjustment', 'non-performance'] as const, changeIn);
  if (closing.sheet.round(size).isZero()) return;
  closing.warn(
    'past-rows-ignored',
    `"${event.id}" changes the claims, expenses or risk up to ${closing.date} by ${closing.money(size)}. That is ignored, as revenue holds what was expected when the period began [B124]. To count it in full, date it on the close that the period is measured from.`,
  );
}

/** Values each of the period's revisions. It books nothing. */
export function valueChanges(closing: Closing): Change[] {
  const { coverage, policy, date } = closing;
  const [nothing, onOwnCurves] = [Fulfilment.sum(policy, []), onOwnCurvesOf(closing)];
  let [held, isReEstimated] = [coverage.expected, false];
  return coverage.revisions.map((revision): Change => {
    const { event, on, before, after } = revision;
    const atClose = (estimate: Estimate, curve: NamedCurve): Fulfilment => coverage.valueAtClose(estimate, curve);
    const later = isFinancial(revision)
      ? nothing
      : atClose(after, closing.lockedIn).minus(atClose(before, closing.lockedIn));
    const atTheClose = { revision, later, due: nothing, interest: nothing, absorbed: later };
    if (on >= date) return atTheClose;

    const within = withinPeriod(revision, held);
    held = within.held;
    const window = { after: on, start: on, through: date };
    const dueOf = (part: Estimate, { curve }: NamedCurve): Fulfilment =>
      Fulfilment.from(policy, (kind) => part.due(kind, window, curve));
    if (event.type === 'assumption-change') {
      if (!isFinancial(revision)) warnIfIgnored(closing, revision);
      isReEstimated ||= !isFinancial(revision);
      // Its rows belong to no one business, so the old and the new are compared on one curve.
      return { ...atTheClose, due: dueOf(within.added, required(coverage.tranches[0], 'a tranche').valuedOn) };
    }
    const due = onOwnCurves(within.added, dueOf);
    // What has left earns no more interest.
    const leaving = after.less(before);
    const onItsDate = onOwnCurves(within.added, (part, curve) =>
      valueOn(closing, on, curve, 'within', part).plus(valueOn(closing, on, curve, 'later', part).of),
    );
    const absorbed = valueOn(closing, on, closing.lockedIn, 'within', within.added).plus(
      valueOn(closing, on, closing.lockedIn, 'later', leaving).of,
    );
    const interest = onOwnCurves(within.added, atClose).plus(due.of).minus(onItsDate);
    if (!isReEstimated) return { revision, later, due, interest, absorbed };
    // What an earlier change added to those flows was valued on the locked-in curve, and stops earning on that.
    const ofChanges = leaving.less(within.added);
    const stopped = atClose(ofChanges, closing.lockedIn).minus(
      valueOn(closing, on, closing.lockedIn, 'later', ofChanges),
    );
    return { revision, later, due, interest: interest.plus(stopped.of), absorbed };
  });
}
