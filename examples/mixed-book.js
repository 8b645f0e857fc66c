// Prints an invented insurance group's books as NDJSON, the same on every run. The last quarter is left open.
//   node examples/mixed-book.js > book.ndjson && ledger17 import book.ndjson
const FIRST_YEAR = 2023;
const QUARTERS = 12;

const ENTITIES = { 'Life Company': 'EUR', 'General Company': 'EUR', 'UK Company': 'GBP' };
const CHANNELS = { Broker: 1, Direct: 0.55 };
/** A group's share of its cohort, and what its claims cost against the portfolio's norm. */
const PROFITABILITY = {
  resilient: { letter: 'A', share: 0.4, cost: 0.9 },
  other: { letter: 'B', share: 0.5, cost: 1 },
  onerous: { letter: 'C', share: 0.1, cost: 1.3 },
};

const [LIFE, GENERAL, UK] = Object.keys(ENTITIES);
/** `premium` is a quarter's, or the single one. `ratio` is claims to premiums. `pace` is the share paid in a quarter. */
const PORTFOLIOS = [
  { entity: LIFE, name: 'Term life', write: protection, premium: 2.4e6, ratio: 0.64, years: 15, ceded: 0.25 },
  { entity: LIFE, name: 'Income protection', write: protection, premium: 1.1e6, ratio: 0.66, years: 10 },
  { entity: LIFE, name: 'Annuities', write: annuities, premium: 95e6, ratio: 0.84, years: 25 },
  { entity: LIFE, name: 'Unit-linked', write: savings, premium: 70e6, fee: 0.0034, years: 12 },
  { entity: LIFE, name: 'With-profits', write: savings, premium: 45e6, fee: 0.003, years: 15 },
  { entity: GENERAL, name: 'Motor', write: nonLife, premium: 19e6, ratio: 0.7, pace: 0.3, ceded: 0.2 },
  { entity: GENERAL, name: 'Property', write: nonLife, premium: 13e6, ratio: 0.64, pace: 0.45, ceded: 0.3 },
  { entity: GENERAL, name: 'Liability', write: nonLife, premium: 6e6, ratio: 0.72, pace: 0.14 },
  { entity: GENERAL, name: 'Marine', write: nonLife, premium: 3.5e6, ratio: 0.68, pace: 0.25, currency: 'USD' },
  { entity: UK, name: 'Critical illness', write: protection, premium: 0.9e6, ratio: 0.65, years: 12 },
  { entity: UK, name: 'Pension annuities', write: annuities, premium: 40e6, ratio: 0.85, years: 20 },
  { entity: UK, name: 'Household', write: nonLife, premium: 5e6, ratio: 0.63, pace: 0.5 },
];

/** The level of rates at the start and at each quarter's end, and each currency's distance from it. */
const LEVELS = [3.05, 2.95, 3.1, 3.35, 2.5, 2.7, 2.85, 2.45, 2.35, 2.6, 2.5, 2.65, 2.8];
const SPREADS = { EUR: 0, GBP: 1.1, USD: 1.2 };
const TERMS = [1, 2, 3, 5, 7, 10, 15, 20, 30];
const EUROS_A_DOLLAR = [0.937, 0.92, 0.917, 0.944, 0.905, 0.925, 0.934, 0.893, 0.962, 0.925, 0.87, 0.86, 0.865];

let seed = 17;
function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

const about = (spread) => 1 + (2 * random() - 1) * spread;
const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const cents = (amount) => amount.toFixed(2);
const dayOf = (month, day) => new Date(Date.UTC(FIRST_YEAR, month, day)).toISOString().slice(0, 10);
const startOf = (quarter) => dayOf(3 * quarter, 1);
const endOf = (quarter) => dayOf(3 * quarter + 3, 0);
const isMidYear = (quarter) => quarter % 4 === 1;
const series = (kind, date, amounts) => ({ kind, date, every: 'quarter', amounts: amounts.map(cents) });

const events = [];
const counts = new Map();
function book(type, date, fields) {
  const prefix = [fields.group ?? fields.curve ?? fields.entity ?? fields.base, type].join('-');
  counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  events.push({ id: `${prefix}-${counts.get(prefix)}`.toLowerCase().replaceAll(' ', '-'), type, date, ...fields });
}

function cash(type, date, { group }, amount, more) {
  book(type, date, { group, amount: cents(amount), ...more });
}

/** The spot rate at the start of a quarter. */
function spotRate(currency, quarter, years) {
  const slope = 0.5 - quarter * 0.11;
  return (LEVELS[quarter] + SPREADS[currency] + slope * Math.exp(-years / 3) + 0.2 * (1 - Math.exp(-years / 12))) / 100;
}

const discount = (currency, quarter, ahead) => (1 + spotRate(currency, quarter, ahead / 4)) ** (-ahead / 4);

