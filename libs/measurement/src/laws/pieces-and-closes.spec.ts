import { dec, minorUnits, sumOf } from '@ledger17/kernel';
import { Book, sumUnder } from '../testing/book';
import { ordinaryBook, type OrdinaryOptions, YEAR_ENDS } from '../testing/ordinary-book';
import { differences, type Law, SETTINGS, situationsIn, testEdition1Breaks, testLaw } from '../testing/ordinary-laws';

/** A settled gap, like a new estimate of premiums, is the whole group's, and cannot be told by piece. */
const OPTIONS: OrdinaryOptions = {
  model: 'paa',
  policy: { accreteUnearned: undefined },
  without: ['excessCash', 'cashBeforeRecognition', 'corrections', 'settledGaps'],
};
const SITUATIONS = [
  ...['paa issued', 'paa held', ...SETTINGS, 'expenseAcquisition', 'refund', 'derecognition.price', 'still-due'],
  ...['assumption-change.catchUp', 'claim.investmentComponent', 'amounts-due'],
];

const piecesAddUp: Law = (seed, edition) => {
  const options = { ...OPTIONS, edition };
  const whole = ordinaryBook(seed, options);
  const book = new Book(whole.events);
  const alone = whole.pieces.map(({ piece }) => new Book(ordinaryBook(seed, { ...options, onlyPiece: piece }).events));
  // The group and each piece round their total to date once, by at most half a minor unit.
  const bound = dec(10)
    .pow(-minorUnits(whole.terms.currency))
    .times(alone.length + 1)
    .div(2);
  const breaches = whole.closes.flatMap((date) =>
    ['revenue', 'expense.acquisition'].flatMap((account) => {
      const amountIn = ({ ledger }: Book) => sumUnder(ledger.balances('g', date), account, `held.${account}`);
      const [together, apart] = [amountIn(book), sumOf(alone, amountIn)];
      return together.minus(apart).abs().gt(bound) ? [`${date} ${account}: ${together} and ${apart}`] : [];
    }),
  );
  return { breaches, met: situationsIn(whole, book) };
};

testLaw("a group's revenue and acquisition expense are the sums of its pieces'", piecesAddUp, 6, SITUATIONS);
testEdition1Breaks('pieces add up', piecesAddUp);

const closesDoNotMatter: Law = (seed, edition) => {
  const closing = (monthsBetweenCloses: OrdinaryOptions['monthsBetweenCloses']) =>
    ordinaryBook(seed, { ...OPTIONS, edition, monthsBetweenCloses });
  const [yearly, often] = [closing(12), closing(([1, 3, 'irregular'] as const)[seed % 3])];
  const books = [new Book(yearly.events), new Book(often.events)];
  // A share leaves fractions of a minor unit due. A statement, or the end of cover, rounds them away.
  const slack = Number(yearly.events.some(({ type }) => type === 'derecognition'));
  return {
    breaches: differences(
      books,
      { closes: YEAR_ENDS, groups: ['g'] },
      { accounts: /revenue\.|expense\.acquisition$/, slack },
    ),
    met: situationsIn(often, books[1]!),
  };
};

testLaw('they are the same at a year end, however often the group closes', closesDoNotMatter, 6, SITUATIONS);
testEdition1Breaks('how often you close does not matter', closesDoNotMatter);
