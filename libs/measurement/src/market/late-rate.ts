import type { IsoDate } from '@ledger17/kernel';
import { type EventOf, fxPair, isGroupEvent } from '../events/event';
import type { Fact, Surroundings } from '../group/state';
import type { Warning } from '../journal/entry';
import { isImmediate } from '../journal/steps';
import type { Market } from './market';

export type FxRate = EventOf<'fx-rate'>;

/** A cash event or an adjustment that was translated in some pair of currencies, with its own date. */
export interface TranslatedCash {
  id: string;
  date: IsoDate;
}

/** How many events a warning names. A reader needs to find one more, to tell whether there are others. */
export const CASH_NAMED = 10;

/** The cash among some facts that a rate's pair translated, from the rate's date on. */
export function cashAmong(facts: Iterable<Fact>, books: Pick<Surroundings, 'group'>, rate: FxRate): TranslatedCash[] {
  const cash: TranslatedCash[] = [];
  for (const { event, entries, close } of facts) {
    const [entry] = entries;
    if (event.date < rate.date || close || !entry?.functionalCurrency || entry.reverses || !isImmediate(entry.step))
      continue;
    const currency = isGroupEvent(event) ? books.group(event.group)?.head.terms.currency : undefined;
    if (fxPair(currency ?? '', entry.functionalCurrency) === fxPair(rate.base, rate.quote)) cash.push(event);
  }
  return cash;
}

/** Nothing posted changes, so cash that came before its rate stays at the older one. */
export function lateRateWarnings(
  rate: FxRate,
  market: Market,
  cashSince: (rate: FxRate) => TranslatedCash[],
): Warning[] {
  const { base, quote, date } = rate;
  const quoted = market.quoteDates(base, quote);
  if ((quoted[0] ?? '9999') > date || market.exchangeRate(base, quote, date).rate.eq(rate.rate)) return [];
  const next = quoted.find((each) => each > date) ?? '9999';
  const missed = cashSince(rate).filter((cash) => cash.date >= date && cash.date < next);
  if (missed.length === 0) return [];
  const named = missed.slice(0, CASH_NAMED).map(({ id }) => `"${id}"`);
  const cash = `${named.join(', ')}${missed.length > CASH_NAMED ? ' and more' : ''}`;
  const detail = `"${rate.id}" comes after cash that it should have served, and that stays at the older rate: ${cash}. To translate it anew, reverse it and send it again.`;
  return [{ code: 'late-rate', detail }];
}
