import { addMonths } from '@ledger17/kernel';
import { MODELS, policy as policySchema, policyMisfits } from '../events/policy';
import { Book, monthEnd, row, Script, underEdition } from '../testing/book';
import { differences } from '../testing/ordinary-laws';
import { ordinaryPolicy, type Policies } from '../testing/ordinary-policy';
import { forRandomBooks } from '../testing/properties';
import { Dice } from '../testing/random-book';

/** Every value that is not a default, with what it cannot be given without. */
const CHOICES: [name: string, value: unknown, needs?: Policies][] = [
  ['riskAdjustmentRatio', '0.05'],
  ['riskAdjustmentInterest', true],
  ['riskAdjustmentInService', true],
  ['oci', true],
  ['ociTaxRate', '0.25'],
  ['ociMethod', 'effective-yield'],
  ['ociMethod', 'crediting-rate'],
  ['creditingCurve', 'credited', { ociMethod: 'crediting-rate' }],
  ['accretionCurve', 'other'],
  ['lockedIn', 'first'],
  ['experience', 'each-close'],
  ['premiumExperience', 'revenue'],
  ['premiumExperienceToCsm', '0.4'],
  ['acquisitionAmortisation', 'coverage-units'],
  ['csmRelease', 'before-changes'],
  ['discountCoverageUnits', true],
  ['expenseAcquisition', true],
  ['accreteUnearned', true],
  ['discountClaims', false],
];
const NEW_POLICIES = ['riskAdjustmentInService', 'premiumExperienceToCsm', 'acquisitionAmortisation'];
const CLOSES = [6, 12].map(monthEnd);

/** Two pieces of business on different curves, with gaps, changes and returns, so that every policy has work. */
function writeBusiness(script: Script, dice: Dice, model: string, listsClaims: boolean) {
  const some = (size: number) => (size * dice.between(0.9, 1.1)).toFixed(0);
  const series = (kind: string, date: string, sizes: number[]) => ({
    kind,
    date,
    every: 'quarter',
    amounts: sizes.map(some),
    spread: true,
  });
  const service = (date: string, claims: number) =>
    listsClaims
      ? [series('claim', date, Array(6).fill(claims)), series('risk-adjustment', date, Array(6).fill(400))]
      : [];
  // Under premium allocation only a loss brings the estimate of claims into the books.
  const claims = model === 'paa' ? 22_000 : 7_000;
  for (const start of ['2021-01-01', '2021-05-01']) {
    const first = addMonths(start, 3);
    const flows = [
      row('premium', start, 90_000),
      row('acquisition', start, 6_000),
      series('coverage-units', first, [900, 500, 400, 300, 200, 100]),
    ];
    script.add('new-business', start, { flows: [...flows, ...service(first, claims)] });
    script.cash('premium', start, some(70_000)).cash('acquisition', start, 6_000);
  }
  script.add('assumption-change', '2021-09-30', {
    flows: [row('premium', '2022-03-31', some(9_000)), ...service('2021-12-31', 1.5 * claims)],
  });
  if (listsClaims)
    script.add('assumption-change', '2021-11-30', { basis: 'financial', flows: service('2022-02-28', 1.7 * claims) });
  if (model === 'vfa') script.cash('underlying-return', '2021-06-30', some(3_000), { profitOrLoss: some(1_000) });
}

function bookWith(seed: number, shape: string, terms: { model: string }, edition: number) {
  const [dice, script] = [new Dice(seed), new Script()];
  [0, 3, 5, 9].forEach((month, at) => {
    for (const curve of ['c', 'other', 'credited']) {
      const spot = [0.5, 1, 3].map((term) => ({ term, rate: (0.015 * at + dice.between(0.01, 0.03)).toFixed(4) }));
      script.add('rate-update', monthEnd(month), { curve, spot });
    }
  });
  script.open(terms);
  if (shape === 'only reserves') script.cash('acquisition', '2021-02-15', 300);
  else writeBusiness(script, dice, terms.model, shape === 'a full estimate');
  const payments = [15, 30].map((month) => ({ date: monthEnd(month), amount: dice.whole(5_000, 9_000) }));
  script.add('claim-reserve', '2021-02-15', { reserve: 'r', payments, riskAdjustment: 800 });
  for (const date of CLOSES) script.close(date);
  return new Book(underEdition(script.events, edition));
}

/** A policy that says what the model does anyway has taken effect. */
function holdsAnyway(name: string, model: string, shape: string) {
  if (name === 'acquisitionAmortisation') return model === 'paa';
  return name === 'riskAdjustmentInService' && (model === 'paa' || shape === 'only reserves');
}

/** The policies that change no balance and bring no warning, on top of some others. */
function ignored(seed: number, shape: string, terms: { model: string }, others: Policies, edition: number) {
  const fits = (policy: Policies) => policyMisfits(policy, terms.model as 'gmm').length === 0;
  const books = new Map<string, Book>();
  const under = (policy: Policies) => {
    const key = JSON.stringify(policy);
    if (!books.has(key)) books.set(key, bookWith(seed, shape, { ...terms, policy } as typeof terms, edition));
    return books.get(key)!;
  };
  return CHOICES.flatMap(([name, value, needs]) => {
    const beside = (policy: Policies) => ({ ...policy, ...needs, [name]: undefined });
    // A policy that the others rule out is tried alone.
    const without = beside(fits({ ...beside(others), [name]: value }) ? others : {});
    const chosen = { ...without, [name]: value };
    if (!fits(chosen) || holdsAnyway(name, terms.model, shape) || (edition === 1 && NEW_POLICIES.includes(name)))
      return [];
    // Where there is no OCI to tax, the warning about that serves.
    const named = name === 'ociTaxRate' ? /Policy "oci(TaxRate)?"/ : new RegExp(`Policy "${name}"`);
    const warns = under(chosen)
      .warnings()
      .some(({ code, detail }) => code === 'policy-ignored' && named.test(detail));
    const takesEffect = () =>
      differences([under(chosen), under(without)], { closes: CLOSES, groups: ['g'] }).length > 0;
    return warns || takesEffect() ? [] : [`${name} beside ${JSON.stringify(without)}`];
  });
}

const GROUPS = MODELS.flatMap((model) =>
  (model === 'vfa' ? ['issued'] : ['issued', 'held']).map((side) => ({ model, side })),
);
const shapesOf = (model: string) => [
  'a full estimate',
  'only reserves',
  ...(model === 'paa' ? ['no estimate of claims'] : []),
];

test('every policy is among the choices', () => {
  expect(new Set(CHOICES.map(([name]) => name))).toEqual(new Set(Object.keys(policySchema.shape)));
});

describe.each(GROUPS)('$model, $side', (terms) => {
  test.each(shapesOf(terms.model))('with %s, each policy takes effect or the close warns', (shape) => {
    forRandomBooks(1, (seed) => {
      const others = ordinaryPolicy(new Dice(seed), terms.model, 2);
      expect(ignored(seed, shape, terms, others, 2)).toEqual([]);
    });
  });
});

test('edition 1 breaks this: a policy is never ignored', () => {
  expect(ignored(1, 'only reserves', GROUPS[0]!, {}, 1)).toContain('oci beside {}');
});
