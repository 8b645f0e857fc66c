import { Problem } from '@ledger17/kernel';
import { Book, underEdition } from '../testing/book';
import { type Correction, CORRECTIONS, missedCorrections } from '../testing/corrections';

function missedUnder(edition: number, correction: Correction) {
  const book = new Book(underEdition(correction.script.events, edition));
  const balancesOn = (group: string, date: string) =>
    correction.isFunctional ? (book.functional(date, group) as never) : book.ledger.balances(group, date);
  return missedCorrections(
    correction,
    balancesOn,
    book.warnings().map(({ code }) => code),
  );
}

describe.each(CORRECTIONS)('$name', (correction) => {
  test('holds under edition 2', async () => {
    expect(await missedUnder(2, correction)).toEqual([]);
  });

  test('does not under edition 1, which is wrong or cannot be told', async () => {
    const outcome = await (async () => missedUnder(1, correction))().catch((error) => {
      if (error instanceof Problem && error.code === 'needs-later-rules') return [error.code];
      throw error;
    });
    expect(outcome).not.toEqual([]);
  });
});
