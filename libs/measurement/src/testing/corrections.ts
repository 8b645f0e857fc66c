import { addMonths } from '@ledger17/kernel';
import { END_1, END_2, monthEnd, opened, row, Script, START, sumUnder, yearly } from './book';

// Small books that edition 1 gets wrong. Their figures are model-derived from the text of IFRS 17.

export interface Correction {
  name: string;
  script: Script;
  /** Sums of the journal up to a date, debit positive. A key sums the accounts under its words. */
  expected: [group: string, date: string, sums: Record<string, number>][];
  tolerance?: number;
  isFunctional?: boolean;
  warns?: string;
}

const PAA = { model: 'paa' };
const monthStart = (month: number) => addMonths(START, month - 1);
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
const repeated = (count: number, amount: number) => upTo(count).map(() => amount);
const monthly = (kind: string, date: string, amounts: number[]) => ({ kind, date, every: 'month', amounts });
const cover = (from: string, through: string, units: number | string = 1) =>
  row('coverage-units', through, units, { from });
const coverOfYear = (month = 1) => cover(monthStart(month), monthEnd(month + 11));
const closeAt = (script: Script, months: number[], ...groups: string[]) =>
  months.reduce((each, month) => each.close(monthEnd(month), ...groups), script);
const payable = (date: string, amount: number) => ({ date, amount });

function monthlyBusiness(more: (month: number) => object[]) {
  const script = opened(PAA);
  for (const month of upTo(12)) {
    const date = monthStart(month);
    script.sell(1200, [row('acquisition', date, 240), coverOfYear(month), ...more(month)], {}, date);
    script.cash('acquisition', date, 240);
  }
  return closeAt(script, upTo(23));
}

function stillDue() {
  const script = opened(PAA).open({ ...PAA, group: 'treaty', side: 'held' });
  for (const [group, first, paid] of [
    ['g', START, [START, '2021-04-01', '2021-07-01', '2022-01-15']],
    ['treaty', '2021-03-31', ['2021-05-01', '2021-08-01', '2021-11-01', '2022-02-01']],
  ] as const) {
    const instalments = { kind: 'premium', date: first, every: 'quarter', amounts: repeated(4, 300) };
    script.add('new-business', START, { group, flows: [instalments, coverOfYear()] });
    for (const date of paid) script.cash('premium', date, 300, { group });
  }
  return closeAt(script, [9, 11, 12, 13, 14], 'g', 'treaty');
}

function latePremium() {
  const flows = [
    monthly('premium', START, repeated(12, 100)),
    monthly('claim', monthEnd(1), repeated(12, 80)),
    coverOfYear(),
  ];
  const script = opened().add('new-business', START, { flows });
  for (const month of upTo(12)) {
    script.cash('premium', month < 12 ? monthStart(month) : '2022-01-10', 100).cash('claim', monthEnd(month), 80);
  }
  return closeAt(script, upTo(13));
}

function writtenOff() {
  const flows = [
    row('premium', START, 1000),
    yearly('claim', END_1, repeated(5, 180)),
    yearly('coverage-units', END_1, repeated(5, 1)),
  ];
  const script = opened().add('new-business', START, { flows }).cash('premium', START, 850);
  script.add('amounts-due', END_1, { premium: 0 });
  for (const year of upTo(5)) {
    const date = monthEnd(12 * year);
    if (year < 5)
      script.add('assumption-change', date, { flows: [yearly('claim', addMonths(date, 12), repeated(5 - year, 180))] });
    script.cash('claim', date, 180).close(date);
  }
  return script;
}

function inAdvance(isStated: boolean) {
  const script = opened(PAA).sell(1200, [coverOfYear()]).cash('premium', '2021-06-25', 1200);
  if (isStated) script.add('amounts-due', monthEnd(6), { premium: -1200 });
  script.add('new-business', monthStart(7), { flows: [row('premium', monthStart(7), 1200), coverOfYear(7)] });
  return closeAt(script, [3, 6, 9, 12, 18]);
}

function halvedInstalments() {
  const script = opened(PAA).add('entity-configured', START, { entity: 'e', interim: 'year-to-date' });
  script.add('new-business', monthStart(7), {
    flows: [monthly('premium', monthStart(7), repeated(12, 100)), coverOfYear(7)],
  });
  const flows = [monthly('premium', monthStart(10), repeated(9, 50)), cover(monthStart(10), monthEnd(18), '0.375')];
  script.add('assumption-change', monthEnd(9), { flows });
  for (const month of upTo(18).slice(6))
    script.cash('premium', monthStart(month), month < 10 ? 100 : 50).close(monthEnd(month));
  return script;
}

