import { addDays, addMonths, compareBytewise, Problem } from '@ledger17/kernel';
import type { EventOf, GroupTerms } from '../events/event';
import { type GroupDetail, isOfType, isPending, type Surroundings } from '../group/state';
import { type DraftEntry, mirrorOf } from '../journal/entry';
import { warnOfMissingHistory } from '../opening/warnings';
import { Closing } from './closing';
import { stepsOf } from './models';
import { Period } from './period';
import { type CloseOutcome, outcomeOf } from './result';
import { lessPosted, supersededBy } from './year-to-date';

type PeriodClose = EventOf<'period-close'>;

function checkCurveDate({ date, curveDate }: PeriodClose, terms: GroupTerms, { market }: Surroundings): void {
  const inForce = market.curveInForce(terms.curve, date).date;
  if (curveDate === undefined || inForce === curveDate) return;
  // A curve that is still to come can be waited for. One that has been overtaken never will be in force.
  const code = inForce < curveDate && curveDate <= date ? 'missing-curve' : 'curve-not-in-force';
  throw new Problem(code, `The curve "${terms.curve}" in force on ${date} is dated ${inForce}, not ${curveDate}.`, {
    field: 'curveDate',
  });
}

export function warnOfStaleCurves(closing: Closing): void {
  const { terms, period, surroundings } = closing;
  for (const date of new Set([...period.events('new-business').map((event) => event.date), closing.date])) {
    const curve = surroundings.market.curveInForce(terms.curve, date);
    if (addMonths(curve.date, 1) < date) {
      closing.warn(
        'stale-curve',
        `The curve "${terms.curve}" in force on ${date} is over a month old: it is dated ${curve.date}.`,
      );
    }
  }
}

/** A self-reversing adjustment is undone on the first day of the next period. */
function selfReversals(event: PeriodClose, { inputs, closes, reversed }: GroupDetail): DraftEntry[] {
  return inputs
    .filter((fact) => isOfType(fact, 'adjustment') && fact.event.selfReversing && !reversed.has(fact.event.id))
    .filter((fact) => isPending(fact, closes.at(-1)) && fact.effective <= event.date)
    .sort((a, b) => compareBytewise(a.event.id, b.event.id))
    .flatMap((fact) => fact.entries.map((entry) => mirrorOf(entry, addDays(event.date, 1), [fact.event.id, event.id])));
}

/** The close: one pure function of the opening state, the period's events and the curves. */
export function closePeriod(
  event: PeriodClose,
  terms: GroupTerms,
  detail: GroupDetail,
  surroundings: Surroundings,
): CloseOutcome {
  const last = detail.closes.at(-1);
  if (last && event.date <= last.effective) {
    const advice = event.date === last.effective ? ' Reopen it to close it again.' : '';
    throw new Problem('already-closed', `Group "${terms.group}" is closed through ${last.effective}.${advice}`, {
      field: 'date',
      status: 409,
    });
  }
  checkCurveDate(event, terms, surroundings);
  const settings = surroundings.market.settings(terms.entity, event.date);
  const superseded = supersededBy(event.date, last, settings);
  const base = superseded ? detail.closes.find(({ version }) => version === superseded.close.base?.version) : last;

  const period = new Period(terms, detail, base, event.date);
  const closing = new Closing(event, period, surroundings, superseded?.close.curvesInForce);
  warnOfStaleCurves(closing);
  warnOfMissingHistory(closing);
  for (const step of stepsOf(closing)) step(closing);
  const { entries, warnings, close } = outcomeOf(closing);

  const yearToDate =
    settings.interim === 'year-to-date' ? entries.map((entry) => ({ ...entry, explanation: undefined })) : undefined;
  const posted = superseded ? lessPosted(entries, superseded, event, terms) : entries;
  const record = { ...close, yearToDate, curvesInForce: yearToDate && closing.library.curvesInForce };
  return { entries: [...posted, ...selfReversals(event, detail)], warnings, close: record };
}
