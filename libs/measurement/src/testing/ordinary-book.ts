import { addDays, minorUnits, unique } from '@ledger17/kernel';
import { monthEnd, type RawEvent, Script, underEdition } from './book';
import { dueOn, writeCash, writeClaims } from './ordinary-cash';
import { asFlows } from './ordinary-estimate';
import { type Feature, History, LAST_DAY, MONTHS, type Setting } from './ordinary-history';
import { ordinaryPolicy, type Policies } from './ordinary-policy';
import { quotaShare } from './ordinary-treaty';
import { Dice } from './random-book';

export interface OrdinaryOptions {
  /** Keeps the names and ids of several books in one ledger apart. */
  prefix?: string;
  /** With 1, the book has nothing that only edition 2 accepts, and is measured under edition 1. */
  edition?: number;
  model?: 'gmm' | 'paa' | 'vfa';
  side?: 'issued' | 'held';
  currency?: string;
  interim?: 'period-to-period' | 'year-to-date';
  /** It changes no other event. With `irregular`, closes fall on any day, and on each year end. */
  monthsBetweenCloses?: number | 'irregular';
  /** Policies to use whatever the dice say. */
  policy?: Policies;
  /** Adds a quota share, if the group is of contracts issued. */
  treaty?: boolean;
  without?: Feature[];
  /** Books one of the pieces of business alone. */
  onlyPiece?: number;
}

export const YEAR_ENDS = [12, 24, 36].map(monthEnd);

function termsOf(dice: Dice, options: OrdinaryOptions) {
  const drawn = {
    model: dice.pick(options.side === 'held' ? ['gmm', 'paa'] : ['gmm', 'gmm', 'paa', 'paa', 'vfa']),
    side: dice.pick(['issued', 'issued', 'held']),
    currency: dice.pick(['EUR', 'EUR', 'JPY', 'KWD']),
  };
  const model = options.model ?? drawn.model;
  const policy = ordinaryPolicy(dice, model, options.edition ?? 2, options.prefix);
  if (options.without?.includes('settledGaps')) delete policy.experience;
  return {
    model,
    side: options.side ?? (model === 'vfa' ? 'issued' : drawn.side),
    currency: options.currency ?? drawn.currency,
    policy: { ...policy, ...options.policy },
  };
}

function writeCurves({ dice, script, has }: Setting, prefix: string) {
  for (let month = -1; month < MONTHS; month += dice.whole(2, 9)) {
    const level = dice.between(-0.01, 0.06);
    for (const curve of [`${prefix}c`, `${prefix}other`]) {
      const rate = () => (has('finance') ? (level + dice.between(0, 0.01)).toFixed(4) : '0');
      script.add('rate-update', monthEnd(month), { curve, spot: ['1', '3'].map((term) => ({ term, rate: rate() })) });
    }
  }
}

function closeDates(dice: Dice, step: number | 'irregular') {
  if (step !== 'irregular') return Array.from({ length: MONTHS / step }, (_, at) => monthEnd((at + 1) * step));
  return unique([...YEAR_ENDS, ...Array.from({ length: 6 }, () => addDays(monthEnd(0), dice.whole(1, 800)))]).sort();
}

/** Some cash is sent twice, and reversed. */
function writeMistakes({ dice, script }: Setting) {
  for (const { type, date, amount } of script.events.filter((event) =>
    ['premium', 'acquisition'].includes(event.type),
  )) {
    if (!dice.chance(0.04) || date > monthEnd(30)) continue;
    const reverses = script.cash(type, date, amount as string).events.at(-1)!.id;
    script.add('reversal', addDays(date, dice.whole(0, 100)), { reverses });
  }
}

