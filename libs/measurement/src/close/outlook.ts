import {
  addMonths,
  type Decimal,
  formatMoney,
  type IsoDate,
  shareOf,
  TICKS_PER_YEAR,
  ticksOf,
  ZERO,
} from '@ledger17/kernel';
import type { FlowKind } from '../events/flows';
import { asLiability } from './by-kind';
import type { Closing } from './closing';
import type { Measured } from './measured';
import type { Outlook } from './record';

export const RUN_OFF_YEARS = 10;
export const MATURITY_YEARS = 5;

const OUTFLOW_SIGNS: [FlowKind, number][] = [
  ['premium', -1],
  ['claim', 1],
  ['expense', 1],
  ['acquisition', 1],
  ['investment-component', 1],
  ['non-performance', -1],
];

/** The parts sum to the booked CSM, as each is the step between two rounded balances. */
function csmRunOff({ coverage, sheet, date }: Closing): Decimal[] {
  const csm = sheet.credit('lrc.csm');
  if (csm.isZero()) return [];
  const unitsAfter = (years: number): Decimal => coverage.latest.total('coverage-units', addMonths(date, 12 * years));
  const units = unitsAfter(0);
  const left = Array.from({ length: RUN_OFF_YEARS }, (_, year) =>
    sheet.round(csm.times(shareOf(unitsAfter(year + 1), units))),
  );
  return [csm, ...left].map((before, year) => before.minus(left[year] ?? 0));
}

function coverageMaturity(closing: Closing, carried: Decimal, bandEnds: number[]): Decimal[] {
  let bands = [carried, ...bandEnds.map(() => ZERO)];
  for (const [kind, sign] of OUTFLOW_SIGNS) {
    const paid = closing.coverage.latest.paidInBands(kind, closing.date, bandEnds);
    bands = bands.map((total, band) => total.plus(paid[band]?.times(sign) ?? 0));
  }
  return bands;
}

/** What the notes will need of this close, so that no report has to measure anything again. */
export function outlookOf(closing: Closing, { reserves, carried }: Measured): Outlook {
  const { sheet } = closing;
  const bandEnds = Array.from(
    { length: MATURITY_YEARS },
    (_, year) => ticksOf(closing.date) + (year + 1) * TICKS_PER_YEAR,
  );
  const incurredClaims = [...bandEnds.map(() => ZERO), ZERO];
  const outstanding = new Map<IsoDate, Decimal>();
  for (const reserve of reserves.open()) {
    const yearEnd = closing.yearEndOf(reserve.incurred);
    for (const { date, amount } of reserves.expected(reserve)) {
      const band = bandEnds.filter((end) => end < ticksOf(date)).length;
      incurredClaims[band] = amount.plus(incurredClaims[band] ?? 0);
      outstanding.set(yearEnd, amount.plus(outstanding.get(yearEnd) ?? 0));
    }
  }
  const money = (amount: Decimal): string => formatMoney(sheet.round(amount), sheet.digits);
  return {
    csmRunOff: csmRunOff(closing).map(money),
    maturity: {
      remainingCoverage: coverageMaturity(closing, asLiability(carried), bandEnds).map(money),
      incurredClaims: incurredClaims.map(money),
    },
    claimsOutstanding: Object.fromEntries([...outstanding].map(([yearEnd, amount]) => [yearEnd, money(amount)])),
  };
}
