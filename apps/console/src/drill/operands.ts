import { formatMoney, formatNumber, formatRate, rounded } from '../format/numbers';
import { titlesOf } from '../format/words';

export const operandTitle = titlesOf({
  csm: 'CSM before the release',
  unitsProvided: 'Coverage units of the period',
  unitsToCome: 'Coverage units to come',
  pv: 'Present value',
  pvBefore: 'Present value before',
  pvAtStart: 'Present value at the start',
  pvAtEnd: 'Present value at the end',
  changeInPv: 'Change in the present value',
  riskAdjustmentAtStart: 'Risk adjustment at the start',
  riskAdjustmentAtEnd: 'Risk adjustment at the end',
  marginBefore: 'Margin before (a loss is negative)',
  marginAfter: 'Margin after (a loss is negative)',
  shareOfTime: "The period's share of the time left",
  shareOfUnits: "The period's share of the coverage units",
  shareEarned: "The period's share of the premiums",
  shareToCsm: 'Share of the premium gap that is for future service',
  unwindingFactor: 'Growth of 1 on the opening curve',
  unwindingRate: 'The same as a yearly rate',
  accretionFactor: 'Growth of 1 on the locked-in curve',
  accretionRate: 'The same as a yearly rate',
  inflowsFactor: 'Average discount factor of the premiums',
  outflowsFactor: 'Average discount factor of the outflows',
  addedSinceEstimate: 'Added to the liability since the last estimate',
  carried: 'Timing differences carried',
  premiumGap: 'Experience on premiums',
  premiumsForThePeriod: "Of which for the period's own cover",
  acquisitionGap: 'Experience on acquisition costs',
  investmentComponentGap: 'Experience on investment components',
  base: 'Claims, expenses and risk adjustment to come',
  ratio: "The loss component's share of them",
  interestOnBase: 'Interest on them',
  releaseOfBase: 'Release of them',
  onOpeningCurve: 'Value on the opening curve',
  onCurrentCurve: 'Value on the current curve',
  onCoverage: 'On remaining coverage',
  valueAtCurrentRates: 'Value at current rates',
  valueAtLockedInRates: 'Value at locked-in rates',
  onClaims: 'On incurred claims',
  fulfilment: 'Fulfilment cash flows',
  accumulated: 'Accumulated in OCI',
});

/** An operand comes without a type, so its name tells what it is. Money is measured finer than it is booked. */
export function formatOperand(name: string, value: string, currency: string): string {
  if (name.startsWith('units')) return formatNumber(value, 4);
  if (name.startsWith('closes')) return formatNumber(value);
  if (/^(ratio|share|yield|(unwinding|accretion|tax)Rate)/.test(name)) return formatRate(value, 4, 4);
  return /(rate|factor)$/i.test(name) ? formatNumber(value, 8) : formatMoney(rounded(value, currency), { currency });
}
