import { canonicalJson, Problem } from '@ledger17/kernel';
import fc from 'fast-check';
import { refusalOf, row, START, UNITS } from '../testing/book';
import { Dice } from '../testing/random-book';
import { forRandomBooks } from '../testing/properties';
import { senselessEvents } from '../testing/senseless-events';
import { parseEvent } from './event';
import { EVENT_LIMITS } from './fields';

const premium = (fields: object) => ({ id: 'e', type: 'premium', date: START, group: 'g', amount: 1, ...fields });
const ofType = (type: string, fields: object) => ({ id: 'e', type, date: START, group: 'g', ...fields });
const business = (...flows: object[]) => ofType('new-business', { flows: [...flows, UNITS] });
const curve = (...spot: object[]) => ({ id: 'e', type: 'rate-update', date: START, curve: 'c', spot });
const series = (fields: object) => ({ kind: 'claim', date: START, every: 'year', amounts: [1], ...fields });

test.each([
  ['1.50', '1.5'],
  [1.5, '1.5'],
  ['+.5', '0.5'],
  ['-0.00', '0'],
  ['15e-9', '0.000000015'],
  ['007', '7'],
  ['123456789012345678.123456789012345678901234567890123', '123456789012345678.123456789012345678901234567890123'],
])('the decimal %j has the normal form %s', (amount, normal) => {
  expect(parseEvent(premium({ amount }))).toMatchObject({ amount: normal });
});

const opening = (fields: object) => ofType('opening-balance', { flows: [], unearned: 1, ...fields });
const pool = (name: string, flows: object[] = []) => ({ pool: name, toEarn: 1, flows });
const LONG = { kind: 'coverage-units', date: START, every: 'month', amounts: Array(2_400).fill(1) };

