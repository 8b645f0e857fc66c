import { validated } from '@ledger17/kernel';
import type { Close } from '../group/state';
import { eachYear, END_1, END_2, END_3, opened, refusalOf, row, START, UNITS } from '../testing/book';
import { compareWithGeneralModel } from './eligibility';
import { previewClose, redoClose } from './preview';
import { scenarioSchema } from './scenario';

/** The claim is worth 1,000 at 10 %, which leaves a CSM of 500. */
const sold = () => opened({}, '0.1').sell(1500, [row('claim', END_3, 1331), UNITS]);
const balancesOf = (close: Close | undefined) => close!.close.position.balances;
const linesOf = ({ entries }: Pick<Close, 'entries'>) => entries.map(({ step, lines }) => ({ step, lines }));

describe('a preview', () => {
  test('gives what the close would, and changes nothing', () => {
    const { ledger } = sold().book();
    const before = ledger.entries('g');
    expect(linesOf(previewClose(ledger, 'g', END_1))).toEqual(linesOf(sold().close(END_1).book().facts.at(-1)!));
    expect([ledger.entries('g'), ledger.group('g')!.detail!.closes]).toEqual([before, []]);
  });

  test('shifts the closing curve, which leaves the CSM alone', () => {
    const shifted = balancesOf(previewClose(sold().book().ledger, 'g', END_1, { rateShift: '-0.1' }));
    expect(shifted).toEqual({ 'lrc.pv': '-1331.00', 'lrc.csm': '-366.67' });
  });

  test('scales later flows against the CSM, and reserves against the result', () => {
    const script = sold().add('claim-reserve', END_1, { reserve: 'r', payments: [{ date: END_2, amount: 110 }] });
    const scaled = balancesOf(previewClose(script.book().ledger, 'g', END_1, { scale: { claim: '1.2' } }));
    expect(scaled).toEqual({ 'lrc.pv': '-1320.00', 'lrc.csm': '-220.00', 'lic.pv': '-120.00' });
  });

  test('under a scenario that changes nothing is the plain close, even while a gap is carried', () => {
    const script = sold()
      .sell(0, [row('premium', END_2, 110), UNITS])
      .cash('premium', START, -60);
    const { ledger } = script.book();
    const neutral = previewClose(ledger, 'g', END_1, { rateShift: '0', scale: { premium: '1', claim: '1' } });
    expect(linesOf(neutral)).toEqual(linesOf(previewClose(ledger, 'g', END_1)));
  });

  test('of a treaty closes the covered groups with it, under the same scenario', () => {
    const script = opened().open({ group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] });
    script.sell(900, [eachYear('claim', 300), UNITS]).sell(450, [eachYear('claim', 150), UNITS], { group: 'treaty' });
    const stressed = balancesOf(previewClose(script.book().ledger, 'treaty', END_1, { scale: { claim: '1.1' } }));
    expect(stressed).toMatchObject({ 'held.lrc.pv': '330.00', 'held.lrc.loss-recovery': '30.00' });
  });

  test('refuses an unknown group, and a scenario past its limits', () => {
    expect(refusalOf(() => previewClose(sold().book().ledger, 'other', END_1)).code).toBe('unknown-group');
    expect(refusalOf(() => validated(scenarioSchema, { rateShift: 1 })).field).toBe('rateShift');
    expect(refusalOf(() => validated(scenarioSchema, { scale: { claim: -1 } })).field).toBe('scale.claim');
    const atTheFloor = opened({}, '-0.9').sell(1, [UNITS]).book().ledger;
    expect(refusalOf(() => previewClose(atTheFloor, 'g', END_1, { rateShift: '-0.2' })).code).toBe('out-of-range');
  });
});

test('a past close is done again from the events that it knew', () => {
  const script = sold()
    .close(END_1)
    .add('assumption-change', START, { flows: [row('claim', END_3, 9)] });
  const { ledger, facts } = script.close(END_2).book();
  expect(linesOf(redoClose(ledger, 'g', END_1, {})!)).toEqual(linesOf(facts.find((fact) => fact.close)!));
  expect(balancesOf(redoClose(ledger, 'g', END_1, { scale: { claim: '0' } }))).toEqual({ 'lrc.csm': '-1100.00' });
  expect(redoClose(ledger, 'g', END_3, {})).toBeUndefined();
});

describe('the eligibility comparison [53(a)]', () => {
  const compared = (script: ReturnType<typeof opened>) => {
    const { ledger } = script.book();
    return compareWithGeneralModel(ledger.group('g')!, ledger).map((each) => [
      each.date,
      each.premiumAllocation.toNumber(),
      each.generalModel.toNumber(),
    ]);
  };
  const allocating = (claims: object, policy = {}, rate = 0) =>
    opened({ model: 'paa', policy }, rate)
      .sell(900, [claims, row('acquisition', START, 90), UNITS])
      .cash('acquisition', START, 90);

  test('finds no difference when claims follow the coverage and there is no interest', () => {
    expect(compared(allocating(eachYear('claim', 200)).close(END_1).close(END_2))).toEqual([
      [END_1, 540, 540],
      [END_2, 270, 270],
    ]);
  });

  test('shows the difference that late claims and expensed acquisition flows make', () => {
    const script = allocating(row('claim', END_3, 600), { expenseAcquisition: true });
    expect(compared(script.close(END_1))).toEqual([[END_1, 600, 740]]);
  });

  const [claim, units] = [row('claim', END_3, 100), row('coverage-units', END_3, 1, { from: END_1 })];

  test.each([
    ['one set of units', { flows: [claim, units] }],
    ['pools', { flows: [claim], pools: [{ pool: 'all', toEarn: 300, flows: [units] }] }],
  ])('starts a group that was loaded in mid-life at the same amount, with %s', (_, estimate) => {
    const script = opened({ model: 'paa' }).add('opening-balance', END_1, { ...estimate, unearned: 300 });
    expect(compared(script.close(END_2))).toEqual([
      [END_1, 300, 300],
      [END_2, 150, 200],
    ]);
  });
});
