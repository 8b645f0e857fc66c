import { END_1, END_2, END_3, opened, row, type Script, START, yearly } from '../testing/book';

const UNITS = yearly('coverage-units', END_2, [1, 1]);
const FLOWS = [yearly('claim', END_2, [50, 50]), UNITS];
const RECOGNISED = { first: START, last: '2021-07-01' };
const load = (script: Script, fields: object = {}, date = END_1) =>
  script.add('opening-balance', date, { flows: FLOWS, csm: 10, ...fields });
const codesOf = (script: Script) =>
  script
    .book()
    .warnings()
    .map(({ code }) => code);

test.each([
  ['year-to-date', '2021-06-30', ['loaded-in-mid-year']],
  ['year-to-date', END_1, []],
  ['period-to-period', '2021-06-30', []],
])('under %s, a group loaded on %s warns of %j', (interim, date, codes) => {
  expect(codesOf(load(opened().add('entity-configured', START, { entity: 'e', interim }), {}, date))).toEqual(codes);
});

test.each([
  ['gmm', { csm: 10 }, ['no-units-left']],
  ['paa', { csm: undefined, unearned: 10 }, ['no-units-left']],
  ['gmm', { csm: 0 }, []],
])('a %s group with %j and no coverage units warns of %j', (model, margin, codes) => {
  expect(codesOf(load(opened({ model }), { flows: [], ...margin }))).toEqual(codes);
});

test.each([
  ['2022-01-01', []],
  ['2022-01-02', ['beyond-cohort']],
])('business of %s that joins business loaded from 1 January 2021 warns of %j', (date, codes) => {
  const script = load(opened(), { recognised: RECOGNISED }).sell(90, [UNITS], {}, date);
  expect(codesOf(script.close(END_2))).toEqual(codes);
});

test.each([
  ['2021-03-01', 'derecognition', { cause: 'transfer', share: '0.5', price: 9 }, ['applies-to-all-loaded']],
  ['2021-03-01', 'assumption-change', { flows: [row('premium', END_3, 9)] }, ['applies-to-all-loaded']],
  ['2021-03-01', 'assumption-change', { flows: [row('claim', END_3, 9)] }, ['superseded']],
  ['2021-07-01', 'assumption-change', { flows: [yearly('claim', END_2, [9, 9])] }, []],
])('on %s, a late %s with %j warns of %j', (date, type, fields, codes) => {
  const script = load(opened({ model: 'paa' }), { csm: undefined, unearned: 200, recognised: RECOGNISED });
  expect(codesOf(script.add(type, date, fields).close(END_2))).toEqual(['late-event', ...codes]);
});

describe('a treaty over a group that is loaded with a loss of 40', () => {
  const treaty = () => opened().open({ group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] });
  const onerous = { csm: undefined, lossComponent: 40 };
  const recovering = (amount: number) => ({ group: 'treaty', lossRecovery: [{ group: 'g', amount }] });

  test.each([
    [END_1, 20, []],
    [END_1, 21, ['recovery-exceeds-loss']],
    ['2021-06-30', 20, ['covered-group-loaded']],
  ])('loaded on %s with a recovery of %d, warns of %j', (date, amount, codes) => {
    const script = load(load(treaty(), onerous), recovering(amount), date);
    expect(codesOf(script.close(END_2, 'g', 'treaty'))).toEqual(codes);
  });

  test('warns if it lists that group twice', () => {
    const lossRecovery = [15, 5].map((amount) => ({ group: 'g', amount }));
    expect(codesOf(load(treaty(), { group: 'treaty', lossRecovery }))).toEqual(['recovery-listed-twice']);
  });

  test.each([
    [START, ['covered-group-loaded']],
    [END_1, []],
  ])('booked from its start on %s, warns of %j', (date, codes) => {
    const script = load(treaty(), onerous).sell(50, [UNITS], { group: 'treaty' }, date);
    expect(codesOf(script.close(END_2, 'g', 'treaty'))).toEqual(codes);
  });
});

describe('an opening balance that leaves out what edition 2 carries forward', () => {
  const pool = (name: string, fields = {}) => ({ pool: name, toEarn: 100, flows: [UNITS], ...fields });
  const loadPools = (fields: object) => load(opened({ model: 'paa' }), { csm: undefined, flows: [], ...fields });

  test.each([
    [{}, ['acquisition-shared']],
    [{ toAmortise: 10 }, []],
  ])('with pools that give %j warns of %j', (fields, codes) => {
    const pools = [pool('a', fields), pool('b', fields)];
    expect(codesOf(loadPools({ unearned: 180, deferredAcquisition: 20, pools }))).toEqual(codes);
  });

  test.each([
    [{}, -65, ['catch-up-since-load']],
    [{ wholeTerm: { premium: 150, acquisition: 0, unitsProvided: 1 } }, -70, []],
  ])('with a pool that gives %j catches up to %d', (fields, revenue, codes) => {
    const book = loadPools({ unearned: 100, pools: [pool('a', fields)] })
      .add('assumption-change', END_2, { catchUp: true, flows: [row('premium', END_3, 30)] })
      .close(END_2)
      .book();
    expect([book.at(END_2, 'revenue'), book.warningCodes()]).toEqual([revenue, codes]);
  });

  test('with an accident period and no curves for it warns', () => {
    const period = { reserve: 'r', incurred: START, incurredThrough: END_1, payments: [{ date: END_3, amount: 10 }] };
    const script = load(opened({ model: 'paa', policy: { oci: true } }), {
      csm: undefined,
      unearned: 0,
      flows: [],
      reserves: [period],
    });
    expect(codesOf(script)).toEqual(['one-curve-assumed']);
  });
});
