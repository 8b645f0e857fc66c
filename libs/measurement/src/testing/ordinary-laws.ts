import { dec, minorUnits, unique } from '@ledger17/kernel';
import { balancesOf, type Entry } from '../journal/entry';
import { Book, type RawEvent } from './book';
import type { OrdinaryBook } from './ordinary-book';
import { forRandomBooks } from './properties';

/** What a law found in one book: where it is broken, and which situations the book met. */
export interface Verdict {
  breaches: unknown[];
  met: string[];
}
export type Law = (seed: number, edition: number) => Verdict;

/** The law holds under edition 2 on some books, and on as many more as it takes to meet each of the situations. */
export function testLaw(name: string, law: Law, runs: number, situations: string[]) {
  test(name, () => {
    const unmet = new Set(situations);
    const check = (seed: number) => {
      const { breaches, met } = law(seed, 2);
      expect({ seed, breaches: breaches.slice(0, 6) }).toEqual({ seed, breaches: [] });
      for (const situation of met) unmet.delete(situation);
    };
    forRandomBooks(runs, check);
    for (let seed = 0; unmet.size > 0 && seed < 60; seed++) check(seed);
    expect([...unmet]).toEqual([]);
  });
}

export function testEdition1Breaks(name: string, law: Law) {
  test(`edition 1 breaks this: ${name}`, () => {
    const seeds = Array.from({ length: 100 }, (_, seed) => seed);
    expect(seeds.some((seed) => law(seed, 1).breaches.length > 0)).toBe(true);
  });
}

/** Words for what is in a book: its terms, the types and fields of its events, its warnings and its accounts. */
export function situationsIn({ terms, interim, events, groups }: OrdinaryBook, book: Book) {
  return unique([
    `${terms.model} ${terms.side}`,
    terms.currency,
    interim,
    ...Object.entries(terms.policy).flatMap(([name, value]) => (value === undefined ? [] : [name])),
    ...events.flatMap((event) => [event.type, ...Object.keys(event).map((field) => `${event.type}.${field}`)]),
    ...(events.some(({ type, amount }) => type === 'premium' && Number(amount) < 0) ? ['refund'] : []),
    ...book.warnings().map(({ code }) => code),
    ...groups.flatMap((group) =>
      book.ledger.entries(group).flatMap(({ lines }) => lines.map(({ account }) => account)),
    ),
  ]);
}

export const ISSUED = ['gmm issued', 'paa issued', 'vfa issued'];
export const HELD = ['gmm held', 'paa held'];
export const SETTINGS = ['EUR', 'JPY', 'KWD', 'period-to-period', 'year-to-date'];

function balancesAt(dates: string[], entries: Entry[], digits: number) {
  let balances: Record<string, string> = {};
  return dates.map((date, at) => {
    const brought = Object.entries(balances).map(([account, amount]) => ({ account, amount }));
    const ofPeriod = entries.filter((entry) => entry.date <= date && entry.date > (dates[at - 1] ?? ''));
    return (balances = balancesOf([...brought, ...ofPeriod.flatMap(({ lines }) => lines)], digits));
  });
}

/** The balances that differ between two books at any close, by more than `slack` minor units. */
export function differences(
  books: Book[],
  { closes, groups }: { closes: string[]; groups: string[] },
  { accounts = /./, slack = 0 } = {},
) {
  return groups.flatMap((group) => {
    const digits = minorUnits(books[0]!.ledger.group(group)!.head.terms.currency);
    const bound = dec(slack).div(10 ** digits);
    const [first, second] = books.map((book) => balancesAt(closes, book.ledger.entries(group), digits));
    return closes.flatMap((date, at) =>
      Object.keys({ ...first![at], ...second![at] }).flatMap((account) => {
        const [one = '0', other = '0'] = [first![at]![account], second![at]![account]];
        const differs = one !== other && accounts.test(account) && dec(one).minus(other).abs().gt(bound);
        return differs ? [`${date} ${group} ${account}: ${one} and ${other}`] : [];
      }),
    );
  });
}

export const booked = (...versions: RawEvent[][]) => versions.map((events) => new Book(events));

/** Puts events among others, each in front of the close of its own period. */
export function withAdded(events: RawEvent[], added: RawEvent[]) {
  const closeOf = ({ date, group }: RawEvent) =>
    events.find((event) => event.type === 'period-close' && event.group === group && event.date >= date);
  const closes = added.map(closeOf);
  return events.flatMap((event) => [...added.filter((_, at) => closes[at] === event), event]);
}
