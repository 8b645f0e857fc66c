import { END_1, END_2, END_3, opened, refusalOf, row, START, yearly } from '../testing/book';
import { previewClose } from '../what-if/preview';

const flat = (rate: string, date = START) => [{ date, spot: [{ term: 1, rate }] }];
/** Worth 200 at 10 % at the end of the first year. */
const CLAIMS = yearly('claim', END_2, [110, 121]);
const FLOWS = [CLAIMS, yearly('risk-adjustment', END_2, [10, 10]), yearly('coverage-units', END_2, [1, 1])];
const loaded = (fields: object, terms = {}, rate = '0.1') =>
  opened(terms, rate).add('opening-balance', END_1, { flows: FLOWS, ...fields });

describe('a given margin', () => {
  test('comes in with the fulfilment cash flows and the reserves, against equity', () => {
    const reserves = [{ reserve: 'r', incurred: START, payments: [{ date: END_2, amount: 55 }], riskAdjustment: 4 }];
    const book = loaded({ csm: 60, reserves }).book();
    expect(book.posted('opening-balance', END_1)).toEqual({
      'lrc.pv': -200,
      'lrc.ra': -20,
      'lrc.csm': -60,
      'lic.pv': -50,
      'lic.ra': -4,
      'equity.transition': 334,
    });
    expect(book.facts.at(-1)!.close!.transition).toBe('full-retrospective');
  });

  test('accretes on the locked-in curve that came with it, and OCI starts at what the curves give', () => {
    const book = loaded({ csm: 60, lockedIn: flat('0') }, { policy: { oci: true } })
      .close(END_2)
      .book();
    expect([book.at(END_1, 'oci'), book.at(END_2, 'oci')]).toEqual([200 - 231, 110 - 121]);
    expect([book.at(END_2, 'lrc.csm'), book.at(END_2, 'finance')]).toEqual([-30, 0]);
  });

  test.each([[undefined], [flat('0', END_1)]])(
    'keeps its weight in the locked-in curve when new business joins: %j',
    (lockedIn) => {
      // The book's claims of 231 at 0 % and a premium of 231 at 21 % lock in 10 %.
      const script = loaded({ csm: 69, lockedIn }, {}, '0').curve('2022-01-01', '0.21');
      const book = script
        .sell(231, [row('coverage-units', END_3, 1)], {}, '2022-01-01')
        .close(END_2)
        .book();
      expect(book.posted('interest', END_2)['lrc.csm']).toBe(-30);
    },
  );

  test('may be a loss component, which runs off and is never expensed again', () => {
    const book = loaded({ lossComponent: 110 }).close(END_2).close(END_3).book();
    expect([END_1, END_2, END_3].map((date) => book.at(date, 'lrc.loss-component'))).toEqual([-110, -60, 0]);
    expect(book.at(END_3, 'expense.onerous')).toBe(0);
  });

  test('under premium allocation is the unearned amount, net of deferred acquisition flows', () => {
    const flows = [yearly('coverage-units', END_2, [3, 1])];
    const book = loaded({ flows, unearned: 360, deferredAcquisition: 40 }, { model: 'paa' }).close(END_2).book();
    expect(book.posted('premium-allocation', END_2)).toEqual({ 'lrc.unearned': 300, 'revenue.paa': -300 });
    expect(book.posted('acquisition', END_2)).toEqual({ 'expense.acquisition': 30, 'lrc.unearned': -30 });
  });
});

describe('pools of premiums to earn', () => {
  const pools = [
    { pool: 'short', toEarn: '100.004', flows: [row('coverage-units', END_2, 50)] },
    { pool: 'long', toEarn: 300, flows: [yearly('coverage-units', END_2, [1, 2])] },
  ];
  const flows = [row('premium', END_3, 30)];
  const pooled = (unearned: number) =>
    loaded({ flows, pools, unearned, deferredAcquisition: 20, carried: { premium: -5 } }, { model: 'paa' });

  test('are each earned along their own units', () => {
    const book = pooled(345).close(END_2).book();
    expect(book.at(END_2, 'revenue.paa')).toBe(-200);
  });

  test('must have coverage units left', () => {
    const spent = { pool: 'spent', toEarn: 5, flows: [row('coverage-units', END_1, 1)] };
    const script = loaded({ flows: [], pools: [pools[1], spent], unearned: 305 }, { model: 'paa' });
    expect(refusalOf(() => script.book())).toMatchObject({ code: 'does-not-fit', field: 'pools[1].flows' });
  });

  test('have their units scaled by a scenario', () => {
    const { close } = previewClose(pooled(345).book().ledger, 'g', END_2, { scale: { 'coverage-units': '0' } });
    expect(close.position.pools).toEqual([]);
  });

  test('must come to the carrying amount', () => {
    expect(refusalOf(() => pooled(345.01).book())).toMatchObject({
      code: 'does-not-fit',
      field: 'pools',
      detail: expect.stringMatching(
        /30.00 EUR still.* -5.00 EUR carried.* 20.00 EUR of.* 345.00 EUR, but .* 345.01 EUR/,
      ),
    });
  });
});

