import { dec, formatMoney, type IsoDate, minorUnits } from '@ledger17/kernel';
import type { EventOf, GroupTerms } from '../events/event';
import { type Account, bookAccount } from '../journal/accounts';
import { type DraftEntry, type Line, negated, pairOf } from '../journal/entry';
import type { ImmediateStep } from '../journal/steps';
import { traitsOf } from './model-traits';
import { sideOf } from './state';

export type CashEvent = EventOf<
  'premium' | 'acquisition' | 'claim' | 'expense' | 'claim-payment' | 'investment-income'
>;

type Transfer = [debit: Account, credit: Account, amount: string];

function transfersOf(event: CashEvent, terms: GroupTerms): Transfer[] {
  const { amount } = event;
  const { coverageAccount } = traitsOf(terms);
  const paid: Transfer = ['lic.pv', 'cash', amount];
  switch (event.type) {
    case 'premium':
      return [['cash', coverageAccount, amount]];
    case 'acquisition':
      return [[terms.policy?.expenseAcquisition ? 'expense.acquisition' : coverageAccount, 'cash', amount]];
    case 'expense':
      return [['expense.expenses', 'lic.pv', amount], paid];
    case 'claim-payment':
      return [paid];
    case 'claim': {
      const repaid = event.investmentComponent;
      if (repaid === undefined) return [['expense.claims', 'lic.pv', amount], paid];
      return [
        ['expense.claims', 'lic.pv', dec(amount).minus(repaid).toFixed()],
        [coverageAccount, 'lic.pv', repaid],
        paid,
      ];
    }
    case 'investment-income':
      // Income is income on either side, so it is turned here for the mirror to turn it back.
      return [['cash', 'investment.income', terms.side === 'held' ? negated(amount) : amount]];
  }
}

/** Writes out an amount that already fits the currency. Cash is the hot path, and needs no arithmetic. */
function padded(amount: string, digits: number): string {
  const point = amount.indexOf('.');
  if (point >= 0) return amount.padEnd(point + 1 + digits, '0');
  return digits === 0 ? amount : `${amount}.${'0'.repeat(digits)}`;
}

export function cashEntry(event: CashEvent, terms: GroupTerms, date: IsoDate): DraftEntry {
  const [side, digits] = [sideOf(terms), minorUnits(terms.currency)];
  const lines: Line[] = [];
  for (const [debit, credit, amount] of transfersOf(event, terms)) {
    if (amount === '0') continue;
    const line = {
      account: bookAccount(debit, side),
      amount: padded(side === 'held' ? negated(amount) : amount, digits),
    };
    lines.push(...pairOf(line, bookAccount(credit, side)));
  }
  const step: ImmediateStep = event.type === 'acquisition' ? 'acquisition-paid' : event.type;
  return { date, step, causes: [event.id], lines };
}

export function adjustmentEntry(event: EventOf<'adjustment'>, terms: GroupTerms, date: IsoDate): DraftEntry {
  const digits = minorUnits(terms.currency);
  const lines = event.lines
    .filter(({ amount }) => amount !== '0')
    .map(({ account, amount }) => ({ account, amount: formatMoney(dec(amount), digits) }));
  return { date, step: 'adjustment', causes: [event.id], lines };
}