function marketData() {
  for (const [entity, currency] of Object.entries(ENTITIES))
    book('entity-configured', startOf(0), { entity, currency });
  for (const quarter of range(0, QUARTERS + 1)) {
    const date = quarter === 0 ? startOf(0) : endOf(quarter - 1);
    book('fx-rate', date, { base: 'USD', quote: 'EUR', rate: String(EUROS_A_DOLLAR[quarter]) });
    for (const currency of Object.keys(SPREADS)) {
      const spot = TERMS.map((term) => ({ term: String(term), rate: spotRate(currency, quarter, term).toFixed(5) }));
      book('rate-update', date, { curve: `${currency} discount`, spot });
    }
  }
}

function open({ start, terms }, model, policy) {
  book('group-opened', startOf(start), { ...terms, model, policy });
}

/** Notes how far a group's amount strays from its estimate. A quota share goes the way of the groups that it covers. */
function strayed(plan, key, amount, factor) {
  (plan.strays ??= {})[key] = { amount, factor };
  const covered = plan.covered?.map(({ strays }) => strays[key]) ?? [];
  const total = sum(covered.map((each) => each.amount));
  return total > 0 ? sum(covered.map((each) => each.amount * each.factor)) / total : factor;
}

/** Claims and expenses near their estimates, the return on the assets, and a review of the claims each June. */
function liveOn(plan, { premiums = [], claims, expenses, assets, review }) {
  const { start, terms } = plan;
  let held = assets;
  for (const quarter of range(start, QUARTERS)) {
    const [at, date] = [quarter - start, endOf(quarter)];
    const due = premiums[at] ?? 0;
    const [premium, claim] = [due * strayed(plan, `premium ${at}`, due, about(0.01)), claims[at] * about(review * 2)];
    if (premium > 0) cash('premium', startOf(quarter), terms, premium);
    cash('claim', date, terms, claim);
    if (terms.side !== 'held') {
      const income = (Math.max(0, held) * (spotRate(terms.currency, start, 10) + 0.005)) / 4;
      cash('expense', date, terms, expenses[at] * about(0.05));
      if (income > 0) cash('investment-income', date, terms, income);
      held += premium + income - claim - expenses[at];
    }
    if (!isMidYear(quarter)) continue;
    const factor = strayed(plan, `review ${at}`, claims[at], about(review) - review / 4);
    claims = claims.map((amount) => amount * factor);
    const flows = [series('claim', endOf(quarter + 1), claims.slice(at + 1))];
    book('assumption-change', date, { group: terms.group, flows, memo: 'Annual review of experience' });
  }
}

function sell({ start, terms }, flows, acquisition) {
  const date = startOf(start);
  const costs = terms.side === 'held' ? [] : [{ kind: 'acquisition', date, amount: cents(acquisition) }];
  book('new-business', date, { group: terms.group, flows: [...flows, ...costs] });
  if (costs.length > 0) cash('acquisition', date, terms, acquisition, { memo: 'Commission and underwriting' });
}

function protection(plan) {
  const { start, terms, premium, ratio, cost, years } = plan;
  const inForce = range(0, years * 4).map((at) => 0.985 ** at);
  const premiums = inForce.map((share) => premium * share);
  const claims = inForce.map((share, at) => premium * share * ratio * cost * (0.85 + (0.4 * at) / inForce.length));
  const expenses = premiums.map((amount) => amount * 0.07);
  open(plan, 'gmm', { riskAdjustmentRatio: '0.05', oci: true, experience: 'each-close' });
  const flows = [
    series('premium', startOf(start), premiums),
    series('claim', endOf(start), claims),
    ...(terms.side === 'held' ? [] : [series('expense', endOf(start), expenses)]),
    series('coverage-units', endOf(start), premiums),
  ];
  sell(plan, flows, premium * years * 0.2);
  liveOn(plan, { premiums, claims, expenses, assets: 0, review: 0.04 });
}

function annuities(plan) {
  const { start, terms, premium, ratio, cost, years } = plan;
  const alive = range(0, years * 4).map((at) => 1 - (at / (years * 4)) ** 1.8);
  const price = sum(alive.map((share, at) => share * discount(terms.currency, start, at + 1)));
  const claims = alive.map((share) => (share * premium * ratio * Math.sqrt(cost)) / price);
  const expenses = claims.map((amount) => amount * 0.02);
  open(plan, 'gmm', { riskAdjustmentRatio: '0.025', oci: true, experience: 'each-close' });
  const flows = [
    { kind: 'premium', date: startOf(start), amount: cents(premium) },
    series('claim', endOf(start), claims),
    series('expense', endOf(start), expenses),
    series('coverage-units', endOf(start), claims),
  ];
  sell(plan, flows, premium * 0.02);
  cash('premium', startOf(start), terms, premium, { memo: 'Single premiums' });
  liveOn(plan, { claims, expenses, assets: premium * 0.98, review: 0.012 });
}

const LEAVING = 0.02;

/** What a fund pays out in each quarter to its maturity, if it earns the forward rates less the fee. */
function payouts({ terms, start, years, fee }, fund, quarter) {
  const left = start + years * 4 - quarter;
  return range(1, left + 1).map((ahead) => {
    const staying = (1 - fee) ** ahead * (1 - LEAVING) ** (ahead - 1);
    return ((fund * staying) / discount(terms.currency, quarter, ahead)) * (ahead === left ? 1 : LEAVING);
  });
}

