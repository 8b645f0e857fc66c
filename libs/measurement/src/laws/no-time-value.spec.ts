import { sumOf } from '@ledger17/kernel';
import { measuredAccount } from '../journal/accounts';
import type { Entry } from '../journal/entry';
import { Book } from '../testing/book';
import { ordinaryBook } from '../testing/ordinary-book';
import { HELD, ISSUED, type Law, SETTINGS, situationsIn, testEdition1Breaks, testLaw } from '../testing/ordinary-laws';

const FINANCE = /^(held\.)?(finance|oci)\.|^deferred-tax$/;

const movement = ({ lines }: Entry, ...accounts: string[]) =>
  sumOf(lines, ({ account, amount }) => (accounts.includes(measuredAccount(account)!) ? amount : 0));

/** Reports show as finance whatever moves a loss component with no service result to match. */
function movesLossAlone(entry: Entry) {
  if (!['loss-allocation', 'loss-recovery'].includes(entry.step)) return false;
  const unmatched = movement(entry, 'lrc.loss-component', 'expense.loss-component', 'expense.onerous', 'goodwill');
  const hasOffset = !movement(entry, 'lrc.loss-component-offset').isZero();
  return (
    !unmatched.isZero() || (hasOffset && !movement(entry, 'revenue.loss-component', 'expense.loss-component').isZero())
  );
}

const atZeroPercent =
  (isBreach: (entry: Entry) => boolean): Law =>
  (seed, edition) => {
    const ordinary = ordinaryBook(seed, { edition, treaty: true, without: ['finance'] });
    const book = new Book(ordinary.events);
    const entries = ordinary.groups.flatMap((group) => book.ledger.entries(group));
    return {
      breaches: entries
        .filter(isBreach)
        .map(
          ({ date, step, lines }) =>
            `${date} ${step}: ${lines.map(({ account, amount }) => `${account} ${amount}`).join(', ')}`,
        ),
      met: situationsIn(ordinary, book),
    };
  };

const movesFinance = ({ lines }: Entry) => lines.some(({ account }) => FINANCE.test(account));

testLaw(
  'at 0 % no finance account moves, and a loss component moves only with the service result',
  atZeroPercent((entry) => movesFinance(entry) || movesLossAlone(entry)),
  10,
  [
    ...[...ISSUED, ...HELD, ...SETTINGS, 'oci', 'riskAdjustmentInterest', 'accreteUnearned', 'claim-payment'],
    ...['derecognition', 'late-event', 'revenue.loss-component', 'held.revenue.loss-component'],
  ],
);

testEdition1Breaks('at 0 % no finance account moves', atZeroPercent(movesFinance));
testEdition1Breaks('at 0 % a loss component moves only with the service result', atZeroPercent(movesLossAlone));
