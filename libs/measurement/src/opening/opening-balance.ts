import { dec, type Decimal, Problem, ZERO } from '@ledger17/kernel';
import { warnOfStaleCurves } from '../close/close';
import { Closing, coverageAccount } from '../close/closing';
import { alone, Library } from '../close/library';
import { Period } from '../close/period';
import type { CurveShare } from '../close/record';
import { type CloseOutcome, outcomeOf } from '../close/result';
import { warnOfPastRows } from '../close/revisions';
import {
  forClaims,
  locksInEachReserve,
  reservesRiskAdjustment,
  reservesValue,
  yearEndOf,
} from '../close/steps/incurred-claims';
import { claimsInOci, coverageInOci, postOci } from '../close/steps/oci';
import { allocateFrom, allocatesSystematically, onLockedInCurve } from '../close/steps/systematic-allocation';
import type { Posting } from '../close/worksheet';
import type { GroupTerms } from '../events/event';
import { type Close, emptyDetail, type GroupDetail, type Surroundings } from '../group/state';
import { describedPosition } from './described-position';
import { openLossRecovery } from './loss-recovery';
import { approachOf, EQUITY, type OpeningBalance, transitionMargin } from './transition-margin';
import { openUnearned } from './unearned';
import { warnIfLoadedInMidYear, warnIfNoUnitsLeft } from './warnings';

function checkIsFirst(event: OpeningBalance, { closes, inputs, movements, reversed }: GroupDetail): void {
  const standing = inputs.filter((fact) => fact.event.type !== 'reversal' && !reversed.has(fact.event.id));
  const posted = [...movements.values()].filter(({ amount }) => !dec(amount).isZero());
  const dates = [...standing.map((fact) => fact.effective), ...posted.map(({ date }) => date)];
  if (closes.length > 0 || dates.some((date) => date <= event.date)) {
    const detail = 'An opening balance comes before every close, and is dated before every other event of its group.';
    throw new Problem('group-in-use', detail, { field: 'date', status: 409 });
  }
}

function openReserves(closing: Closing, event: OpeningBalance, entry: Posting): void {
  const { library, terms, surroundings, coverage } = closing;
  const ofGroup = event.beforeRecognition ? alone(library.refInForce(terms.curve, event.date)) : coverage.lockedIn;
  for (const { reserve, incurred } of event.reserves ?? []) {
    const isKnown = surroundings.market.findCurve(terms.curve, incurred) !== undefined;
    const ofItsDate = (): CurveShare[] => (isKnown ? alone(library.refInForce(terms.curve, incurred)) : ofGroup);
    const lockedIn = locksInEachReserve(closing) ? ofItsDate() : undefined;
    closing.reserves.set({
      reserve,
      incurred,
      source: event.id,
      since: event.date,
      paid: '0',
      recovered: '0',
      lockedIn,
    });
  }
  for (const { incurred, amount } of event.claimsPaid ?? []) {
    closing.reserves.countPaid(yearEndOf(closing, incurred), dec(amount));
  }
  const incurredClaims = reservesValue(closing, event.date, () => forClaims(closing, () => closing.current));
  entry
    .explain({ incurredClaims })
    .bring('lic.pv', incurredClaims, EQUITY)
    .bring('lic.ra', reservesRiskAdjustment(closing), EQUITY);
}

function openWithMargin(closing: Closing, event: OpeningBalance, entry: Posting): void {
  const { coverage, margin } = closing;
  const { pv, ra } = coverage.valueAtClose(coverage.latest, closing.current);
  const withCarried = pv.plus(closing.carriedLiability);
  margin.value = transitionMargin(closing, event, withCarried.plus(ra));
  entry
    .explain(
      { pv, riskAdjustment: ra, margin: margin.value },
      { lockedIn: closing.terms.model === 'vfa' ? [] : closing.lockedIn.refs },
    )
    .bring('lrc.pv', withCarried, EQUITY)
    .bring('lrc.ra', ra, EQUITY)
    .bring('lrc.csm', margin.csm, EQUITY)
    .bring('lrc.loss-component', margin.loss, 'lrc.loss-component-offset');
}

