import { addDays, minorUnits } from '@ledger17/kernel';
import { monthEnd, type RawEvent, row, Script } from './book';

/** A small seeded generator (mulberry32), so that a whole book follows from one number. */
export class Dice {
  constructor(private state: number) {}

  next() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), 1 | this.state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  between = (low: number, high: number) => low + this.next() * (high - low);
  whole = (low: number, high: number) => Math.floor(this.between(low, high + 1));
  chance = (probability = 0.5) => this.next() < probability;
  pick = <T>(choices: readonly T[]) => choices[this.whole(0, choices.length - 1)]!;

  shuffled<T>(items: T[]) {
    return items
      .map((item) => ({ item, key: this.next() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  }
}

export interface BookOptions {
  /** Keeps the names and ids of several books in one ledger apart. */
  prefix?: string;
  model?: 'gmm' | 'paa' | 'vfa';
  side?: 'issued' | 'held';
  currency?: string;
  /** The entity's currency, if it translates. */
  functional?: string;
  interim?: 'period-to-period' | 'year-to-date';
  monthsBetweenCloses?: number;
  /** Policies to use whatever the dice say. */
  policy?: Record<string, unknown>;
  /** Late events and reversals. */
  corrections?: boolean;
  /** Acquired contracts, derecognition, and acquisition flows before recognition. */
  transfers?: boolean;
}

const MONTHS = 48;

function randomPolicy(dice: Dice, model: string, prefix: string) {
  const maybe = <T>(value: T, probability = 0.4) => (dice.chance(probability) ? value : undefined);
  const shared = {
    riskAdjustmentRatio: maybe('0.03'),
    riskAdjustmentInterest: maybe(true),
    oci: maybe(true, 0.6),
    ociTaxRate: maybe('0.25'),
    experience: maybe('each-close', 0.3),
  };
  const lockedIn = maybe('first', 0.3);
  if (model === 'paa')
    return {
      ...shared,
      lockedIn,
      expenseAcquisition: maybe(true),
      accreteUnearned: maybe(true),
      discountClaims: maybe(false),
    };
  const margin = {
    ...shared,
    premiumExperience: maybe('revenue'),
    csmRelease: maybe('before-changes'),
    discountCoverageUnits: maybe(true),
  };
  if (model === 'vfa') return margin;
  return {
    ...margin,
    lockedIn,
    ociMethod: maybe(dice.pick(['effective-yield', 'crediting-rate']), 0.3),
    accretionCurve: maybe(`${prefix}other`, 0.2),
  };
}

class Generator {
  readonly script;
  readonly dice;
  readonly terms;

  constructor(
    seed: number,
    private readonly options: BookOptions,
  ) {
    const dice = (this.dice = new Dice(seed));
    const { prefix = '' } = options;
    this.script = new Script(prefix);
    const drawn = {
      model: dice.pick(['gmm', 'gmm', 'paa', 'vfa']),
      held: dice.chance(0.25),
      currency: dice.pick(['EUR', 'EUR', 'JPY', 'KWD']),
    };
    const model = options.model ?? (options.side === 'held' && drawn.model === 'vfa' ? 'gmm' : drawn.model);
    const side = options.side ?? (drawn.held && model !== 'vfa' ? 'held' : 'issued');
    this.terms = {
      model,
      side,
      currency: options.currency ?? drawn.currency,
      policy: { ...randomPolicy(dice, model, prefix), ...options.policy } as Record<string, unknown>,
    };
  }

  cash = (low: number, high: number) => this.dice.between(low, high).toFixed(minorUnits(this.terms.currency));
  estimate = (low: number, high: number) => this.dice.between(low, high).toFixed(this.dice.pick([0, 2, 7]));
  dayIn = (month: number) => addDays(monthEnd(month - 1), this.dice.pick([1, this.dice.whole(1, 28), 28]));

  market() {
    const { dice, script } = this;
    const { prefix = '', functional, interim } = this.options;
    if (functional ?? interim)
      script.add('entity-configured', '2020-01-01', { entity: `${prefix}e`, currency: functional, interim });
    for (let month = -1; month < MONTHS; month += dice.whole(1, 9)) {
      const level = dice.between(-0.015, 0.06);
      for (const curve of [`${prefix}c`, `${prefix}other`]) {
        script.add('rate-update', monthEnd(month), {
          curve,
          spot: ['0.5', '2', '5'].map((term) => ({ term, rate: (level + dice.between(0, 0.01)).toFixed(5) })),
        });
      }
      if (functional && functional !== this.terms.currency) {
        script.add('fx-rate', monthEnd(month), {
          base: this.terms.currency,
          quote: functional,
          rate: dice.between(0.7, 1.4).toFixed(6),
        });
      }
    }
  }

  series(kind: string, month: number, size: number) {
    const [every, step] = this.dice.pick([
      ['month', 1],
      ['quarter', 3],
      ['year', 12],
    ] as const);
    const count = Math.max(1, Math.floor(this.dice.whole(12, Math.max(12, 38 - month)) / step));
    const amounts = Array.from({ length: count }, () => this.estimate(0.5 * (size / count), 1.5 * (size / count)));
    return {
      kind,
      date: monthEnd(Math.min(month + step, 40 - (count - 1) * step)),
      every,
      amounts,
      spread: this.dice.chance(),
    };
  }

  flows(month: number, kinds: string[]) {
    const { dice } = this;
    const sizes: Record<string, number> = {
      premium: 6000,
      claim: dice.pick([3000, 7000, 14000]),
      expense: 600,
      acquisition: 300,
      'investment-component': 900,
      'risk-adjustment': 300,
      'coverage-units': 500,
      'non-performance': 80,
    };
    const flows: object[] = kinds.map((kind) => this.series(kind, month, sizes[kind]!));
    if (kinds.includes('claim') && dice.chance(0.4))
      flows.push(row('claim', monthEnd(month + 2), this.estimate(100, 900), { paid: monthEnd(month + 9) }));
    return flows;
  }

  someKinds(probability: number) {
    const kinds = ['premium', 'claim', 'expense', 'acquisition', 'investment-component', 'risk-adjustment'];
    return [...kinds, ...(this.terms.side === 'held' ? ['non-performance'] : [])].filter(() =>
      this.dice.chance(probability),
    );
  }

  business() {
    const { dice, script } = this;
    for (let count = dice.whole(1, 3), first = true; count > 0; count--, first = false) {
      const month = first ? dice.whole(1, 2) : dice.whole(3, 11);
      const [date, premium] = [this.dayIn(month), this.cash(2000, 9000)];
      const flows = this.flows(month, [...this.someKinds(0.7), 'coverage-units']);
      if (this.options.transfers && dice.chance(0.3)) script.add('new-business', date, { flows, price: premium });
      else
        script
          .add('new-business', date, { flows: [row('premium', date, premium), ...flows] })
          .cash('premium', addDays(date, dice.pick([0, 0, 40])), premium);
    }
    if (this.options.transfers && dice.chance(0.4)) script.cash('acquisition', '2020-12-15', this.cash(50, 500));
  }

  month(month: number) {
    const { dice, script } = this;
    const date = () => this.dayIn(month);
    for (const type of ['premium', 'expense', 'acquisition', 'investment-income']) {
      if (dice.chance(0.2)) script.cash(type, date(), this.cash(-40, 400));
    }
    if (dice.chance(0.4))
      script.cash(
        'claim',
        date(),
        this.cash(100, 900),
        dice.chance(0.3) ? { investmentComponent: this.cash(0, 90) } : {},
      );
    if (month > 2 && month < 30 && dice.chance(0.12)) {
      const kinds = [...this.someKinds(0.4), dice.pick(['claim', 'claim', 'coverage-units'])];
      script.add('assumption-change', date(), {
        flows: this.flows(month, [...new Set(kinds)]),
        basis: dice.chance(0.2) ? 'financial' : undefined,
      });
    }
    if (dice.chance(0.15)) {
      const payments = [3, 8].map((later) => ({ date: monthEnd(month + later), amount: this.estimate(-50, 700) }));
      script.add('claim-reserve', date(), {
        reserve: dice.pick(['a', 'b']),
        payments,
        riskAdjustment: this.estimate(0, 60),
        investmentComponent: dice.chance(0.2) ? this.cash(0, 40) : undefined,
      });
    }
    if (dice.chance(0.2)) script.cash('claim-payment', date(), this.cash(-30, 600), { reserve: dice.pick(['a', 'b']) });
    if (this.terms.model === 'vfa' && month > 2 && dice.chance(0.4)) {
      script.cash('underlying-return', date(), this.cash(-500, 600), { profitOrLoss: this.cash(0, 100) });
      if (dice.chance(0.2)) script.cash('risk-mitigation', date(), this.cash(-50, 50));
    }
    if (this.options.transfers && month > 2 && dice.chance(0.04)) {
      script.add('derecognition', date(), {
        cause: 'transfer',
        share: dice.pick(['0.25', '0.6', '1']),
        price: this.cash(0, 2000),
      });
    }
  }
}

const isMarket = (event: RawEvent) => !('group' in event) || event.type === 'group-opened';

/** Puts each event in the period of its date, in an earlier one, or if corrections are wanted, in a later one. */
function inPeriods(generator: Generator, closes: string[], corrections: boolean) {
  const { dice, script } = generator;
  const periods: RawEvent[][] = closes.map(() => []);
  for (const event of script.events.filter((each) => !isMarket(each))) {
    const own = closes.findIndex((close) => event.date <= close);
    const late = corrections && own < closes.length - 1 && dice.chance(0.1);
    const arrival = late ? own + 1 : dice.chance(0.15) ? dice.whole(0, own) : own;
    periods[arrival]!.push(event);
    const isCash = 'amount' in event && !['underlying-return', 'risk-mitigation'].includes(event.type);
    if (corrections && event.type !== 'new-business' && event.date < monthEnd(40) && dice.chance(0.06)) {
      const period = isCash ? Math.min(Math.max(arrival, own) + dice.whole(0, 1), closes.length - 1) : arrival;
      periods[period]!.push({
        id: `${event.id}-undone`,
        type: 'reversal',
        date: dice.pick([event.date, closes[period]!]),
        group: event.group,
        reverses: event.id,
      });
    }
  }
  return periods;
}

/** One group from its first business to run-off: the events that open it, and then each period's, with its close. */
export function randomBook(seed: number, options: BookOptions = {}) {
  const generator = new Generator(seed, options);
  const { dice, script, terms } = generator;
  generator.market();
  script.open(terms, '2020-12-01');
  generator.business();
  for (let month = 1; month <= 38; month++) generator.month(month);
  for (const reserve of ['a', 'b']) script.add('claim-reserve', monthEnd(MONTHS), { reserve, payments: [] });

  const drawnStep = dice.pick([1, 3, 6, 12]);
  const step = options.monthsBetweenCloses ?? drawnStep;
  const closes = Array.from({ length: MONTHS / step + 1 }, (_, index) => monthEnd(index * step));
  const group = `${options.prefix ?? ''}g`;
  const opening = script.events.filter(isMarket);
  const periods = inPeriods(generator, closes, options.corrections ?? false).map((events, index) => ({
    events,
    close: { id: `${group}-close-${closes[index]}`, type: 'period-close', date: closes[index]!, group } as RawEvent,
  }));
  const events = JSON.parse(
    JSON.stringify([...opening, ...periods.flatMap((each) => [...each.events, each.close])]),
  ) as RawEvent[];
  return { group, terms, closes, opening, periods, events };
}
