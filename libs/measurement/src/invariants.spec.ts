import { dec, minorUnits, sumOf } from '@ledger17/kernel';
import { exchangeAccountOf } from './journal/accounts';
import { balancesOf } from './journal/entry';
import { Book, type RawEvent, RESULT, sumUnder } from './testing/book';
import { dollarRates, forRandomBooks, withNothingDue, withTreaty } from './testing/properties';
import { type BookOptions, Dice, randomBook } from './testing/random-book';
import { plainArithmetic } from './valuation/plain-arithmetic';

const LIABILITY = ['lrc', 'lic', 'held.lrc', 'held.lic'];
const SERVICE = ['revenue', 'expense', 'held.revenue', 'held.expense'];
const mustClear = (account: string) => /^(held\.)?(lrc|lic|oci|acquisition-asset)|^deferred-tax/.test(account);

const KINDS: [string, BookOptions][] = [
  ['the general model', { model: 'gmm', side: 'issued' }],
  ['premium allocation', { model: 'paa', side: 'issued' }],
  ['the variable fee', { model: 'vfa' }],
  ['reinsurance held', { side: 'held' }],
  ['a foreign currency', { functional: 'USD' }],
  ['year-to-date closes', { interim: 'year-to-date', functional: 'JPY' }],
];

describe.each(KINDS)('random books under %s', (_name, kind) => {
  const options = { ...kind, corrections: true, transfers: true };

  test('balance, keep one sign of margin, and run off to net cash', () => {
    forRandomBooks(14, (seed) => {
      const { events, closes, terms } = randomBook(seed, options);
      const { ledger } = new Book(withNothingDue(events));
      const entries = ledger.entries('g');
      const unbalanced = entries.filter(
        ({ lines }) =>
          !sumOf(lines, (line) => line.amount).isZero() || !sumOf(lines, (line) => line.functionalAmount ?? 0).isZero(),
      );
      expect(unbalanced).toEqual([]);

      for (const date of closes) {
        const balances = ledger.balances('g', date);
        const [csm, loss] = [dec(balances['lrc.csm'] ?? 0), dec(balances['lrc.loss-component'] ?? 0)];
        expect({ date, negative: csm.gt(0) || loss.gt(0), both: csm.lt(0) && loss.lt(0) }).toEqual({
          date,
          negative: false,
          both: false,
        });
        if (terms.model === 'paa') expect(csm.isZero()).toBe(true);
      }

      const functional = entries.flatMap(({ lines }) =>
        lines.map(({ account, functionalAmount = '0' }) => ({ account, amount: functionalAmount })),
      );
      for (const balances of [ledger.balances('g'), balancesOf(functional, minorUnits(kind.functional ?? 'EUR'))]) {
        expect(Object.keys(balances).filter(mustClear)).toEqual([]);
        expect(sumUnder(balances, ...RESULT, 'cash').toNumber()).toBe(0);
      }
    });
  });

  test('have the same liability and service result with and without OCI', () => {
    forRandomBooks(4, (seed) => {
      const [withOci, without] = [true, false].map((oci) => randomBook(seed, { ...options, policy: { oci } }));
      const [first, second] = [withOci!, without!].map(({ events, closes }) => {
        const book = new Book(events);
        return closes.map((date) => [book.at(date, LIABILITY), book.at(date, SERVICE)]);
      });
      expect(first).toEqual(second);
    });
  });

  test('do not depend on the order of arrival, on repeats, or on being replayed', () => {
    forRandomBooks(4, (seed) => {
      const { events, opening, periods, closes } = randomBook(seed, options);
      const dice = new Dice(seed + 1);
      const isReversal = (event: RawEvent) => Number(event.type === 'reversal');
      const arriving = periods.flatMap((period) => [
        ...dice
          .shuffled([...period.events, ...period.events.filter(() => dice.chance(0.2))])
          .sort((a, b) => isReversal(a) - isReversal(b)),
        period.close,
        period.close,
      ]);
      const [inOrder, shuffled] = [new Book(events), new Book([...opening, ...arriving])];
      for (const date of closes)
        expect(shuffled.ledger.balances('g', date)).toEqual(inOrder.ledger.balances('g', date));
      expect(new Book(JSON.parse(JSON.stringify(inOrder.facts.map(({ event }) => event)))).ledger.entries('g')).toEqual(
        inOrder.ledger.entries('g'),
      );
    });
  });

  test('are the same after a close is reopened and made again', () => {
    forRandomBooks(3, (seed) => {
      const { events, closes } = randomBook(seed, options);
      const again = events.flatMap((event) =>
        event.type === 'period-close'
          ? [
              event,
              { ...event, id: `${event.id}-reopen`, type: 'period-reopen' },
              { ...event, id: `${event.id}-again` },
            ]
          : [event],
      );
      const [once, twice] = [new Book(events), new Book(again)];
      for (const date of closes) expect(twice.ledger.balances('g', date)).toEqual(once.ledger.balances('g', date));
    });
  });
});

