import { addDays, addMonths } from '@ledger17/kernel';
import {
  eachYear,
  END_1,
  END_2,
  END_3,
  opened,
  type RawEvent,
  row,
  Script,
  START,
  underEdition,
  UNITS,
  yearly,
} from './book';
import { cutOver } from './cut-over';
import { dollarRates, withTreaty } from './properties';
import { type BookOptions, Dice, randomBook } from './random-book';

// The books that pin an edition's results. Change none of them: add a family instead.

const CORRECTED = { corrections: true, transfers: true };

/** Adds to a random book what its generator leaves out, each just before the close of its period. */
function withRareEvents(seed: number, options: BookOptions) {
  const { events, terms, closes } = randomBook(seed, { ...CORRECTED, ...options });
  const [dice, script] = [new Dice(seed + 1), new Script()];
  const day = (months: number) => addDays(addMonths(START, dice.whole(0, months)), dice.whole(0, 27));
  const hasMargin = terms.model !== 'paa';
  const business = { flows: [eachYear('claim', dice.whole(100, 3000)), UNITS] };
  if (hasMargin) script.add('new-business', day(9), { ...business, fairValue: dice.whole(1000, 6000) });
  if (hasMargin && terms.side === 'held') script.sell(900, business.flows, { retroactive: true }, day(9));
  if (hasMargin) script.add('derecognition', day(20), { cause: 'extinguishment', flows: [eachYear('claim', 9)] });
  script.add('derecognition', day(20), { cause: 'extinguishment', share: '0.1' });
  if (!terms.policy.expenseAcquisition) {
    script.cash('acquisition', '2020-12-10', 80).cash('acquisition-impairment', '2020-12-20', 30);
  }
  const lines = [
    { account: 'cash', amount: 7 },
    { account: terms.side === 'held' ? 'held.lic.pv' : 'lic.pv', amount: -7 },
  ];
  script.add('adjustment', day(20), { reason: 'r', lines, selfReversing: dice.chance() });
  script.curve(day(20), '0.02').curve(dice.pick(closes.slice(0, 3)), '0.03');
  const rare = script.events.map((event) => ({ ...event, id: `rare-${event.id}` }));
  const arrival = (event: RawEvent) => closes.find((close) => close >= addDays(event.date, 3));
  return events.flatMap((event) => {
    if (event.type !== 'period-close') return [event];
    const again = [
      { ...event, id: `${event.id}-reopen`, type: 'period-reopen' },
      { ...event, id: `${event.id}-again` },
    ];
    const midMonth = { ...event, id: `${event.id}-early`, date: addDays(event.date, -12) };
    return [
      ...(dice.chance(0.2) ? [midMonth] : []),
      ...rare.filter((each) => arrival(each) === event.date),
      event,
      ...(dice.chance(0.1) ? again : []),
    ];
  });
}

function reinsured(seed: number) {
  const dice = new Dice(seed);
  const interim = dice.pick([undefined, 'year-to-date'] as const);
  const model = dice.pick(['gmm', 'paa', 'vfa'] as const);
  const { events, closes } = randomBook(seed, { ...CORRECTED, model, side: 'issued', currency: 'EUR', interim });
  const terms = { currency: dice.pick(['EUR', 'USD']), model: dice.pick(['gmm', 'paa']), policy: { oci: true } };
  const isSkipped = ({ type, group }: RawEvent) =>
    group === 'treaty' && ['assumption-change', 'period-close'].includes(type) && dice.chance(0.3);
  const both = withTreaty(events, dice.pick(['0.37', '1']), terms).filter((event) => !isSkipped(event));
  return [...dollarRates(dice, closes), ...both];
}

function loaded(seed: number) {
  const dice = new Dice(seed);
  const interim = dice.pick([undefined, undefined, 'year-to-date'] as const);
  const { events, closes, terms } = randomBook(seed, { ...CORRECTED, interim, currency: 'EUR' });
  const date = dice.pick(closes.filter((each) => each < END_2));
  const isCovered = terms.side === 'issued' && terms.model !== 'vfa' && dice.chance();
  const all = isCovered ? withTreaty(randomBook(seed, { currency: 'EUR' }).events, '0.5') : events;
  return cutOver(underEdition(all, 1), date, isCovered ? ['g', 'treaty'] : ['g']).loadedEvents;
}