/** Until a group has business, its remaining coverage is the cash that came early. */
function openBeforeRecognition(closing: Closing, event: OpeningBalance, entry: Posting): void {
  const expensed = closing.policy.expenseAcquisition ? closing.carried.acquisition : ZERO;
  const early = closing.sheet.round(closing.carriedLiability.plus(expensed));
  if (!early.eq(event.unearned ?? early)) {
    const detail = `Before its first business a group holds only what is carried, which is ${closing.money(early)}.`;
    throw new Problem('does-not-fit', detail, { field: 'unearned' });
  }
  entry.bring(coverageAccount(closing.terms), early, EQUITY);
}

function openCoverage(closing: Closing, event: OpeningBalance, entry: Posting): void {
  if (event.beforeRecognition) openBeforeRecognition(closing, event, entry);
  else if (closing.terms.model === 'paa') openUnearned(closing, event, entry);
  else openWithMargin(closing, event, entry);
}

/** Accumulated OCI as the next close will measure it. Only the variable fee and B132 take it as given [C18-C19, C24]. */
function accumulatedOci(closing: Closing, given: Decimal | undefined, noConstantRate = false): Decimal {
  if (closing.terms.model !== 'paa' && closing.coverage.recognisedOn === undefined) return ZERO;
  if (closing.terms.model === 'vfa') return given ?? ZERO;
  const onClaims = claimsInOci(closing);
  if (closing.terms.model === 'paa') return onClaims;
  const derived = coverageInOci(closing).plus(onClaims);
  if (!allocatesSystematically(closing)) return derived;
  if (noConstantRate) {
    closing.kept.allocation = onLockedInCurve(closing);
    return derived;
  }
  const lockedIn = closing.coverage.valueAtClose(closing.coverage.latest, closing.lockedIn).pv;
  return coverageInOci(closing, allocateFrom(closing, lockedIn.plus(derived).minus(given ?? derived))).plus(onClaims);
}

function openOci(closing: Closing, event: OpeningBalance, entry: Posting): void {
  const given = event.oci === undefined ? undefined : dec(event.oci);
  const accumulated = accumulatedOci(closing, given, event.noConstantRate);
  if (given && !closing.sheet.round(given).eq(closing.sheet.round(accumulated))) {
    closing.warn(
      'oci-differs',
      `Accumulated OCI is booked as ${closing.money(accumulated)}, which the curves give, not ${closing.money(given)}.`,
    );
  }
  postOci(closing, entry, accumulated, EQUITY);
}

/** Loads a group in mid-life. It leaves the same kind of record as a close, so the next close cannot tell them apart. */
export function openBalance(
  event: OpeningBalance,
  terms: GroupTerms,
  detail: GroupDetail,
  surroundings: Surroundings,
): CloseOutcome {
  checkIsFirst(event, detail);
  const position = describedPosition(event, terms, new Library(surroundings, event));
  const described = { effective: event.date, version: 0, close: { position } } as Close;
  const closing = new Closing(event, new Period(terms, emptyDetail(), described, event.date), surroundings);
  warnOfStaleCurves(closing);
  warnIfLoadedInMidYear(closing);
  warnOfPastRows(event.id, {
    closeDate: event.date,
    rowsOf: (id) => closing.library.rowsOf(id),
    warn: (code, detail) => closing.warn(code, detail),
  });

  const entry = closing.entry('opening-balance').explain({}, { current: closing.current.refs });
  openCoverage(closing, event, entry);
  warnIfNoUnitsLeft(closing);
  openReserves(closing, event, entry);
  if (!event.beforeRecognition) openLossRecovery(closing, event, entry);
  entry.post('acquisition-asset', EQUITY, dec(event.acquisitionAsset ?? 0));
  if (closing.policy.oci) openOci(closing, event, entry);

  const outcome = outcomeOf(closing);
  return { ...outcome, close: { ...outcome.close, base: undefined, transition: approachOf(event) } };
}
