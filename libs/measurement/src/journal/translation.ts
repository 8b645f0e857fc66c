import { dec, type Decimal, formatMoney, type IsoDate, minorUnits, sumOf } from '@ledger17/kernel';
import type { GroupTerms } from '../events/event';
import type { Market } from '../market/market';
import type { DraftEntry, Line } from './entry';

function translateLines(lines: Line[], rate: Decimal, digits: number): Line[] {
  const translated = lines.map((line) => ({ ...line, functionalAmount: formatMoney(rate.times(line.amount), digits) }));
  // Pairs round alike on both sides. Only a manual entry can be left with a remainder, which its largest line takes.
  const remainder = sumOf(translated, (line) => line.functionalAmount);
  if (!remainder.isZero()) {
    const largest = translated.reduce((a, b) => (dec(b.amount).abs().gt(dec(a.amount).abs()) ? b : a));
    largest.functionalAmount = formatMoney(dec(largest.functionalAmount).minus(remainder), digits);
  }
  return translated;
}

/** Adds the entity's functional amounts: at the rate in force on a date [IAS 21.21], or at an average [IAS 21.22]. */
export function translated(
  entry: DraftEntry,
  terms: GroupTerms,
  market: Market,
  on: IsoDate,
  averageRate?: Decimal,
): DraftEntry {
  const functionalCurrency = market.functionalCurrency(terms.entity);
  if (functionalCurrency === undefined) return entry;
  if (functionalCurrency === terms.currency) {
    return {
      ...entry,
      functionalCurrency,
      lines: entry.lines.map((line) => ({ ...line, functionalAmount: line.amount })),
    };
  }
  const { rate: inForce, source } = market.exchangeRate(terms.currency, functionalCurrency, on);
  const rate = averageRate ?? inForce;
  const passedOver = averageRate && { closingRate: inForce.toFixed() };
  return {
    ...entry,
    functionalCurrency,
    lines: translateLines(entry.lines, rate, minorUnits(functionalCurrency)),
    explanation: {
      ...entry.explanation,
      operands: { ...entry.explanation?.operands, exchangeRate: rate.toFixed(), ...passedOver },
      exchangeRate: source,
    },
  };
}
