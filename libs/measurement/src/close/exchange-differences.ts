import { addMonths, dec, formatMoney, minorUnits, ZERO } from '@ledger17/kernel';
import { type Close, sideOf } from '../group/state';
import { bookAccount, exchangeAccountOf } from '../journal/accounts';
import { balancesOf, type DraftEntry, type Line, pairOf } from '../journal/entry';
import type { Closing } from './closing';

export function asLines(balances: Record<string, string> = {}): Line[] {
  return Object.entries(balances).map(([account, amount]) => ({ account, amount }));
}

export function carriedForward(lines: Line[], digits: number): Record<string, string> {
  return balancesOf(
    lines.filter(({ account }) => exchangeAccountOf(account) !== undefined),
    digits,
  );
}

/**
 * Brings every balance to its amount at the closing rate, if the entity keeps its books in another currency [30].
 * `entries` are those that have been measured since the close `since`.
 */
export function retranslate(
  closing: Closing,
  since: Close | undefined,
  entries: DraftEntry[],
  balances: Line[],
): { entry?: DraftEntry; functional?: Record<string, string> } {
  const { terms, period, date, surroundings, sheet } = closing;
  const functionalCurrency = surroundings.market.functionalCurrency(terms.entity);
  if (functionalCurrency === undefined || functionalCurrency === terms.currency) return {};
  const digits = minorUnits(functionalCurrency);
  const { rate, source, quoted = date } = surroundings.market.exchangeRate(terms.currency, functionalCurrency, date);
  if (addMonths(quoted, 1) < date) {
    const pair = `${terms.currency}/${functionalCurrency}`;
    closing.warn('stale-rate', `The ${pair} rate in force on ${date} is over a month old: it is dated ${quoted}.`);
  }

  const atClosingRate = asLines(balancesOf(balances, sheet.digits)).map(({ account, amount }) => ({
    account,
    amount: formatMoney(rate.times(amount), digits),
  }));
  const cash = period.movements.filter((movement) => movement.date > (since?.effective ?? ''));
  const moved = [...cash, ...entries.flatMap((entry) => entry.lines)];
  const booked = [
    ...asLines(since?.close.position.functional),
    ...moved.map(({ account, functionalAmount = '0' }) => ({ account, amount: functionalAmount })),
  ];
  const differences = carriedForward(
    [...atClosingRate, ...booked.map(({ account, amount }) => ({ account, amount: dec(amount).neg().toFixed() }))],
    digits,
  );
  const lines = Object.entries(differences).flatMap(([account, functionalAmount]) =>
    pairOf(
      { account, amount: formatMoney(ZERO, sheet.digits), functionalAmount },
      bookAccount(exchangeAccountOf(account) ?? 'finance.fx', sideOf(terms)),
    ),
  );
  const explanation = { operands: { exchangeRate: rate.toFixed() }, exchangeRate: source };
  return {
    entry:
      lines.length > 0
        ? { date, step: 'exchange-difference', causes: [closing.event.id], lines, functionalCurrency, explanation }
        : undefined,
    functional: balancesOf(atClosingRate, digits),
  };
}
