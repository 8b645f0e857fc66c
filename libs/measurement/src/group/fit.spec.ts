import { END_1, END_2, opened, refusalOf, row, START, UNITS } from '../testing/book';

const [PAA, VFA, HELD] = [{ model: 'paa' }, { model: 'vfa' }, { side: 'held' }];
const PAST_CURVES = [{ date: START, spot: [{ term: 1, rate: 0 }] }];
const EXPENSING = { ...PAA, policy: { expenseAcquisition: true } };

test.each([
  ['paa', 'ociMethod', 'effective-yield'],
  ['vfa', 'ociMethod', 'locked-in'],
  ['paa', 'accretionCurve', 'other'],
  ['vfa', 'accretionCurve', 'other'],
  ['vfa', 'creditingCurve', 'other'],
  ['vfa', 'lockedIn', 'first'],
  ['paa', 'premiumExperience', 'revenue'],
  ['paa', 'csmRelease', 'before-changes'],
  ['paa', 'discountCoverageUnits', true],
  ['gmm', 'expenseAcquisition', true],
  ['vfa', 'accreteUnearned', true],
  ['gmm', 'discountClaims', false],
])('model %s refuses policy %s, with the reason', (model, key, value) => {
  expect(refusalOf(() => opened({ model, policy: { [key]: value } }).book())).toMatchObject({
    code: 'invalid-event',
    field: `policy.${key}`,
    detail: expect.stringMatching(`does not fit model "${model}": .+`),
  });
});

test('a switch that is left as it stands fits every model', () => {
  const policy = { expenseAcquisition: false, accreteUnearned: false, discountClaims: true };
  expect(opened({ policy }).book().ledger.group('g')!.head.terms.policy).toEqual(policy);
});

const covering = (...groups: string[]) => ({ covers: groups.map((group) => ({ group, share: 1 })) });

test.each([
  ['invalid-event', 'model', { ...HELD, ...VFA }],
  ['invalid-event', 'covers', covering('g')],
  ['invalid-event', 'covers', { ...HELD, ...covering('g', 'g') }],
  ['invalid-event', 'policy.creditingCurve', { policy: { creditingCurve: 'other' } }],
  ['unknown-group', 'covers[0].group', { ...HELD, ...covering('nothing') }],
  ['does-not-fit', 'covers[0].group', { ...HELD, ...covering('g'), entity: 'another' }],
  ['does-not-fit', 'covers[0].group', { ...HELD, ...covering('treaty') }],
  ['group-exists', 'group', { group: 'g' }],
])('a group is refused with %s at %s', (code, field, terms) => {
  const script = opened()
    .open({ group: 'treaty', ...HELD })
    .open({ group: 'new', ...terms });
  expect(refusalOf(() => script.book())).toMatchObject({ code, field });
});

const AMORTISING = { paid: 2, amortised: 1 };
const opening = (fields: object) => ({ flows: [], ...fields });
const past = (fields = {}) => opening({ modified: { recognised: START, flows: [], ...fields } });
const onAccount = (account: string, amount = '1') => ({
  reason: 'Review',
  lines: [
    { account, amount },
    { account: 'cash', amount: `-${amount}` },
  ],
});