function fund(withShare: boolean) {
  const payout = (amount: number) => row('investment-component', '2025-12-31', amount);
  const script = opened({ model: 'vfa' }).sell(100_000, [payout(95_000), cover(START, '2025-12-31', 60)]);
  script.add('assumption-change', monthEnd(3), { basis: 'financial', flows: [payout(95_000)] });
  script.add('assumption-change', monthEnd(6), { basis: 'financial', flows: [payout(102_600)] });
  [-8000, 0, 8000, 8000, 0, 0].forEach((amount, at) => {
    const date = monthEnd(at + 1);
    script.cash('underlying-return', date, amount, withShare ? { entityShare: amount / 20 } : {});
    script.cash('investment-income', date, amount).close(date);
  });
  return script;
}

function dollars() {
  const script = new Script().add('entity-configured', START, {
    entity: 'e',
    currency: 'EUR',
    interim: 'year-to-date',
  });
  const quote = (date: string, rate: number) =>
    script.add('fx-rate', date, { base: 'USD', quote: 'EUR', rate: rate.toFixed(2) });
  quote(START, 1)
    .curve(START, 0)
    .open({ ...PAA, currency: 'USD' })
    .sell(1200, [coverOfYear()]);
  for (const month of upTo(12))
    quote(monthEnd(month), 1 + month / 50)
      .cash('claim', monthEnd(month), 90)
      .close(monthEnd(month));
  return script;
}

const TREATY = { group: 'treaty', side: 'held', covers: [{ group: 'g', share: '0.5' }] };
const twice = (kind: string, amount: number) => yearly(kind, END_1, [amount, amount]);
const spread = (kind: string, years: number, amount: number) =>
  yearly(kind, END_1, repeated(years, amount), { spread: true });
const claims = (from: string, through: string, amount: number) => row('claim', through, amount, { from });
const accidentYear = (amount: number) => ({
  reserve: 'AY2021',
  incurredThrough: END_1,
  payments: [payable('2026-12-31', amount)],
});
const run = (cause: string, order: number, amount: number) => ({
  id: cause,
  cause,
  order,
  flows: [row('claim', END_2, amount)],
});