function savings(plan) {
  const { start, terms, premium, cost, fee, years } = plan;
  const units = range(0, years * 4).map((at) => premium * (1 - LEAVING) ** at);
  const [claims, expenses] = [0.0003, 0.0007].map((rate) => units.map((each) => each * rate * cost ** 4.5));
  open(plan, 'vfa', { riskAdjustmentRatio: '0.003', experience: 'each-close' });
  const flows = [
    { kind: 'premium', date: startOf(start), amount: cents(premium) },
    series('investment-component', endOf(start), payouts(plan, premium, start)),
    series('claim', endOf(start), claims),
    series('expense', endOf(start), expenses),
    series('coverage-units', endOf(start), units),
  ];
  sell(plan, flows, premium * 0.02);
  cash('premium', startOf(start), terms, premium, { memo: 'Single premiums' });
  let fund = premium;
  for (const quarter of range(start, QUARTERS)) {
    const [at, date] = [quarter - start, endOf(quarter)];
    const earned = fund * (0.011 + 0.014 * Math.sin(quarter * 1.9));
    const leaving = payouts(plan, fund, quarter)[0];
    fund = (fund + earned) * (1 - fee) - leaving;
    cash('underlying-return', date, terms, earned);
    cash('investment-income', date, terms, earned);
    cash('claim', date, terms, leaving + claims[at] * about(0.2), { investmentComponent: cents(leaving) });
    cash('expense', date, terms, expenses[at] * about(0.05));
    const revalued = [series('investment-component', endOf(quarter + 1), payouts(plan, fund, quarter + 1))];
    book('assumption-change', date, { group: terms.group, basis: 'financial', flows: revalued, memo: 'Fund values' });
  }
}

function nonLife(plan) {
  const { start, terms, premium, ratio, cost, pace } = plan;
  const isIssued = terms.side !== 'held';
  const level = (kind, date, amount) => series(kind, date, Array(4).fill(amount));
  open(plan, 'paa', isIssued ? { riskAdjustmentRatio: '0.04' } : {});
  const flows = [
    level('premium', startOf(start), premium),
    level('claim', endOf(start), premium * ratio * cost),
    ...(isIssued ? [level('expense', endOf(start), premium * 0.08)] : []),
    level('coverage-units', endOf(start), 1),
  ];
  sell(plan, flows, premium * 4 * 0.11);
  const reserve = { group: terms.group, reserve: `Accident year ${terms.cohort}` };
  let outstanding = 0;
  for (const quarter of range(start, QUARTERS)) {
    const [date, isCovered] = [endOf(quarter), quarter < start + 4];
    if (isCovered) cash('premium', startOf(quarter), terms, premium);
    if (isCovered && isIssued) cash('expense', date, terms, premium * 0.08 * about(0.05));
    if (outstanding > 0) cash('claim-payment', date, terms, outstanding * pace, reserve);
    if (outstanding > 0 && isIssued) cash('investment-income', date, terms, outstanding * 0.009);
    outstanding = outstanding * (1 - pace) * about(0.04) + (isCovered ? premium * ratio * cost * about(0.14) : 0);
    const payments = range(0, 12).map((at) => ({
      date: endOf(quarter + 1 + at),
      amount: cents(outstanding * (1 - pace) ** at * (at === 11 ? 1 : pace)),
    }));
    book('claim-reserve', date, { ...reserve, payments, riskAdjustment: cents(outstanding * 0.04) });
  }
}

/** A portfolio's groups of one year, and the quota share that covers them. */
function writeCohort(portfolio, year) {
  const { entity, name, write, ceded, currency = ENTITIES[entity] } = portfolio;
  const [start, cohort] = [year * 4, String(FIRST_YEAR + year)];
  const shared = { entity, cohort, currency, curve: `${currency} discount` };
  const plans = Object.entries(CHANNELS).flatMap(([channel, weight]) =>
    Object.entries(PROFITABILITY).map(([profitability, { letter, share, cost }]) => ({
      ...portfolio,
      start,
      cost: cost * about(0.02),
      premium: portfolio.premium * weight * share * 1.06 ** year * about(0.15),
      terms: { ...shared, group: `${name} ${cohort} ${channel} ${letter}`, portfolio: name, profitability },
    })),
  );
  plans.forEach(write);
  if (!ceded) return;
  const covers = plans.map(({ terms }) => ({ group: terms.group, share: String(ceded) }));
  const terms = { ...shared, group: `${name} quota share ${cohort}`, portfolio: `${name} quota share` };
  const premium = sum(plans.map((plan) => plan.premium)) * ceded * 0.75;
  write({ ...portfolio, start, premium, cost: 1.3, covered: plans, terms: { ...terms, side: 'held', covers } });
}

marketData();
for (const year of range(0, QUARTERS / 4)) for (const portfolio of PORTFOLIOS) writeCohort(portfolio, year);
// In a file, a close that names no group closes them all.
for (const date of range(0, QUARTERS - 1).map(endOf)) events.push({ id: `close-${date}`, type: 'period-close', date });

events.sort((first, second) => first.date.localeCompare(second.date));
console.log(events.map((event) => JSON.stringify(event)).join('\n'));
