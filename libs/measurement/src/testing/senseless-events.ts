import { addDays } from '@ledger17/kernel';
import { FLOW_KINDS } from '../events/flows';
import { type RawEvent, Script } from './book';
import { Dice } from './random-book';

const AMOUNTS = ['0', '1', '7', '100', '1234', '-1', '-250', '999999999999999999', '-999999999999999999', '50000000'];
const ESTIMATES = [...AMOUNTS, '0.005', '0.000000000000000000000001', '1e-40', '33.333333333333333333'];
const RATES = ['0', '0.03', '0.03', '-0.02', '0.4', '100', '-0.999999', '1e-30', '-0.5'];
const SWITCHES = ['oci', 'riskAdjustmentInterest'];
const POLICIES: Record<string, Record<string, unknown[]>> = {
  gmm: {
    ociMethod: ['effective-yield', 'crediting-rate'],
    accretionCurve: ['other'],
    lockedIn: ['first'],
    premiumExperience: ['revenue'],
    csmRelease: ['before-changes'],
    discountCoverageUnits: [true],
  },
  paa: { expenseAcquisition: [true], accreteUnearned: [true], discountClaims: [false] },
  vfa: { premiumExperience: ['revenue'], csmRelease: ['before-changes'], discountCoverageUnits: [true] },
};

/** Events that are well formed and make no sense: any sign, any size, any date, in any order. */
class Mischief {
  readonly script = new Script();
  private today = '2021-01-01';
  private readonly dice;
  /** Half the books keep to everyday sizes, so that their closes get past the range check. */
  private readonly extreme;

  constructor(seed: number) {
    this.dice = new Dice(seed);
    this.extreme = this.dice.chance();
  }

  private among = (choices: string[]) =>
    this.dice.pick(this.extreme ? choices : choices.filter((each) => !/999|^100$|^-0\.5/.test(each)));
  private cash = () => this.among(AMOUNTS);
  private estimate = () => this.among(ESTIMATES);
  private size = () => this.estimate().replace(/^-/, '');
  private maybe = <T>(value: T) => (this.dice.chance(0.3) ? value : undefined);
  private some = <T>(most: number, make: () => T) => Array.from({ length: this.dice.whole(1, most) }, make);
  private spot = () => ['0.000001', '1', '400'].slice(this.dice.whole(0, 2)).map((term) => this.point(term));
  private point = (term: string) => ({ term, rate: this.among(RATES) });
  private payments = () => this.some(3, () => ({ date: this.date(), amount: this.estimate() }));

  private date() {
    if (this.extreme && this.dice.chance(0.04)) return this.dice.pick(['1900-01-01', '2299-12-31', '2150-06-15']);
    return addDays(this.today, this.dice.pick([0, 0, 1, -1, 30, -60, 200, 500]));
  }

  private flows(group: string) {
    const kinds = FLOW_KINDS.filter((kind) => kind !== 'non-performance' || group === 'treaty');
    return this.some(5, () => {
      const [kind, date] = [this.dice.pick(kinds), this.date()];
      const amount = kind === 'coverage-units' ? this.size : this.estimate;
      if (date < '2200' && this.dice.chance(0.3)) {
        return { kind, date, every: 'quarter', amounts: this.some(6, amount), spread: this.dice.chance() };
      }
      const [from, , paid] = [this.date(), date, this.date()].sort();
      return { kind, date, amount: amount(), from: this.maybe(from), paid: kind === 'claim' ? paid : undefined };
    });
  }

  private open(group: string, model: string, more: object = {}) {
    const choices = { ...POLICIES[model], experience: ['each-close'], riskAdjustmentRatio: ['1'], ociTaxRate: ['0.3'] };
    const policy = Object.fromEntries([
      ...Object.entries(choices).map(([key, values]) => [key, this.maybe(this.dice.pick(values))]),
      ...SWITCHES.map((key) => [key, this.dice.chance()]),
    ]);
    this.script.open({ group, model, policy, currency: this.dice.pick(['EUR', 'JPY', 'KWD']), ...more });
    if (!this.dice.chance(0.3)) return;
    const past = { recognised: '2015-01-01', flows: [], underlyingItems: model === 'vfa' ? this.cash() : undefined };
    const margins = [{ csm: this.estimate() }, { lossComponent: this.size() }, { fairValue: this.cash() }];
    this.script.add('opening-balance', this.today, {
      group,
      flows: this.flows(group),
      ...(model === 'paa' ? { unearned: this.estimate() } : this.dice.pick([...margins, { modified: past }])),
      reserves: [{ reserve: 'a', incurred: '2019-01-01', payments: this.payments() }],
      lockedIn: this.maybe([{ date: '2015-01-01', spot: this.spot() }]),
      oci: this.maybe(this.estimate()),
      carried: this.maybe({ premium: this.estimate(), acquisition: this.estimate() }),
      ...this.dice.pick([
        {},
        { deferredAcquisition: this.cash() },
        { acquisitionToDate: { paid: this.cash(), amortised: this.estimate() } },
      ]),
      recognised: this.maybe({ first: '2015-01-01', last: this.dice.pick(['2015-01-01', this.today]) }),
      claimsPaid: this.maybe([{ incurred: '2019-01-01', amount: this.estimate() }]),
      lossRecovery:
        group === 'treaty' ? [{ group: 'g', amount: this.size(), lossComponent: this.maybe(this.size()) }] : undefined,
    });
  }