test('the random books turn onerous and back, and meet negative rates', () => {
  const books = Array.from({ length: 25 }, (_, seed) => randomBook(seed, { model: 'gmm', side: 'issued' }));
  const turnsAndComesBack = books.some(({ events, closes }) => {
    const book = new Book(events);
    const signs = closes
      .map((date) => (book.at(date, 'lrc.csm') < 0 ? '+' : book.at(date, 'lrc.loss-component') < 0 ? '-' : ''))
      .join('');
    return /\+-+\+/.test(signs);
  });
  expect(turnsAndComesBack).toBe(true);
  expect(JSON.stringify(books[0]!.opening.concat(books[1]!.opening))).toContain('"rate":"-');
});

test('scaled arithmetic gives the same journal as plain decimal.js', () => {
  forRandomBooks(8, (seed) => {
    const { events } = randomBook(seed, { monthsBetweenCloses: 12, transfers: true });
    const linesOf = (book: Book) => book.ledger.entries('g').map(({ id, lines }) => ({ id, lines }));
    expect(linesOf(new Book(events))).toEqual(linesOf(new Book(events, { arithmetic: plainArithmetic })));
  });
});

test('no correction ends up in finance.rate-change', () => {
  forRandomBooks(12, (seed) => {
    const { events } = randomBook(seed, { corrections: true, transfers: true });
    const steady = events.map((event) =>
      event.type === 'rate-update'
        ? { ...event, spot: [{ term: 1, rate: '0.04' }] }
        : { ...event, ...(event.basis ? { basis: undefined } : {}) },
    );
    const accounts = new Book(steady).ledger.entries('g').flatMap(({ lines }) => lines.map(({ account }) => account));
    expect(accounts.filter((account) => account.endsWith('finance.rate-change'))).toEqual([]);
  });
});

test('under year to date, twelve monthly closes end where one yearly close does', () => {
  forRandomBooks(12, (seed) => {
    const [monthly, yearly] = [1, 12].map(
      (monthsBetweenCloses) =>
        new Book(
          randomBook(seed, { interim: 'year-to-date', functional: 'USD', transfers: true, monthsBetweenCloses }).events,
        ),
    );
    // Each month's result keeps its own exchange rate, so in the functional currency only the position is the same.
    const functionalOf = (book: Book, date: string) =>
      Object.entries(book.functional(date)).filter(([account]) => exchangeAccountOf(account) ?? account === 'cash');
    for (const date of ['2021-12-31', '2022-12-31', '2023-12-31', '2024-12-31']) {
      expect(monthly!.ledger.balances('g', date)).toEqual(yearly!.ledger.balances('g', date));
      expect(functionalOf(monthly!, date)).toEqual(functionalOf(yearly!, date));
    }
  });
});

test.each(['gmm', 'paa'] as const)('a 100 %% quota share on the same terms nets the %s result to zero', (model) => {
  forRandomBooks(12, (seed) => {
    const { events, closes } = randomBook(seed, {
      model,
      side: 'issued',
      transfers: true,
      interim: seed % 3 ? undefined : 'year-to-date',
    });
    const book = new Book(withTreaty(events, '1'));
    for (const date of closes) {
      expect([date, book.profit(date, 'treaty'), book.at(date, 'held.oci', 'treaty')]).toEqual([
        date,
        -book.profit(date) || 0,
        -book.at(date, 'oci') || 0,
      ]);
    }
  });
});

test('loss recovery never exceeds the covered share of the loss component, in any currency, and runs off', () => {
  let recoveries = 0;
  forRandomBooks(12, (seed) => {
    const { events, closes } = randomBook(seed, { side: 'issued', currency: 'EUR', model: seed % 2 ? 'gmm' : 'paa' });
    const dice = new Dice(seed);
    const rates = dollarRates(dice, closes);
    const book = new Book([
      ...rates,
      ...withTreaty(withNothingDue(events), '0.37', { currency: 'USD', model: dice.pick(['gmm', 'paa']), policy: {} }),
    ]);
    for (const { date, rate } of rates) {
      const recovery = book.at(date, 'held.lrc.loss-recovery', 'treaty');
      recoveries += Number(recovery > 0);
      expect(recovery).toBeGreaterThanOrEqual(0);
      expect(recovery).toBeLessThanOrEqual(
        dec(book.at(date, 'lrc.loss-component')).times('-0.37').times(rate).abs().toNumber(),
      );
    }
    expect(Object.keys(book.ledger.balances('treaty')).filter(mustClear)).toEqual([]);
  });
  expect(recoveries).toBeGreaterThan(20);
});
