import type { RawEvent } from '../testing/book';
import { type OrdinaryBook, ordinaryBook } from '../testing/ordinary-book';
import { daysLater } from '../testing/ordinary-history';
import {
  booked,
  differences,
  HELD,
  ISSUED,
  type Law,
  SETTINGS,
  situationsIn,
  testEdition1Breaks,
  testLaw,
  withAdded,
} from '../testing/ordinary-laws';
import { Dice } from '../testing/random-book';

const SERVICE_RESULT = /^(held\.)?(revenue|expense)\./;
const LEFT_OUT = ['excessCash', 'cashBeforeRecognition', 'corrections', 'statements'] as const;

const isPayment = ({ type, amount }: RawEvent) => ['premium', 'acquisition'].includes(type) && Number(amount) > 0;

function paidLater(dice: Dice, { events, group }: OrdinaryBook) {
  return events.map((event) =>
    isPayment(event) && event.group === group && dice.chance(0.4)
      ? { ...event, date: daysLater(event.date, dice.pick([dice.whole(1, 90), dice.whole(90, 900)])) }
      : event,
  );
}

function compare(ordinary: OrdinaryBook, before: RawEvent[], after: RawEvent[]) {
  const books = booked(before, after);
  const hasCover = (date: string) => ordinary.estimateOn(date).some(({ kind }) => kind === 'coverage-units');
  const closeAfterCover = ordinary.closes.find((date) => date > '2022' && !hasCover(date))!;
  const unpaidThen = (events: RawEvent[]) =>
    events.filter((event) => isPayment(event) && event.date > closeAfterCover).length;
  return {
    // Each book rounds its balances with what is due inside them, so a half may go up in one and down in the other.
    breaches: differences(books, ordinary, { accounts: SERVICE_RESULT, slack: 1 }),
    met: [
      ...situationsIn(ordinary, books[1]!),
      unpaidThen(after) > unpaidThen(before) ? 'moved past the end of cover' : '',
    ],
  };
}

const withNoGapSettled: Law = (seed, edition) => {
  const ordinary = ordinaryBook(seed, { edition, treaty: seed % 4 === 0, without: [...LEFT_OUT, 'settledGaps'] });
  return compare(ordinary, ordinary.events, paidLater(new Dice(seed), ordinary));
};

const withAmountsDueStated: Law = (seed) => {
  const ordinary = ordinaryBook(seed, { without: [...LEFT_OUT] });
  const stated = (events: RawEvent[]) =>
    withAdded(
      events,
      ordinary.closes.slice(0, -1).map((date) => ({
        id: `due-${date}`,
        type: 'amounts-due',
        date,
        group: 'g',
        ...ordinary.amountsDue(date, events),
      })),
    );
  return compare(ordinary, stated(ordinary.events), stated(paidLater(new Dice(seed), ordinary)));
};

const SITUATIONS = [
  ...ISSUED,
  ...HELD,
  ...SETTINGS,
  'moved past the end of cover',
  'refund',
  'expenseAcquisition',
  'expense.onerous',
];

testLaw('paying late changes no revenue or service expense while no gap is settled', withNoGapSettled, 6, SITUATIONS);

testLaw('paying late changes no revenue or service expense where amounts-due states it', withAmountsDueStated, 6, [
  ...SITUATIONS,
  'experience',
]);

testEdition1Breaks('paying late changes no result', withNoGapSettled);
