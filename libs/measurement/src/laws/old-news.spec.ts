import { addDays, dec, endOfMonth, unique } from '@ledger17/kernel';
import { opened, type RawEvent, row, UNITS } from '../testing/book';
import { type OrdinaryBook, ordinaryBook, YEAR_ENDS } from '../testing/ordinary-book';
import { CARRIED } from '../testing/ordinary-estimate';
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
import { cededFlows } from '../testing/ordinary-treaty';
import { Dice } from '../testing/random-book';

type Rows = { kind: string; amount: string }[];

const kindsOf = (flows: unknown) => unique((flows as Rows).map(({ kind }) => kind));

/** A step for each kind, or a step that overshoots and one that comes back. Their ids sort where the change's did. */
function inSteps(dice: Dice, change: RawEvent): RawEvent[] {
  const flows = change.flows as Rows;
  const overshot = flows.map((row) => ({
    ...row,
    amount: dec(row.amount)
      .times(dice.pick(['0.5', '3']))
      .toFixed(),
  }));
  const byKind = dice.shuffled(kindsOf(flows)).map((kind) => flows.filter((row) => row.kind === kind));
  return dice
    .pick([byKind, [overshot, flows]])
    .map((rows, at) => ({ ...change, id: `${change.id}-${at}`, flows: rows }));
}

const splitting: Law = (seed, edition) => {
  const [ordinary, dice] = [ordinaryBook(seed, { edition, treaty: seed % 3 === 0 }), new Dice(seed)];
  const split = ordinary.events.flatMap((event) =>
    event.type === 'assumption-change' ? inSteps(dice, event) : [event],
  );
  const books = booked(ordinary.events, split);
  // Each step rounds its own change in non-performance risk, and the CSM's interest or release takes the remainder.
  const slack = split.filter(
    ({ type, flows }) => type === 'assumption-change' && kindsOf(flows).includes('non-performance'),
  ).length;
  return {
    breaches: [
      ...differences(books, ordinary, {
        accounts: /^(?!held\.(expense\.non-performance|revenue\.csm|finance\.interest))/,
      }),
      ...differences(books, ordinary, { slack }),
    ],
    met: split.length > ordinary.events.length ? situationsIn(ordinary, books[0]!) : [],
  };
};

/** The kinds whose estimate can be sent on a date without settling a gap or catching up with a return. */
function harmlessKinds({ events, closes, interim, amountsDue, estimateOn }: OrdinaryBook, date: string) {
  // An estimate also takes over the interest that a later return of its own period would have replaced.
  const periodEnd = (interim === 'year-to-date' ? YEAR_ENDS : closes).find((close) => close >= date)!;
  const hasReturn = events.some((event) => event.entityShare !== undefined && event.date <= periodEnd);
  const hasGap = (kind: string) =>
    events.some(({ type }) => type === 'derecognition') ||
    [date, ...closes].some((day) => Number(amountsDue(day, events)[kind] ?? 0) !== 0);
  return kindsOf(estimateOn(date)).filter(
    (kind) =>
      !(CARRIED.includes(kind) && hasGap(kind)) && !(hasReturn && ['claim', 'investment-component'].includes(kind)),
  );
}

const sendingAgain: Law = (seed, edition) => {
  const dice = new Dice(seed);
  const ordinary = ordinaryBook(seed, {
    edition,
    treaty: seed % 3 === 0,
    without: dice.chance()
      ? ['corrections', 'settledGaps']
      : ['corrections', 'settledGaps', 'lateCash', 'excessCash', 'cashBeforeRecognition'],
  });
  const { events, treaty } = ordinary;
  const days = [0, 1, 2].map(() => addDays('2021-03-01', dice.whole(0, 500)));
  const again = unique(days.map((day) => dice.pick([day, endOfMonth(day)]))).flatMap((date) => {
    const kinds = harmlessKinds(ordinary, date).filter(() => dice.chance(0.7));
    const flows = ordinary.estimateOn(date).filter(({ kind }) => kinds.includes(kind));
    const ceded = flows.filter(({ kind }) => !CARRIED.includes(kind));
    // Having no order and the last id, it would come between the changes of its date.
    if (events.some((event) => event.date === date && event.order !== undefined)) return [];
    return [
      { id: `repeat-${date}`, type: 'assumption-change', date, group: 'g', flows },
      ...(treaty
        ? [
            {
              id: `repeat-${date}-ceded`,
              type: 'assumption-change',
              date,
              group: treaty.group,
              flows: cededFlows(ceded, treaty.share),
            },
          ]
        : []),
    ].filter((event) => event.flows.length > 0);
  });
  const books = booked(events, withAdded(events, again));
  return {
    breaches: differences(books, ordinary),
    met:
      again.length > 0
        ? [
            ...situationsIn(ordinary, books[0]!),
            ...again.flatMap(({ flows }) => kindsOf(flows).map((kind) => `${kind} again`)),
          ]
        : [],
  };
};

const SITUATIONS = [...ISSUED, ...HELD, ...SETTINGS, 'expense.onerous', 'held.lrc.loss-recovery', 'derecognition'];

testLaw('splitting a change into steps changes no closing balance', splitting, 6, [
  ...SITUATIONS,
  'assumption-change.basis',
  'assumption-change.catchUp',
]);

testLaw('sending an estimate again changes no balance', sendingAgain, 6, [
  ...SITUATIONS,
  ...['claim again', 'coverage-units again', 'premium again'],
]);

testEdition1Breaks('old news is no news', sendingAgain);

test('an estimate sent again does not alter a later financial change to business on different curves', () => {
  const claim = (amount: number) => row('claim', '2021-12-31', amount, { paid: '2022-12-31' });
  const { events } = opened({}, 0.01)
    .curve('2021-03-01', 0.08)
    .sell(1000, [claim(800), UNITS])
    .sell(1000, [claim(800), UNITS], {}, '2021-04-01')
    .add('assumption-change', '2021-06-30', { basis: 'financial', flows: [claim(1700)] })
    .close('2021-12-31');
  const again = { id: 'again', type: 'assumption-change', date: '2021-05-31', group: 'g', flows: [claim(1600)] };
  expect(differences(booked(events, withAdded(events, [again])), { closes: ['2021-12-31'], groups: ['g'] })).toEqual(
    [],
  );
});