test.each<[type: string, field: string, terms: object, fields: object]>([
  ['underlying-return', 'type', {}, { amount: 1 }],
  ['risk-mitigation', 'type', PAA, { amount: 1 }],
  ['acquisition-impairment', 'type', EXPENSING, { amount: 1 }],
  ['new-business', 'retroactive', {}, { flows: [UNITS], retroactive: true }],
  ['new-business', 'retroactive', { ...HELD, ...PAA }, { flows: [UNITS], retroactive: true }],
  ['new-business', 'fairValue', PAA, { flows: [UNITS], fairValue: 1 }],
  ['new-business', 'flows[1].kind', {}, { flows: [UNITS, row('non-performance', END_2, 1)] }],
  ['derecognition', 'flows', PAA, { cause: 'extinguishment', flows: [UNITS] }],
  ['adjustment', 'lines[0].account', {}, onAccount('lrc.cms')],
  ['adjustment', 'lines[0].account', {}, onAccount('lrc.unearned')],
  ['adjustment', 'lines[0].account', PAA, onAccount('lrc.csm')],
  ['adjustment', 'lines[0].account', HELD, onAccount('lrc.csm')],
  ['opening-balance', 'unearned', {}, opening({ unearned: 1 })],
  ['opening-balance', 'unearned', PAA, opening({ csm: 1 })],
  ['opening-balance', 'csm', {}, opening({ csm: -1 })],
  ['opening-balance', 'lossComponent', HELD, opening({ lossComponent: 1 })],
  ['opening-balance', 'lockedIn', VFA, opening({ csm: 1, lockedIn: PAST_CURVES })],
  ['opening-balance', 'accretionLockedIn', {}, opening({ csm: 1, accretionLockedIn: PAST_CURVES })],
  ['opening-balance', 'oci', {}, opening({ csm: 1, oci: 1 })],
  ['opening-balance', 'deferredAcquisition', EXPENSING, opening({ unearned: 1, deferredAcquisition: 1 })],
  ['opening-balance', 'lossRecovery', HELD, opening({ csm: 1, lossRecovery: [{ group: 'other', amount: 1 }] })],
  ['opening-balance', 'acquisitionToDate', EXPENSING, opening({ unearned: 1, acquisitionToDate: AMORTISING })],
  ['opening-balance', 'acquisitionImpaired', EXPENSING, opening({ unearned: 1, acquisitionImpaired: 1 })],
  ['opening-balance', 'pools', {}, opening({ csm: 1, pools: [] })],
  ['opening-balance', 'noConstantRate', { policy: { oci: true } }, opening({ csm: 1, noConstantRate: true })],
  ['opening-balance', 'modified.underlyingItems', VFA, past()],
  ['opening-balance', 'modified', {}, past({ charges: 1 })],
  ['opening-balance', 'modified.flows', {}, past({ flows: [row('claim', END_2, 1)] })],
  ['opening-balance', 'modified.flows', {}, past({ flows: [UNITS] })],
])('%s does not fit at %s, in a group with %j', (type, field, terms, fields) => {
  expect(refusalOf(() => opened(terms).add(type, END_1, fields).book())).toMatchObject({ code: 'does-not-fit', field });
});

test.each([
  ['JPY', '1', '1.5'],
  ['EUR', '1.01', '1.001'],
  ['KWD', '1.001', '1.0001'],
])('%s takes cash of %s, refuses %s, and takes that in an estimate', (currency, fits, tooFine) => {
  const script = () =>
    opened({ currency }).add('new-business', START, { flows: [row('premium', START, tooFine), UNITS] });
  expect(script().cash('premium', START, fits).book().ledger.balances('g').cash).toBe(fits);
  for (const refused of [
    script().cash('premium', START, tooFine),
    script().add('adjustment', START, onAccount('lic.pv', tooFine)),
  ]) {
    expect(refusalOf(() => refused.book()).code).toBe('too-precise');
  }
});

test.each([
  ['acquisitionToDate.paid', { acquisitionToDate: { paid: '1.001', amortised: '0.0001' } }],
  ['acquisitionImpaired', { acquisitionImpaired: '1.001' }],
])('an opening balance gives %s in whole minor units', (field, fields) => {
  const script = opened().add('opening-balance', END_1, opening({ csm: 1, ...fields }));
  expect(refusalOf(() => script.book())).toMatchObject({ code: 'too-precise', field });
});

test('a sign-off needs every group of its entity closed', () => {
  const signOff = (entity: string) => opened().close(END_1).add('period-sign-off', END_2, { entity });
  expect(['e', 'other'].map((entity) => refusalOf(() => signOff(entity).book()).code)).toEqual([
    'period-open',
    'unknown-entity',
  ]);
});