  private market(date: string) {
    for (const curve of ['c', 'other']) this.script.add('rate-update', date, { curve, spot: this.spot() });
    for (const pair of ['EUR/JPY', 'EUR/KWD', 'JPY/KWD']) {
      const [base, quote] = pair.split('/');
      this.script.add('fx-rate', date, {
        base,
        quote,
        rate: this.among(['1.1', '130', '0.007', '999999999999', '1e-99']),
      });
    }
  }

  private fieldsOf(group: string): Record<string, () => object> {
    const amount = () => ({ amount: this.cash() });
    return {
      premium: amount,
      acquisition: amount,
      'underlying-return': () => ({ amount: this.estimate(), profitOrLoss: this.maybe(this.estimate()) }),
      'risk-mitigation': amount,
      claim: () => this.dice.pick([amount(), { amount: '90', investmentComponent: '40' }]),
      'claim-payment': () => ({ ...amount(), reserve: this.dice.pick(['a', 'b']) }),
      'claim-reserve': () => ({
        reserve: this.dice.pick(['a', 'b']),
        payments: this.payments(),
        riskAdjustment: this.size(),
        investmentComponent: this.maybe(this.estimate()),
      }),
      'new-business': () => ({
        flows: [...this.flows(group), { kind: 'coverage-units', date: this.date(), amount: '1' }],
        [this.dice.pick(['price', 'fairValue'])]: this.maybe(this.cash()),
        retroactive: group === 'treaty' ? this.maybe(true) : undefined,
      }),
      'assumption-change': () => ({ flows: this.flows(group), basis: this.maybe('financial') }),
      derecognition: () => ({
        cause: 'transfer',
        price: this.cash(),
        ...this.dice.pick([
          { share: '1' },
          { share: '0.3' },
          { flows: [{ kind: 'claim', date: this.date(), amount: this.estimate() }] },
        ]),
      }),
      adjustment: () => ({
        reason: 'Review',
        selfReversing: this.dice.chance(),
        lines: [
          { account: group === 'g' ? 'lic.pv' : 'held.lic.pv', amount: '5' },
          { account: 'cash', amount: '-5' },
        ],
      }),
      reversal: () => ({ reverses: this.dice.pick(this.script.events).id }),
    };
  }

  write(): RawEvent[] {
    const { dice, script } = this;
    script.add('entity-configured', '1900-01-01', {
      entity: 'e',
      currency: this.maybe('EUR'),
      interim: this.maybe('year-to-date'),
    });
    this.market('1900-01-01');
    this.open('g', dice.pick(['gmm', 'paa', 'vfa']));
    this.open('treaty', dice.pick(['gmm', 'paa']), { side: 'held', covers: [{ group: 'g', share: '0.37' }] });
    for (let period = 0; period < 6; period++) {
      for (let count = dice.whole(2, 10); count > 0; count--) {
        const group = dice.pick(['g', 'treaty']);
        const fields = this.fieldsOf(group);
        const type = period === 0 && dice.chance(0.4) ? 'new-business' : dice.pick(Object.keys(fields));
        script.add(type, this.date(), { group, ...fields[type]!() });
      }
      this.today = addDays(this.today, dice.pick([1, 30, 90, 365, this.extreme ? 9000 : 200]));
      if (dice.chance()) this.market(this.today);
      script.close(this.today, ...(dice.chance(0.8) ? ['g', 'treaty'] : ['g']));
      if (dice.chance(0.15)) for (const group of ['treaty', 'g']) script.add('period-reopen', this.today, { group });
    }
    return JSON.parse(JSON.stringify(script.events)) as RawEvent[];
  }
}

export function senselessEvents(seed: number) {
  return new Mischief(seed).write();
}