test.each<[field: string, says: string, event: object]>([
  ['type', 'Did you mean "premium"?', premium({ type: 'premuim' })],
  ['amont', 'Did you mean "amount"?', premium({ amont: 1, amount: undefined })],
  ['amount', 'required', premium({ amount: undefined })],
  ['amount', 'decimal number', premium({ amount: '1,5' })],
  ['amount', '18 digits', premium({ amount: '1e18' })],
  ['amount', '400 decimals', premium({ amount: '1e-401' })],
  ['date', 'real date', premium({ date: '2021-02-29' })],
  ['group', '128 characters', premium({ group: 'g'.repeat(129) })],
  ['contract', 'control character', premium({ contract: 'a\nb' })],
  ['memo', 'NUL', premium({ memo: 'a\0b' })],
  ['investmentComponent', 'a part of the amount', premium({ type: 'claim', investmentComponent: 2 })],
  ['flows', 'at least one coverage unit', ofType('new-business', { flows: [row('coverage-units', START, 0)] })],
  ['flows[0].amount', 'cannot be negative', business(row('coverage-units', START, -1))],
  ['flows[0].paid', 'Only a claim or an expense', business(row('premium', START, 1, { paid: START }))],
  ['flows[0].paid', 'cannot be before', business(row('claim', START, 1, { paid: '2020-12-31' }))],
  ['flows[0].from', 'cannot be after', business(row('claim', START, 1, { from: '2021-01-02' }))],
  ['flows[0].spread', 'Only a series', business(row('claim', START, 1, { spread: true }))],
  ['flows[0].from', 'single row', business(series({ from: START }))],
  ['flows[0].amounts', 'runs past 2299', business(series({ amounts: Array(280).fill(1) }))],
  ['flows', `${EVENT_LIMITS.rows} rows`, business(...Array(100).fill(row('claim', '2299-12-31', 1, { from: START })))],
  ['fairValue', 'not both', { ...business(), price: 1, fairValue: 1 }],
  ['spot[1].term', 'repeats', curve({ term: 1, rate: 0 }, { term: '1.0', rate: 0 })],
  ['spot[0].rate', 'above -1', curve({ term: 1, rate: -1 })],
  [
    'incurred',
    'cannot be incurred after',
    ofType('claim-reserve', { reserve: 'r', payments: [], incurred: '2022-01-01' }),
  ],
  ['share', 'what leaves', ofType('derecognition', { cause: 'extinguishment' })],
  ['price', 'needs the price', ofType('derecognition', { cause: 'transfer', share: 1 })],
  [
    'lines',
    'sum to zero',
    ofType('adjustment', { reason: 'r', lines: [1, 1].map((amount) => ({ account: 'cash', amount })) }),
  ],
  [
    'reason',
    'Give a reason',
    ofType('adjustment', { reason: ' ', lines: [1, -1].map((amount) => ({ account: 'cash', amount })) }),
  ],
  [
    'lockedIn',
    'a weight, or none',
    ofType('opening-balance', {
      flows: [],
      csm: 1,
      lockedIn: [1, undefined].map((weight) => ({ date: START, spot: [{ term: 1, rate: 0 }], weight })),
    }),
  ],
  ['fairValue', 'exactly one', ofType('opening-balance', { flows: [], csm: 1, fairValue: 1 })],
  ['recognised', 'after its opening', opening({ recognised: { first: START, last: '2299-01-01' } })],
  ['recognised', 'after "last"', opening({ recognised: { first: START, last: '2000-01-01' } })],
  [
    'recognised',
    'modified.recognised',
    opening({
      unearned: undefined,
      modified: { recognised: '2010-01-01', flows: [] },
      recognised: { first: START, last: START },
    }),
  ],
  ['flows', 'Before its first business', opening({ beforeRecognition: true, flows: [UNITS] })],
  ['acquisitionAsset', 'negative', opening({ acquisitionAsset: -1 })],
  ['claimsPaid', 'after the opening', opening({ claimsPaid: [{ incurred: '2299-01-01', amount: 1 }] })],
  ['acquisitionToDate', 'not both', opening({ deferredAcquisition: 1, acquisitionToDate: { paid: 1, amortised: 0 } })],
  ['pools', 'listed twice', opening({ pools: [pool('a'), pool('a')] })],
  ['pools[0].flows', 'only coverage units', opening({ pools: [pool('a', [row('claim', START, 1)])] })],
  ['flows', 'each pool lists', opening({ flows: [row('coverage-units', START, 1)], pools: [pool('a')] })],
  ['pools', 'at most 250000 rows', opening({ pools: ['a', 'b'].map((name) => pool(name, Array(53).fill(LONG))) })],
])('a fault at %s says: %s', (field, says, event) => {
  expect(refusalOf(() => parseEvent(event))).toMatchObject({
    code: 'invalid-event',
    id: 'e',
    field,
    detail: expect.stringContaining(says),
  });
});

/** Gives whether the value was an event. If so, its normal form is an event too, and stays as it is. */
function isEventOrProblem(raw: unknown) {
  try {
    parseEvent(raw);
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
  const normal = canonicalJson(parseEvent(raw));
  expect(canonicalJson(parseEvent(JSON.parse(normal)))).toBe(normal);
  return true;
}

test('any JSON gives an event or a problem', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => !isEventOrProblem(value)),
    { seed: 17, numRuns: 200 },
  );
});

test('an event with any one part spoilt gives an event or a problem', () => {
  const oddities = [
    undefined,
    null,
    true,
    [],
    {},
    [null],
    [{}],
    '',
    'x',
    '-',
    '-1',
    '0',
    '1e999',
    1e308,
    0.1,
    '\ud800',
    '2021-13-45',
    START,
  ];
  const spoil = (value: unknown, dice: Dice): unknown => {
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    if (keys.length === 0 || dice.chance(0.1)) return dice.pick(oddities);
    const nested = keys.filter((key) => typeof (value as Record<string, unknown>)[key] === 'object');
    const key = dice.pick(nested.length > 0 && dice.chance(0.7) ? nested : keys);
    const copy = (Array.isArray(value) ? [...value] : { ...(value as object) }) as Record<string, unknown>;
    copy[key] = spoil(copy[key], dice);
    return copy;
  };
  const outcomes = new Set<boolean>();
  forRandomBooks(60, (seed) => {
    const dice = new Dice(seed);
    for (const event of senselessEvents(seed))
      outcomes.add(isEventOrProblem(JSON.parse(JSON.stringify([spoil(event, dice)]))[0]));
  });
  expect(outcomes.size).toBe(2);
});
