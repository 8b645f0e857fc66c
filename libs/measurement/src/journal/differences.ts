import { dec, type Decimal, formatMoney, minorUnits, ZERO } from '@ledger17/kernel';
import { type DraftEntry, type Line, pairOf, pairsIn } from './entry';
import { ownEventOf } from './steps';

interface Difference {
  entry: DraftEntry;
  pairs: Map<string, { accounts: [string, string]; amount: Decimal; functional: Decimal }>;
}

/** Entries match by their step and the event that they are for. Their last cause, the close, may differ. */
const keyOf = (entry: DraftEntry): string => JSON.stringify([entry.step, ownEventOf(entry) ?? null]);

function add(differences: Map<string, Difference>, entry: DraftEntry, sign: number): void {
  const difference = differences.get(keyOf(entry)) ?? { entry, pairs: new Map() };
  differences.set(keyOf(entry), difference);
  for (const pair of pairsIn(entry.lines)) {
    const [first, second] = pair.toSorted((a, b) => (a.account < b.account ? -1 : 1)) as [Line, Line];
    const known = difference.pairs.get(`${first.account} ${second.account}`);
    difference.pairs.set(`${first.account} ${second.account}`, {
      accounts: [first.account, second.account],
      amount: dec(first.amount)
        .times(sign)
        .plus(known?.amount ?? ZERO),
      // Lines from before the entity had a functional currency are in that currency already.
      functional: dec(first.functionalAmount ?? first.amount)
        .times(sign)
        .plus(known?.functional ?? ZERO),
    });
  }
}

/** The entries that turn `posted` into `measured`. Each has the heading of the first entry that it stands for. */
export function differencesBetween(
  measured: readonly DraftEntry[],
  posted: readonly DraftEntry[],
  currency: string,
): DraftEntry[] {
  const differences = new Map<string, Difference>();
  for (const entry of measured) add(differences, entry, 1);
  for (const entry of posted) add(differences, entry, -1);
  const entries = [...differences.values()].map(({ entry, pairs }): DraftEntry => {
    const { functionalCurrency } = entry;
    const lines = [...pairs.values()]
      .filter(({ amount, functional }) => !amount.isZero() || !functional.isZero())
      .flatMap(({ accounts: [account, other], amount, functional }) => {
        const line = { account, amount: formatMoney(amount, minorUnits(currency)) };
        return pairOf(
          functionalCurrency
            ? { ...line, functionalAmount: formatMoney(functional, minorUnits(functionalCurrency)) }
            : line,
          other,
        );
      });
    return { ...entry, lines };
  });
  return entries.filter(({ lines }) => lines.length > 0);
}
