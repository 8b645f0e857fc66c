import { dec, groupBy, sumOf } from '@ledger17/kernel';
import { Closing } from '../close/closing';
import { recordedByKind } from '../close/by-kind';
import { Margin } from '../close/margin';
import { Period } from '../close/period';
import type { CarriedKind, CurveShare, Position } from '../close/record';
import { Reserves, valueOf } from '../close/reserves';
import { forClaims } from '../close/steps/claims/values';
import { claimsInOci, coverageInOci } from '../close/steps/oci';
import { amountsOf, type Flow } from '../events/flows';
import { type Close, emptyDetail, isClose } from '../group/state';
import type { RateUpdate } from '../market/market';
import { rulesOf } from '../rules/editions';
import type { Layer } from '../valuation/estimate';
import { flowOf, layOut, rowsUntil } from '../valuation/rows';
import type { Book, RawEvent } from './book';

/** The flows that layers stand for. Those on the same dates are netted, as coverage units cannot be negative. */
function flowsIn({ ledger }: Book, layers: Layer[]): Flow[] {
  const standing = (flow: Flow, until?: string) =>
    until ? rowsUntil(layOut([flow])[flow.kind]!, until).map((row) => flowOf(flow.kind, row)) : [flow];
  const listed = layers.flatMap(({ source, kinds, factor = '1', until }) =>
    (ledger.fact(source)!.event as { flows: Flow[] }).flows
      .filter(({ kind }) => kinds.includes(kind))
      .flatMap((flow) => standing(flow, until))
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

const stated = ({ 'investment-component': investmentComponent, ...others }: Record<CarriedKind, unknown>) => ({
  ...others,
  investmentComponent,
});

function estimateOf(book: Book, { layers, pools, expired }: Position, model: string) {
  const areUnits = ({ kind }: Flow) => kind === 'coverage-units';
  if (model !== 'paa') return { flows: flowsIn(book, layers) };
  const ownLayers = (source: string) => layers.filter((layer) => layer.source === source);
  return {
    flows: flowsIn(book, layers).filter((flow) => !areUnits(flow)),
    pools: [
      ...pools.map(({ source, toEarn, toAmortise, surplus, wholeTerm, units }) => ({
        pool: source,
        toEarn,
        toAmortise,
        surplus: surplus && stated(surplus),
        wholeTerm,
        flows: units ?? flowsIn(book, ownLayers(source)).filter(areUnits),
      })),
      ...(expired
        ? [{ pool: 'expired', toEarn: 0, toAmortise: 0, wholeTerm: { ...expired, unitsProvided: 1 }, flows: [] }]
        : []),
    ],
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

const reservesOf = ({ period, library }: Closing) => new Reserves(period.opening, library, () => new Map());

function claimsOf(book: Book, closing: Closing, closes: Close[]) {
  const [reserves, { period }] = [reservesOf(closing), closing];
  const known = [...closes.flatMap(({ close }) => close.settled), ...period.opening.reserves];
  return {
    reserves: [...new Map(known.map((each) => [each.reserve, each])).values()].map((each) => {
      const { payments, riskAdjustment } = reserves.outstanding(each);
      const value = valueOf(payments, closing.date, forClaims(closing, () => closing.current).curve);
      const curves = each.incurredThrough ? each.lockedIn : undefined;
      return {
        reserve: each.reserve,
        incurred: each.incurred,
        incurredThrough: each.incurredThrough,
        lockedIn: curves?.map(({ ref, premiums }) => ({
          date: book.ledger.fact(ref.id)!.event.date,
          weight: premiums,
        })),
        payments: payments.map(({ date, amount, risk }) => ({
          date,
          amount: amount.toFixed(),
          riskReleased: risk?.toFixed(),
        })),
        riskAdjustment: reserves.givesRiskRunOff(each) ? undefined : riskAdjustment.toFixed(),
        nonPerformance: each.defaultShare && value.times(each.defaultShare).toFixed(),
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
  return {
    oci: coverageInOci(closing, recognised.pv)
      .plus(claimsInOci(closing, reservesOf(closing)))
      .toFixed(),
  };
}

function marginOf(closing: Closing, edition = 1) {
  const { terms, sheet, policy, period } = closing;
  const { carried, surplus, recognisedOn } = period.opening;
  const hasAccrued = edition > 1 && policy.expenseAcquisition && recognisedOn;
  if (terms.model === 'paa') {
    return {
      unearned: sheet
        .credit('lrc.unearned')
        .plus(hasAccrued ? sheet.round(dec(carried.acquisition)) : 0)
        .toFixed(),
      surplus: edition > 1 && recognisedOn ? stated(surplus ?? recordedByKind(undefined)) : undefined,
    };
  }
  const margin = Margin.atStartOf(closing);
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
  const rules = rulesOf(close.close.rules);
  const closing = new Closing(
    close.event,
    new Period(terms, emptyDetail(), close, date, rules.inClosingOrder),
    ledger,
    rules,
  );
  const recognitions = ofGroup
    .filter(({ event, version }) => event.type === 'new-business' && event.date <= date && version < close.version)
    .map(({ event }) => event.date)
    .sort();
  const gap = (kind: CarriedKind) =>
    dec(position.carried[kind])
      .plus(position.surplus?.[kind] ?? 0)
      .toFixed();
  const opening = {
    id: `${group}-opening`,
    type: 'opening-balance',
    date,
    group,
    ...(recognitions.length > 0
      ? { recognised: { first: recognitions[0], last: recognitions.at(-1) } }
      : { beforeRecognition: true }),
    ...estimateOf(book, position, terms.model),
    ...claimsOf(book, closing, closes),
    ...marginOf(closing, close.close.rules),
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
    refunds: position.recognisedOn && position.refunds,
    clawbacks: position.recognisedOn && position.clawbacks,
    writtenOff: position.writtenOff,
    sinceEstimate: position.sinceEstimate && {
      ...position.sinceEstimate,
      estimated: position.sinceEstimate.estimated || '1900-01-01',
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