/** Each event arrives in its own period, or if it may be late, now and then in the next. */
function inOrderOfArrival({ dice, script, has }: Setting, closes: string[], group: string) {
  const reversed = script.events.map(({ reverses }) => reverses);
  // A derecognition cannot come before the first business, nor before the estimates whose flows it lists.
  const first = script.events.find(({ type }) => type === 'new-business');
  const listsFlows = script.events.some(({ type, flows }) => type === 'derecognition' && flows);
  const mustBeOnTime = (event: RawEvent) =>
    event === first || reversed.includes(event.id) || (listsFlows && ('flows' in event || 'share' in event));
  const periodOf = (event: RawEvent) => {
    if (!('group' in event) || event.type === 'group-opened') return 0;
    const isLate = dice.chance(0.06) && has('corrections') && !mustBeOnTime(event);
    return Math.min(closes.findIndex((close) => event.date <= close) + Number(isLate), closes.length - 1);
  };
  const periods = script.events.map(periodOf);
  return closes.flatMap((date, period): RawEvent[] => [
    ...script.events.filter((_, at) => periods[at] === period),
    { id: `${group}-close-${date}`, type: 'period-close', date, group },
  ]);
}

/** A year's business as an insurer would send it, from its first piece until nothing is left to earn or to pay. */
export function ordinaryBook(seed: number, options: OrdinaryOptions = {}) {
  const { prefix = '', edition = 2, without = [], onlyPiece } = options;
  const [dice, script, group] = [new Dice(seed), new Script(prefix), `${prefix}g`];
  const terms = termsOf(dice, options);
  const drawn = {
    interim: dice.pick(['period-to-period', 'year-to-date']),
    step: dice.pick([1, 3, 3, 6, 6, 12, 12, 'irregular'] as const),
  };
  const interim = options.interim ?? drawn.interim;
  const setting: Setting = {
    dice,
    script,
    terms,
    digits: minorUnits(terms.currency),
    isLatest: edition > 1,
    listsFlowsThatLeave: terms.model !== 'paa' && !options.treaty,
    has: (feature) => !without.includes(feature),
    keeps: ({ piece }) => piece === (onlyPiece ?? piece),
  };
  script.add('entity-configured', '2020-01-01', { entity: `${prefix}e`, interim }).open(terms, '2020-12-01');
  writeCurves(setting, prefix);
  const history = new History(setting);
  writeCash(setting, history);
  writeClaims(setting, history);

  const bills = [...history.bills(), ...history.refunds].filter(setting.keeps);
  /** The true balances, given the group's cash among some events. */
  const amountsDue = (date: string, events: RawEvent[]) => {
    const own = events.filter((event) => event.group === group);
    return Object.fromEntries(
      ['premium', 'acquisition'].map((kind) => [kind, dueOn(date, kind, bills, own).toFixed()]),
    );
  };
  if (setting.isLatest && setting.has('statements')) {
    for (const date of [monthEnd(dice.whole(3, 24)), addDays(monthEnd(3), dice.whole(0, 600))]) {
      if (dice.chance()) script.add('amounts-due', date, amountsDue(date, script.events));
    }
  }
  if (setting.isLatest && setting.has('settledGaps'))
    script.add('amounts-due', LAST_DAY, { premium: 0, acquisition: 0 });
  if (setting.has('corrections')) writeMistakes(setting);

  const hasTreaty = options.treaty && terms.side === 'issued';
  const treaty = hasTreaty ? quotaShare(dice, terms.currency, edition, prefix) : undefined;
  if (without.includes('settledGaps')) delete treaty?.terms.policy.experience;
  const closes = closeDates(dice, options.monthsBetweenCloses ?? drawn.step);
  const all = inOrderOfArrival(setting, closes, group).flatMap((event) => [event, ...(treaty?.cede(event) ?? [])]);
  return {
    events: JSON.parse(JSON.stringify(edition > 1 ? all : underEdition(all, edition))) as RawEvent[],
    closes,
    terms,
    group,
    groups: treaty ? [group, treaty.group] : [group],
    interim,
    treaty,
    pieces: history.pieces,
    amountsDue,
    /** The flows after a date, as the events up to it have left them. */
    estimateOn(date: string) {
      const rows = history.estimates.findLast((estimate) => estimate.date <= date)?.rows ?? [];
      return asFlows(rows.filter((row) => row.date > date && setting.keeps(row)));
    },
  };
}

export type OrdinaryBook = ReturnType<typeof ordinaryBook>;
