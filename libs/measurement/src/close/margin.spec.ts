import { dec } from '@ledger17/kernel';
import { emptyDetail } from '../group/state';
import { rulesOf } from '../rules/editions';
import { END_1, opened } from '../testing/book';
import { Closing } from './closing';
import { Margin } from './margin';
import { Period } from './period';

test('a margin that has been moved cannot be moved again, so steps in the wrong order fail', () => {
  const [{ ledger }, rules] = [opened().book(), rulesOf(2)];
  const period = new Period(ledger.group('g')!.head.terms, emptyDetail(), undefined, END_1, rules.inClosingOrder);
  const closing = new Closing({ id: 'close', type: 'period-close', date: END_1, group: 'g' }, period, ledger, rules);
  const opening = Margin.atStartOf(closing);
  const accreted = opening.accrete(closing.entry('interest'), dec(100));
  expect(accreted.release(closing.entry('csm-release'), dec('0.25')).csm.toFixed()).toBe('75');
  expect(() => opening.release(closing.entry('csm-release'), dec('0.25'))).toThrow(/margin/i);
});
