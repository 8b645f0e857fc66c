import { groupBy } from '@ledger17/kernel';
import { type Book, eachYear, END_1, opened, type RawEvent, UNITS } from '../testing/book';
import { ordinaryBook } from '../testing/ordinary-book';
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
} from '../testing/ordinary-laws';
import { Dice } from '../testing/random-book';

function renamed(events: RawEvent[], seed: number) {
  const ids = events.map(({ id }) => id);
  const inNewOrder = seed % 4 === 0 ? new Dice(seed).shuffled(ids) : ids.toSorted().toReversed();
  const nameOf = (id: unknown) => `n${String(inNewOrder.indexOf(id as string)).padStart(4, '0')}`;
  return events.map((event) => ({
    ...event,
    id: nameOf(event.id),
    ...(event.reverses ? { reverses: nameOf(event.reverses) } : {}),
  }));
}

const firstWarning = ({ facts }: Book) =>
  facts.find(
    ({ event, warnings }) => event.type === 'period-close' && warnings.some(({ code }) => code === 'order-unclear'),
  )?.event.date;

const namesDoNotMatter: Law = (seed, edition) => {
  const ordinary = ordinaryBook(seed, { edition, treaty: seed % 3 === 0 });
  const books = booked(ordinary.events, renamed(ordinary.events, seed));
  // Each book must warn for itself, and a warning excuses no earlier close.
  const warned = books.map((book) => firstWarning(book) ?? '9999').sort()[1]!;
  const closes = ordinary.closes.filter((date) => date < warned);
  const unexcused = ordinary.events.filter(({ date }) => date <= (closes.at(-1) ?? ''));
  const sameDay = [...groupBy(unexcused, ({ group, date, type }) => `${group} ${date} ${type}`).values()];
  return {
    breaches: differences(books, { ...ordinary, closes }),
    met: [
      ...situationsIn(ordinary, books[0]!),
      ...sameDay.flatMap(([, second]) => (second ? [`${second.type} twice a day`] : [])),
    ],
  };
};

testLaw('renaming ids changes no balance, or the close warns that it could', namesDoNotMatter, 6, [
  ...[...ISSUED, ...HELD, ...SETTINGS, 'order-unclear', 'reversal'],
  ...['new-business', 'assumption-change', 'claim-reserve'].map((type) => `${type} twice a day`),
]);

testEdition1Breaks('names do not matter', namesDoNotMatter);

test.each([
  ['gmm', 1500],
  ['paa', 990],
])("the names of a day's gain and loss do not decide what a treaty recovers of a %s group", (model, earlierClaims) => {
  const flows = (claims: number) => [eachYear('claim', claims / 3), UNITS];
  const { events } = opened({ model })
    .open({ group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] })
    .sell(1000, flows(earlierClaims))
    .sell(1000, flows(900), { group: 'treaty' }, '2021-02-01')
    .sell(1000, flows(1500), {}, '2021-03-01')
    .sell(1000, flows(600), {}, '2021-03-01')
    .close(END_1, 'g', 'treaty');
  const books = booked(events, renamed(events, 1));
  const closes = books.every(firstWarning) ? [] : [END_1];
  expect(differences(books, { closes, groups: ['g', 'treaty'] })).toEqual([]);
});
