import type { Decimal, IsoDate } from '@ledger17/kernel';
import type { Close } from '../group/state';
import type { DraftEntry, Line } from '../journal/entry';
import { ownEventOf, STEP_RULES } from '../journal/steps';
import { translated } from '../journal/translation';
import type { Closing } from './closing';
import { retranslate } from './exchange-differences';
import { lessPosted } from './year-to-date';

export interface Posted {
  /** What the close adds to the journal. */
  entries: DraftEntry[];
  /** All that was measured since the close's base, in the form in which the next one of the year will compare it. */
  measured: DraftEntry[];
  /** The closing balances in the functional currency, when that is not the group's. */
  functional?: Record<string, string>;
}

/** Turns the worksheet into entries in both currencies. `superseded` is the interim close that this one replaces. */
export type PostEntries = (closing: Closing, balances: Line[], superseded?: Close) => Posted;

/** A late event is valued on its own date, except for a revision. */
function valuedOn({ step, date, eventDate = date }: DraftEntry): IsoDate {
  return STEP_RULES[step].perEvent === 'at-the-close' ? date : eventDate;
}

/** Edition 1 translates the whole year to date at each close, and so earlier months again at the latest rate. */
export const translateThenCompare: PostEntries = (closing, balances, superseded) => {
  const { sheet, terms, surroundings, period, event } = closing;
  const own = sheet.entries().map((entry) => translated(entry, terms, surroundings.market, valuedOn(entry)));
  const { entry, functional } = retranslate(closing, period.base, own, balances);
  const measured = entry ? [...own, entry] : own;
  return { entries: superseded ? lessPosted(measured, superseded, event, terms) : measured, measured, functional };
};

/** The time-weighted rate since the last close or the first business, for an entity that translates at it [IAS 21.22]. */
function averageRate(closing: Closing, last: Close | undefined): Decimal | undefined {
  const { terms, surroundings, coverage, settings, date } = closing;
  const functional = surroundings.market.functionalCurrency(terms.entity) ?? terms.currency;
  if (settings.translation !== 'average' || functional === terms.currency) return undefined;
  const start = last?.close.position.recognisedOn ? last.effective : (coverage.recognisedOn ?? last?.effective);
  return surroundings.market.averageRate(terms.currency, functional, start ?? terms.date, date);
}

/** Edition 2 translates only what is new, so each month keeps its own rate [IAS 21.21]. */
export const compareThenTranslate: PostEntries = (closing, balances, superseded) => {
  const { sheet, terms, surroundings, period, event, date } = closing;
  const [measured, last] = [sheet.entries(), superseded ?? period.base];
  const average = event.type === 'period-close' ? averageRate(closing, last) : undefined;
  // A reserve that is dated on the close states the claims of the whole period.
  const reserves = new Set<string | undefined>(period.events('claim-reserve').map(({ id }) => id));
  const isOfPeriod = (entry: DraftEntry): boolean => {
    const own = ownEventOf(entry);
    const isOwnDay = own !== undefined && !reserves.has(own) && STEP_RULES[entry.step].perEvent !== 'at-the-close';
    return valuedOn(entry) === date && !isOwnDay;
  };
  const own = (superseded ? lessPosted(measured, superseded, event, terms) : measured).map((entry) =>
    translated(entry, terms, surroundings.market, valuedOn(entry), isOfPeriod(entry) ? average : undefined),
  );
  const { entry, functional } = retranslate(closing, last, own, balances);
  return { entries: entry ? [...own, entry] : own, measured, functional };
};