test('a treaty cannot open with more than its share of the loss component that it states', () => {
  const treaty = (amount: string) =>
    opened()
      .open({ group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] })
      .add('opening-balance', END_1, {
        group: 'treaty',
        flows: FLOWS,
        csm: 0,
        lossRecovery: [{ group: 'g', amount, lossComponent: '10.03' }],
      });
  expect(treaty('5.017').book().at(END_1, 'held.lrc.loss-recovery', 'treaty')).toBe(5.01);
  expect(refusalOf(() => treaty('5.03').book())).toMatchObject({
    code: 'does-not-fit',
    field: 'lossRecovery[0].amount',
  });
});

test.each([
  [250, { 'lrc.csm': -30 }],
  [190, { 'lrc.loss-component': -30, 'lrc.loss-component-offset': 30 }],
])(
  'a fair value of %d leaves its difference from the fulfilment cash flows as the margin [C20]',
  (fairValue, margin) => {
    const book = loaded({ fairValue }).book();
    expect(book.posted('opening-balance', END_1)).toEqual({
      'lrc.pv': -200,
      'lrc.ra': -20,
      'equity.transition': Math.max(fairValue, 220),
      ...margin,
    });
    expect(book.facts.at(-1)!.close!.transition).toBe('fair-value');
  },
);

describe('the modified retrospective approach', () => {
  const past = (premium: number) => ({
    recognised: START,
    flows: [
      row('premium', START, premium),
      row('claim', END_1, 130),
      row('risk-adjustment', END_1, 10),
      row('coverage-units', END_1, 1),
    ],
  });

  test('finds the CSM at recognition, accretes it, and releases the coverage provided [C12-C15]', () => {
    // At recognition the claims were worth (130 + 200) / 1.1 = 300, and the risk adjustment was 30.
    expect(
      loaded({ modified: past(420) })
        .book()
        .at(END_1, 'lrc.csm'),
    ).toBe(-66);
  });

  test('keeps the share of a loss that the remaining claims and risk bear [C16]', () => {
    expect(
      loaded({ modified: past(270) })
        .book()
        .at(END_1, 'lrc.loss-component'),
    ).toBe(-40);
  });

  test.each([
    [400, -60],
    [250, 0],
  ])(
    'under the variable fee starts from underlying items of %d, and never gives a loss [C17]',
    (underlyingItems, csm) => {
      const book = loaded({ modified: { ...past(0), underlyingItems, charges: 50 } }, { model: 'vfa' }).book();
      expect([book.at(END_1, 'lrc.csm'), book.at(END_1, 'lrc.loss-component')]).toEqual([csm, 0]);
    },
  );
});

test('before its first business, a premium-allocation group holds only the cash that came early', () => {
  const early = (unearned: number) =>
    loaded({ flows: [], beforeRecognition: true, unearned, carried: { premium: 40 } }, { model: 'paa' });
  expect(early(40).close(END_2).book().ledger.balances('g')).toEqual({
    'equity.transition': '40.00',
    'lrc.unearned': '-40.00',
  });
  expect(refusalOf(() => early(41).book())).toMatchObject({ code: 'does-not-fit', field: 'unearned' });
});

test('an opening balance comes first, and is undone by reopening', () => {
  const afterCash = opened().cash('premium', START, 5).add('opening-balance', END_1, { flows: FLOWS, csm: 1 });
  const twice = loaded({ csm: 1 }).add('opening-balance', END_2, { flows: FLOWS, csm: 1 });
  for (const script of [afterCash, twice]) expect(refusalOf(() => script.book()).code).toBe('group-in-use');

  const again = loaded({ csm: 1 }).add('period-reopen', END_1).add('opening-balance', END_1, { flows: FLOWS, csm: 7 });
  expect(again.book().at(END_1, 'lrc.csm')).toBe(-7);
});