export const CORRECTIONS: Correction[] = [
  {
    name: 'each piece of business amortises its own commission [55(b)(iii)]',
    script: monthlyBusiness(() => []),
    expected: [
      ['g', monthEnd(6), { 'expense.acquisition': 420 }],
      ['g', END_1, { 'expense.acquisition': 1560 }],
      ['g', monthEnd(18), { 'expense.acquisition': 2580 }],
      ['g', monthEnd(22), { 'expense.acquisition': 2860 }],
    ],
  },
  {
    name: 'business at a combined ratio of 98 % is never onerous [57-58]',
    script: monthlyBusiness((month) => [claims(monthStart(month), monthEnd(month + 11), 936)]),
    expected: [END_1, monthEnd(18)].map((date) => ['g', date, { 'lrc.loss-component': 0, 'expense.onerous': 0 }]),
  },
  {
    name: 'commission is expensed when it falls due [59(a)]',
    script: opened({ ...PAA, policy: { expenseAcquisition: true } })
      .sell(1200, [row('acquisition', monthStart(12), 240), coverOfYear(12)], {}, monthStart(12))
      .close(END_1)
      .cash('acquisition', monthEnd(13), 240)
      .close(monthEnd(13)),
    expected: [END_1, monthEnd(13)].map((date) => ['g', date, { 'expense.acquisition': 240 }]),
  },
  {
    name: 'an instalment that is unpaid when cover ends stays due [B126, 74(a)]',
    script: stillDue(),
    expected: [
      ['g', END_1, { revenue: -1200, lrc: 300 }],
      ['g', monthEnd(13), { revenue: -1200, lrc: 0 }],
      ['treaty', END_1, { 'held.revenue': 1200, 'held.lrc': -300 }],
      ['treaty', monthEnd(14), { 'held.revenue': 1200, 'held.lrc': 0 }],
    ],
    warns: 'still-due',
  },
  {
    name: 'a late premium changes no revenue and makes no loss [B120, 47-48]',
    script: latePremium(),
    expected: [
      ['g', END_1, { revenue: -1200, expense: 960, lrc: 100 }],
      ['g', monthEnd(13), { revenue: -1200, expense: 960, lrc: 0 }],
    ],
  },
  {
    name: 'a premium can be written off at once [B96(a), B120]',
    script: writtenOff(),
    expected: [
      ['g', END_1, { 'expense.onerous': 50, 'lrc.csm': 0 }],
      ['g', '2025-12-31', { revenue: -850, lrc: 0 }],
    ],
  },
  {
    name: 'later business takes back the premium that came before it [B126]',
    script: inAdvance(false),
    expected: [
      ['g', END_1, { revenue: -1800 }],
      ['g', monthEnd(18), { revenue: -2400 }],
    ],
    warns: 'cash-beyond-expected',
  },
  {
    name: 'a premium that is stated as received in advance is not earned [B126]',
    script: inAdvance(true),
    expected: [
      ['g', monthEnd(6), { revenue: -600 }],
      ['g', END_1, { revenue: -1800 }],
    ],
  },
  {
    name: 'a refund is the price of a cancellation [B126, 55(b)]',
    script: closeAt(
      opened(PAA)
        .sell(1200, [coverOfYear()])
        .add('derecognition', monthEnd(3), { cause: 'extinguishment', share: '0.5' })
        .cash('premium', monthEnd(3), -450),
      [3, 6, 9, 12],
    ),
    expected: [-300, -450, -600, -750].map((revenue, at) => ['g', monthEnd(3 * at + 3), { revenue }]),
  },
  {
    name: 'a premium for the whole term catches up [B126(a)]',
    script: closeAt(
      opened(PAA)
        .sell(1200, [coverOfYear(7)], {}, monthStart(7))
        .add('assumption-change', END_1, { flows: [row('premium', monthEnd(20), 600)], catchUp: true }),
      [9, 12, 18],
    ),
    expected: [
      ['g', END_1, { revenue: -900 }],
      ['g', monthEnd(18), { revenue: -1800, lrc: 600 }],
    ],
  },
  {
    name: 'a change is earned from its own date under year to date too [B126, B137]',
    script: halvedInstalments(),
    expected: [['g', END_1, { revenue: -450, lrc: 0 }]],
  },
  {
    name: 'transferred contracts leave on their date [76-77]',
    script: opened()
      .sell(5000, [spread('claim', 5, 800), spread('coverage-units', 5, 100)])
      .cash('claim', END_1, 800)
      .close(END_1)
      .add('derecognition', '2022-01-01', { cause: 'transfer', share: '0.5', price: 1600 })
      .cash('claim', END_2, 400)
      .close(END_2),
    expected: [['g', END_2, { revenue: -1600, 'lrc.csm': -600 }]],
  },
  {
    name: 'new coverage units count within the period [B119]',
    script: opened()
      .sell(1000, [spread('coverage-units', 4, 100)])
      .add('assumption-change', monthEnd(1), { flows: [cover(monthEnd(1), '2024-12-31', (2350 / 12).toFixed(12))] })
      .close(END_1),
    expected: [['g', END_1, { 'revenue.csm': -265.31 }]],
  },
  {
    name: "a financial change to the period's own payout is finance [B96(c)(ii), B97(a)]",
    script: opened()
      .sell(2100, [twice('investment-component', 1000), twice('coverage-units', 1)])
      .add('assumption-change', monthEnd(6), { basis: 'financial', flows: [twice('investment-component', 1150)] })
      .cash('claim', END_1, 1150, { investmentComponent: 1150 })
      .close(END_1),
    expected: [['g', END_1, { finance: 300, 'lrc.csm': -50, 'expense.onerous': 0 }]],
  },
  {
    name: 'a return with no estimate warns [B111, 45(b)]',
    script: fund(false),
    expected: [],
    warns: 'return-without-estimate',
  },
  {
    name: "only the entity's share of a return adjusts the CSM [B112]",
    script: fund(true),
    expected: [
      ['g', monthEnd(1), { 'lrc.csm': -4523.33 }],
      ['g', monthEnd(4), { 'lrc.csm': -5072.52 }],
      ['g', monthEnd(6), { revenue: -508.64 }],
    ],
  },
  {
    name: "each month's revenue keeps its own exchange rate [IAS 21.21-22]",
    script: dollars(),
    isFunctional: true,
    expected: [['g', END_1, { revenue: -1356 }]],
  },
  {
    name: 'a loss above claims and expenses runs off through revenue [B120, B123(b), B125]',
    script: opened()
      .sell(10_000, [
        row('acquisition', START, 400),
        twice('expense', 50),
        row('investment-component', END_2, 9900),
        twice('coverage-units', 1),
      ])
      .cash('acquisition', START, 400)
      .cash('expense', END_1, 50)
      .close(END_1)
      .cash('expense', END_2, 50)
      .cash('claim', END_2, 9900, { investmentComponent: 9900 })
      .close(END_2),
    expected: [['g', END_2, { revenue: -100, expense: 500 }]],
  },
  {
    name: 'a loss that the treaty does not cover is not recovered [66(c)(i)]',
    script: opened()
      .open(TREATY)
      .sell(1000, [twice('claim', 400), twice('expense', 100), twice('coverage-units', 1)])
      .sell(420, [twice('claim', 200), twice('coverage-units', 1)], { group: 'treaty' })
      .add('assumption-change', END_1, { flows: [row('expense', END_2, 400)] })
      .add('assumption-change', END_1, { group: 'treaty', flows: [row('claim', END_2, 200)] })
      .close(END_1, 'g', 'treaty'),
    expected: [['treaty', END_1, { 'held.lrc.csm': 10, 'held.lrc.loss-recovery': 0 }]],
  },
  {
    name: 'a loss from before the treaty is not recovered [B119C]',
    script: opened(PAA)
      .open({ ...PAA, ...TREATY }, monthStart(2))
      .sell(1200, [claims(START, END_1, 2400), coverOfYear()])
      .sell(1100, [cover(monthStart(2), END_1)], { group: 'treaty' }, monthStart(2))
      .sell(12, [claims(monthStart(3), monthEnd(14), 24), coverOfYear(3)], {}, monthStart(3))
      .close(monthEnd(3), 'g', 'treaty'),
    expected: [['treaty', monthEnd(3), { 'held.lrc.loss-recovery': 5.5 }]],
  },
  {
    name: 'an accident year locks in the curve of each addition [B72(e)(iii), B133]',
    script: opened({ ...PAA, policy: { oci: true } }, '0.01')
      .sell(1200, [coverOfYear()])
      .add('claim-reserve', monthEnd(1), accidentYear(100))
      .close(monthEnd(1))
      .curve(monthEnd(6), '0.04')
      .close(monthEnd(6))
      .add('claim-reserve', END_1, accidentYear(1100))
      .close(END_1),
    // Layers give 12.95, and one weighted curve 12.11. The standard allows either.
    tolerance: 0.5,
    expected: [['g', END_1, { 'oci.finance': -12.5 }]],
  },
  {
    name: 'settling early is a service expense [42(b), 103(b)(iii)]',
    script: opened(PAA, '0.04')
      .sell(1200, [coverOfYear()])
      .add('claim-reserve', END_1, { reserve: 'r', payments: [payable('2026-12-31', 1000)] })
      .close(END_1)
      .cash('claim-payment', monthEnd(13), 1000, { reserve: 'r' })
      .close(monthEnd(13)),
    expected: [['g', monthEnd(13), { finance: 2.69, 'expense.past-service': 175.38 }]],
  },
  {
    name: 'a net settlement leaves no risk adjustment [40(b), 64]',
    script: opened({ ...PAA, side: 'held' })
      .sell(120, [coverOfYear()])
      .add('claim-reserve', monthEnd(6), {
        reserve: 'storm',
        payments: [payable(monthEnd(9), 1000), payable(monthEnd(9), -120)],
        riskAdjustment: 100,
      })
      .close(monthEnd(6))
      .cash('claim-payment', monthEnd(9), 880, { reserve: 'storm' })
      .close(END_1),
    expected: [['g', END_1, { 'held.lic': 0 }]],
  },
  {
    name: 'a group with only reserves keeps its OCI policy [88(b), B131]',
    script: opened({ policy: { oci: true } }, '0.02')
      .add('claim-reserve', START, { reserve: 'r', payments: [payable('2026-12-31', 1_000_000)] })
      .curve(END_1, '0.05')
      .close(END_1),
    expected: [['g', END_1, { 'oci.finance': -122_204.64 }]],
  },
  {
    name: 'a risk adjustment that is not divided stays out of finance [81]',
    script: opened({ policy: { riskAdjustmentRatio: '0.1', oci: true, riskAdjustmentInService: true } }, '0.04')
      .sell(9000, [row('claim', '2030-12-31', 10_000), cover(START, '2030-12-31')])
      .curve(END_1, '0.02')
      .close(END_1),
    expected: [['g', END_1, { 'lrc.ra': -836.76, 'finance oci': 1674.66 }]],
  },
  {
    name: 'the runs of one day apply in their order [B96(b)]',
    script: opened()
      .sell(1000, [row('claim', END_2, 600), twice('coverage-units', 1)])
      .add('assumption-change', END_1, run('mortality', 1, 700))
      .add('assumption-change', END_1, run('lapses', 2, 650))
      .add('assumption-change', END_1, run('expenses', 3, 800))
      .close(END_1),
    expected: [['g', END_1, { 'lrc.pv': -800, 'lrc.csm': -100 }]],
  },
];

type BalancesOn = (group: string, date: string) => Record<string, string> | Promise<Record<string, string>>;

/** Every figure that the books miss, and the warning if they lack it. */
export async function missedCorrections(
  { expected, tolerance = 0.03, warns }: Correction,
  balancesOn: BalancesOn,
  warnings: string[],
) {
  const missed = warns && !warnings.includes(warns) ? [`no warning ${warns}`] : [];
  for (const [group, date, sums] of expected) {
    const balances = await balancesOn(group, date);
    for (const [accounts, right] of Object.entries(sums)) {
      const booked = sumUnder(balances, ...accounts.split(' '));
      if (booked.minus(right).abs().gt(tolerance))
        missed.push(`${group} ${accounts} at ${date}: ${booked}, not ${right}`);
    }
  }
  return missed;
}
