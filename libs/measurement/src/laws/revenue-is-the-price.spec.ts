import { sumOf } from '@ledger17/kernel';
import { Book, sumUnder } from '../testing/book';
import { ordinaryBook } from '../testing/ordinary-book';
import { ISSUED, type Law, SETTINGS, situationsIn, testEdition1Breaks, testLaw } from '../testing/ordinary-laws';

const revenueIsThePrice: Law = (seed, edition) => {
  const ordinary = ordinaryBook(seed, { edition, side: 'issued', without: ['finance'] });
  const reversed = ordinary.events.map(({ reverses }) => reverses);
  const total = (type: string, field: string) =>
    sumOf(ordinary.events, (event) =>
      event.type === type && !reversed.includes(event.id) ? ((event[field] as string) ?? 0) : 0,
    );
  const price = total('premium', 'amount')
    .plus(total('new-business', 'price'))
    .plus(total('new-business', 'fairValue'))
    .minus(total('derecognition', 'price'))
    .minus(total('claim', 'investmentComponent'))
    .minus(total('claim-reserve', 'investmentComponent'));

  const book = new Book(ordinary.events);
  const balances = book.ledger.balances('g');
  const revenue = sumUnder(balances, 'revenue').neg();
  const left = Object.keys(balances).filter((account) => account.startsWith('lrc'));
  return {
    breaches: [...left, ...(revenue.eq(price) ? [] : [`revenue ${revenue} for a price of ${price}`])],
    met: situationsIn(ordinary, book),
  };
};

testLaw('revenue over the life is the premiums less the investment components', revenueIsThePrice, 14, [
  ...ISSUED,
  ...SETTINGS,
  ...['refund', 'new-business.price', 'derecognition.price', 'claim.investmentComponent', 'assumption-change.catchUp'],
  ...['revenue.loss-component', 'revenue.experience', 'still-due', 'cash-beyond-expected', 'late-event', 'reversal'],
]);

testEdition1Breaks('revenue is the price', revenueIsThePrice);
