import { dec, groupBy, sumOf } from '@ledger17/kernel';
import { Closing } from '../close/closing';
import { Period } from '../close/period';
import type { CarriedKind, CurveShare, Position } from '../close/record';
import { claimsInOci, coverageInOci } from '../close/steps/oci';
import { amountsOf, type Flow } from '../events/flows';
import { type Close, emptyDetail, isClose } from '../group/state';
import type { RateUpdate } from '../market/market';
import type { Layer } from '../valuation/estimate';
import type { Book, RawEvent } from './book';

/** The flows that layers stand for. Those on the same dates are netted, as coverage units cannot be negative. */
function flowsIn({ ledger }: Book, layers: Layer[]): Flow[] {
  const listed = layers.flatMap(({ source, kinds, factor = '1' }) =>
    (ledger.fact(source)!.event as { flows: Flow[] }).flows
      .filter(({ kind }) => kinds.includes(kind))
      .map((flow) => ({ flow, factor: dec(factor) })),
  );
  const byDates = groupBy(listed, ({ flow }) => JSON.stringify({ ...flow, amount: 0, amounts: flow.amounts?.length }));
  return [...byDates.values()].map((alike) => {
    const { flow } = alike[0]!;
    const amounts = amountsOf(flow).map((_, at) =>
      sumOf(alike, (each) => each.factor.times(amountsOf(each.flow)[at]!)).toFixed(),
    );
    return flow.amounts ? { ...flow, amounts } : { ...flow, amount: amounts[0] };
  });
}

function estimateOf(book: Book, { layers, pools }: Position, model: string) {
  const areUnits = ({ kind }: Flow) => kind === 'coverage-units';
  if (model !== 'paa') return { flows: flowsIn(book, layers) };
  const ownLayers = (source: string) => layers.filter((layer) => layer.source === source);
  return {
    flows: flowsIn(book, layers).filter((flow) => !areUnits(flow)),
    pools: pools.map(({ source, toEarn }) => ({
      pool: source,
      toEarn,
      flows: flowsIn(book, ownLayers(source)).filter(areUnits),
    })),
  };
}

/** Curves on which no premiums were recognised count once for each recognition. */
function pastCurves({ ledger }: Book, shares: CurveShare[]) {
  const curves = shares.flatMap(({ ref, premiums, count }) => {
    const { date, spot } = ledger.fact(ref.id)!.event as RateUpdate;
    return Array.from({ length: premiums === '0' ? count : 1 }, () => ({ date, spot, weight: premiums }));
  });
  return curves.length > 0 ? curves : undefined;
}

function claimsOf({ reserves, period }: Closing, closes: Close[]) {
  const known = [...closes.flatMap(({ close }) => close.settled), ...period.opening.reserves];
  return {
    reserves: [...new Map(known.map((each) => [each.reserve, each])).values()].map((each) => {
      const { payments, riskAdjustment } = reserves.outstanding(each);
      return {
        reserve: each.reserve,
        incurred: each.incurred,
        payments: payments.map(({ date, amount }) => ({ date, amount: amount.toFixed() })),
        riskAdjustment: riskAdjustment.toFixed(),
      };
    }),
    claimsPaid: Object.entries(period.opening.claimsPaid).map(([yearEnd, amount]) => ({
      incurred: yearEnd < period.through ? yearEnd : period.through,
      amount,
    })),
  };
}

/** Under B132 the unrounded amount fixes the rate of the periods to come. */
function ociOf(closing: Closing) {
  const { library, coverage, period, sheet, policy } = closing;
  const { allocation } = period.opening;
  if (!policy.oci) return {};
  if (!allocation) return { oci: sheet.debit('oci.finance').toFixed() };
  const recognised = coverage.valueAtClose(coverage.latest, library.average(allocation.base, dec(allocation.spread)));
  return { oci: coverageInOci(closing, recognised.pv).plus(claimsInOci(closing)).toFixed() };
}

function marginOf({ terms, margin, sheet }: Closing) {
  if (terms.model === 'paa') return { unearned: sheet.credit('lrc.unearned').toFixed() };
  return margin.loss.isZero() ? { csm: margin.csm.toFixed() } : { lossComponent: margin.loss.toFixed() };
}

function acquisitionOf({ policy, period, sheet }: Closing) {
  if (policy.expenseAcquisition) return {};
  const { impaired, ...acquisitionToDate } = period.opening.acquisition;
  return {
    acquisitionToDate,
    acquisitionImpaired: impaired,
    acquisitionAsset: sheet.debit('acquisition-asset').toFixed(),
  };
}

/** The opening balance that another ledger would hand over for a group, as it stood at one of its closes. */
export function handOver(book: Book, group: string, date: string): RawEvent {
  const { ledger } = book;
  const ofGroup = book.facts.filter(({ event }) => 'group' in event && event.group === group);
  const closes = ofGroup.filter(isClose).filter(({ event }) => event.date <= date);
  const close = closes.at(-1)!;
  const { position } = close.close;
  const { terms } = ledger.group(group)!.head;
  const closing = new Closing(close.event, new Period(terms, emptyDetail(), close, date), ledger);
  const recognitions = ofGroup
    .filter(({ event, version }) => event.type === 'new-business' && event.date <= date && version < close.version)
    .map(({ event }) => event.date)
    .sort();
  const gap = (kind: CarriedKind) => closing.carried[kind].plus(closing.surplus[kind]).toFixed();
  const opening = {
    id: `${group}-opening`,
    type: 'opening-balance',
    date,
    group,
    ...(recognitions.length > 0
      ? { recognised: { first: recognitions[0], last: recognitions.at(-1) } }
      : { beforeRecognition: true }),
    ...estimateOf(book, position, terms.model),
    ...claimsOf(closing, closes),
    ...marginOf(closing),
    ...acquisitionOf(closing),
    ...ociOf(closing),
    noConstantRate: close.warnings.some(({ code, detail }) => code === 'no-constant-rate' && detail.includes(date)),
    lockedIn: pastCurves(book, position.lockedIn),
    accretionLockedIn: pastCurves(book, position.accretion),
    carried: {
      premium: gap('premium'),
      acquisition: gap('acquisition'),
      investmentComponent: gap('investment-component'),
    },
    lossRecovery: position.recoveries.map((each) => ({
      group: each.group,
      amount: each.amount,
      lossComponent: dec(ledger.balances(each.group, date)['lrc.loss-component'] ?? 0)
        .abs()
        .toFixed(),
    })),
  };
  return JSON.parse(JSON.stringify(opening)) as RawEvent;
}
