import { minorUnits } from '@ledger17/kernel';
import { Book, type RawEvent, row, Script, yearly } from '../../../libs/measurement/src/testing/book';
import { handOver } from '../../../libs/measurement/src/testing/mid-life';
import { ordinaryBook } from '../../../libs/measurement/src/testing/ordinary-book';
import type { Feature } from '../../../libs/measurement/src/testing/ordinary-history';
import { type BookOptions, Dice, randomBook } from '../../../libs/measurement/src/testing/random-book';
import type { Json } from '../../support/service';

const KINDS: BookOptions[] = [
  { model: 'gmm', side: 'issued', transfers: true },
  { model: 'vfa', side: 'issued' },
  { model: 'paa', side: 'issued', transfers: true },
  { model: 'gmm', side: 'held', transfers: true },
  { model: 'paa', side: 'held' },
  { model: 'gmm', side: 'issued' },
];

/** A manual entry between a balance and the result, which stands in a line of its own in every note. */
function adjustment(dice: Dice, { group, terms }: ReturnType<typeof randomBook>, date: string): RawEvent {
  const code = (account: string) => (terms.side === 'held' ? `held.${account}` : account);
  const balances = terms.model === 'paa' ? ['lrc.unearned', 'lic.ra'] : ['lrc.csm', 'lrc.pv', 'lic.pv'];
  const amount = dice.between(1, 90).toFixed(minorUnits(terms.currency));
  const lines = [
    { account: code(dice.pick(balances)), amount },
    {
      account: code(dice.pick(['revenue.ra', 'expense.claims', 'finance.interest', 'oci.finance'])),
      amount: `-${amount}`,
    },
  ];
  return { id: `${group}-manual-${date}`, type: 'adjustment', date, group, reason: 'Found in review', lines };
}

/** The same group as another ledger would take it over at the end of 2021, and go on with it. */
function takenOver(events: RawEvent[], group: string, approach: string): RawEvent[] {
  const date = '2021-12-31';
  const opening = { ...handOver(new Book(events), group, date), approach } as RawEvent;
  const isKept = (event: RawEvent) => !event.group || event.type === 'group-opened';
  return [...events.filter(isKept), opening, ...events.filter((event) => !isKept(event) && event.date > date)];
}

/**
 * One entity with a group of every model and side in several currencies, in two portfolios. Treaties cover the first
 * group, the last is taken over in mid-life, and some closes are reopened and made again.
 */
export function mixedBooks(seed: number, rules?: number) {
  const [dice, entity] = [new Dice(seed), `entity-${seed}`];
  const functional = [undefined, 'EUR', 'JPY'][seed % 3];
  const interim = seed % 2 === 0 ? 'year-to-date' : undefined;
  const currencies = ['EUR', 'KWD', 'JPY'];
  const covered = `s${seed}-0-g`;
  const books = KINDS.map((kind, at) => {
    const isTakenOver = at === KINDS.length - 1;
    const currency = currencies[(seed + (kind.side === 'held' ? 0 : at)) % 3];
    const options = { ...kind, prefix: `s${seed}-${at}-`, currency, monthsBetweenCloses: 6, corrections: !isTakenOver };
    const book = randomBook(seed * 100 + at, options);
    const covers = kind.side === 'held' ? [{ group: covered, share: '0.3' }] : undefined;
    const events = book.events.flatMap((event): RawEvent[] => {
      if (event.type === 'group-opened') return [{ ...event, entity, portfolio: `p${at % 2}`, covers, rules }];
      if (event.type !== 'period-close' || isTakenOver || event.date < '2021') return [event];
      if (!dice.chance(0.25)) return [event];
      const reopen = { ...event, type: 'period-reopen', id: `${event.id}-reopen` };
      return [event, reopen, adjustment(dice, book, event.date), { ...event, id: `${event.id}-again` }];
    });
    return isTakenOver ? takenOver(events, book.group, dice.pick(['fair-value', 'modified-retrospective'])) : events;
  });
  const settings = { id: entity, type: 'entity-configured', date: '2020-01-01', entity, currency: functional, interim };
  return { entity, events: JSON.parse(JSON.stringify([settings, ...books.flat()])) as Json[] };
}

/** One entity with an ordinary book of every model, each under a quota share. */
export function ordinaryBooks(seed: number, without: Feature[] = []) {
  const entity = `ordinary-${seed}`;
  const books = (['gmm', 'paa', 'vfa'] as const).flatMap((model, at) => {
    const options = { model, side: 'issued', treaty: true, currency: 'EUR', monthsBetweenCloses: 6, without } as const;
    const { events } = ordinaryBook(seed * 100 + at, { ...options, prefix: `o${seed}-${at}-` });
    return events
      .filter(({ type }) => type !== 'entity-configured')
      .map((event) => (event.type === 'group-opened' ? { ...event, entity } : event));
  });
  return { entity, events: books as Json[] };
}

/** Rates between the books' three currencies, which all entities share. */
export function exchangeRates() {
  const [script, dice] = [new Script('fx-'), new Dice(7)];
  for (const date of ['2020-01-01', '2021-04-30', '2021-12-31', '2022-06-30', '2023-03-31', '2023-12-31']) {
    script.add('fx-rate', date, { base: 'EUR', quote: 'JPY', rate: dice.between(120, 160).toFixed(3) });
    script.add('fx-rate', date, { base: 'KWD', quote: 'JPY', rate: dice.between(380, 480).toFixed(3) });
    script.add('fx-rate', date, { base: 'KWD', quote: 'EUR', rate: dice.between(2.7, 3.3).toFixed(5) });
  }
  return script.events;
}

/** Three years of cover for 900, with claims of 200 a year. Its names all start with the prefix. */
export function threeYears(prefix: string, terms: Record<string, unknown> = {}, rate = '0.05') {
  const flows = [
    row('premium', '2021-01-01', 900),
    yearly('claim', '2021-12-31', [200, 200, 200]),
    yearly('risk-adjustment', '2021-12-31', [10, 10, 10]),
    yearly('coverage-units', '2021-12-31', [1, 1, 1]),
  ];
  return new Script(prefix)
    .curve('2021-01-01', rate)
    .open(terms)
    .add('new-business', '2021-01-01', { flows })
    .cash('premium', '2021-01-01', 900);
}