function transition(seed: number) {
  const dice = new Dice(seed);
  const model = dice.pick(['gmm', 'gmm', 'vfa', 'paa']);
  const past = [row('premium', START, dice.whole(300, 900)), row('claim', END_1, 200), row('coverage-units', END_1, 1)];
  const items = model === 'vfa' ? { underlyingItems: 900, charges: 40 } : {};
  const margins = [{ fairValue: dice.whole(200, 900) }, { modified: { recognised: START, flows: past, ...items } }];
  const method = model === 'gmm' ? { ociMethod: dice.pick(['locked-in', 'effective-yield']) } : {};
  return opened({ model, policy: { oci: true, ...method } }, '0.03')
    .add('opening-balance', END_1, {
      flows: [yearly('claim', END_2, [200, 250]), yearly('coverage-units', END_2, [1, 1])],
      reserves: [{ reserve: 'r', incurred: START, payments: [{ date: END_3, amount: 90 }], riskAdjustment: 4 }],
      lockedIn: model === 'vfa' ? undefined : [{ date: START, spot: [{ term: 1, rate: '0.05' }] }],
      deferredAcquisition: 30,
      oci: 7,
      ...(model === 'paa' ? { unearned: dice.whole(200, 900) } : dice.pick(margins)),
    })
    .curve(END_2, '0.01')
    .close(END_2)
    .close(END_3).events;
}

/** One small book for each warning that the random ones seldom meet. */
function warned(seed: number) {
  const treaty = () => opened().open({ group: 't', side: 'held', covers: [{ group: 'g', share: '0.5' }] });
  const flows = [yearly('claim', END_2, [50, 50]), yearly('coverage-units', END_2, [1, 1])];
  const recognised = { first: START, last: '2021-07-01' };
  const load = (script: Script, fields: object, date = END_1) =>
    script.add('opening-balance', date, { flows, ...fields });
  const recovering = (...amounts: number[]) => ({
    group: 't',
    csm: 10,
    lossRecovery: amounts.map((amount) => ({ group: 'g', amount })),
  });
  const crediting = { oci: true, ociMethod: 'crediting-rate', creditingCurve: 'credited' };
  const scripts = [
    opened({ profitability: 'onerous' }, '3.5').sell(900, [UNITS]).close(END_1),
    opened({ policy: crediting }).curve(START, '0.02', 'credited').sell(900, flows).close(END_1).close(END_2),
    load(opened(), { flows: [], csm: 10 }).close(END_2),
    load(opened(), { csm: 10, recognised }).sell(90, [UNITS], {}, '2022-01-02').close(END_2),
    load(opened().add('entity-configured', START, { entity: 'e', interim: 'year-to-date' }), { csm: 1 }, '2021-06-30'),
    load(opened({ model: 'paa' }), { unearned: 200, recognised })
      .add('derecognition', '2021-03-01', { cause: 'transfer', share: '0.5', price: 9 })
      .add('assumption-change', '2021-03-01', { flows: [row('claim', END_3, 9)] })
      .close(END_2),
    load(load(treaty(), { lossComponent: 40 }), recovering(21, 5)).close(END_2, 'g', 't'),
    load(load(treaty(), { lossComponent: 40 }), recovering(20), '2021-06-30').close(END_2, 'g', 't'),
    opened({ model: 'vfa' }).cash('underlying-return', START, 5).close(END_1),
  ];
  return scripts[seed % scripts.length]!.events;
}

const random = (options: BookOptions) => (seed: number) => randomBook(seed, { ...CORRECTED, ...options }).events;

export const PINNED_BOOKS: Record<string, [count: number, eventsOf: (seed: number) => RawEvent[]]> = {
  'general model': [12, random({ model: 'gmm', side: 'issued' })],
  'premium allocation': [12, random({ model: 'paa', side: 'issued' })],
  'variable fee': [8, random({ model: 'vfa' })],
  'reinsurance held': [8, random({ side: 'held' })],
  'foreign currency': [6, random({ functional: 'USD' })],
  'year to date': [6, random({ interim: 'year-to-date', functional: 'JPY' })],
  'rare events': [16, (seed) => withRareEvents(seed, seed % 4 ? {} : { interim: 'year-to-date', functional: 'CHF' })],
  'loss recovery': [14, reinsured],
  'loaded in mid-life': [12, loaded],
  transition: [12, transition],
  warnings: [9, warned],
};
