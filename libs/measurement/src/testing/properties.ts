import fc from 'fast-check';
import type { RawEvent } from './book';
import type { Dice } from './random-book';

/** A longer search multiplies every property's number of runs by this. */
const RUNS = Number(process.env.LEDGER17_PROPERTY_RUNS ?? 1);

/** Checks a property for seeded numbers. Each test has its own, so that few runs still meet many books. */
export function forRandomBooks(numRuns: number, check: (seed: number) => void) {
  const seed = [...(expect.getState().currentTestName ?? '')].reduce(
    (hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0,
    17,
  );
  fc.assert(fc.property(fc.noBias(fc.noShrink(fc.nat())), check), { seed, numRuns: numRuns * RUNS });
}

/** Adds a treaty over group `g`, whose events are those of `g` with the amounts scaled. */
export function withTreaty(events: RawEvent[], share: string, terms: object = {}) {
  return events.flatMap((event) => {
    if (event.group !== 'g' || event.type === 'investment-income')
      return event.type === 'investment-income' ? [] : [event];
    const copy = { ...event, id: `treaty-${event.id}`, group: 'treaty' };
    return [
      event,
      event.type === 'group-opened' ? { ...copy, side: 'held', covers: [{ group: 'g', share }], ...terms } : copy,
    ];
  });
}

/** A rate from euros to dollars for each date. */
export function dollarRates(dice: Dice, dates: string[]) {
  return dates.map((date) => {
    const rate = dice.between(0.8, 1.5).toFixed(4);
    return { id: `fx-${date}`, type: 'fx-rate', date, base: 'EUR', quote: 'USD', rate };
  });
}

/** States at a book's last close that nothing is due any more, so that every liability can run off. */
export function withNothingDue(events: RawEvent[]): RawEvent[] {
  const at = events.findLastIndex(({ type }) => type === 'period-close');
  const { id, date, group } = events[at]!;
  return events.toSpliced(at, 0, { id: `${id}-due`, type: 'amounts-due', date, group, premium: 0, acquisition: 0 });
}
