import { compareBytewise, type IsoDate, required, unique } from '@ledger17/kernel';
import type { CloseRecord, Reserve } from '../close/record';
import type { Cover, EventOf, EventType, GroupTerms, LedgerEvent } from '../events/event';
import type { Side } from '../journal/accounts';
import type { Entry, Line, Warning } from '../journal/entry';
import type { ImmediateStep } from '../journal/steps';
import type { Market } from '../market/market';
import type { Arithmetic } from '../valuation/curve';

export interface RestatedClose {
  version: number;
  close: CloseRecord;
}

/** An accepted event, with all that followed from it. */
export interface Fact<Event extends LedgerEvent = LedgerEvent> {
  event: Event;
  /** Its number within its stream, from 1. */
  version: number;
  /** The date that puts it in a period: the posting date if it posts at once, and otherwise its own. */
  effective: IsoDate;
  entries: Entry[];
  warnings: Warning[];
  close?: CloseRecord;
  /** The edition of the rules that the group has from here on. A group opened with no such record has edition 1. */
  rules?: number;
  /** The closes that stood at this point, measured again under the group's edition. Later closes go on from these. */
  restated?: RestatedClose[];
  /** Its place in the whole log. Until it is stored, this gives only its order among other facts. */
  position?: number;
}

export type FactOf<Type extends EventType> = Fact<EventOf<Type>>;

/** A close or an opening balance. */
export interface Close extends FactOf<'period-close' | 'opening-balance'> {
  close: CloseRecord;
}

/** The total of the lines that one immediate step posted to one account on one day. */
export interface Movement extends Line {
  date: IsoDate;
  step: ImmediateStep;
  /** Debits and credits are summed apart, so that a refund is seen. A mirror counts with the line that it cancels. */
  isDebit?: boolean;
}

/** All that a cash event needs, and so the same size whatever the group's age. */
export interface GroupHead {
  readonly terms: GroupTerms;
  readonly version: number;
  readonly sequence: number;
  readonly closedThrough?: IsoDate;
  /** The earliest close that has ever been reopened. */
  readonly reopenedFrom?: IsoDate;
  /** The edition of the rules. Without it, the first. */
  readonly rules?: number;
  /** Whether it has ever adopted an edition. */
  readonly isRestated?: boolean;
  /** A treaty's `cover-changed` events that have not been reversed, in their order of arrival. */
  readonly coverChanges?: readonly Pick<EventOf<'cover-changed'>, 'id' | 'date' | 'covers'>[];
}

/** What closes and corrections need. A store may leave out whatever the events at hand cannot reach. */
export interface GroupDetail {
  /** Closes that have not been reopened, oldest first. */
  closes: Close[];
  /** Events that a close reads one by one. */
  inputs: Fact[];
  movements: Map<string, Movement>;
  /** The ids of events that have been reversed. */
  reversed: Set<string>;
  /** The dates of new business, by event id. */
  recognitions: Map<string, IsoDate>;
  /** The facts that measured the closes again, oldest first. */
  restatements?: Fact[];
}

export interface GroupState {
  head: GroupHead;
  detail?: GroupDetail;
}

/** The rest of the ledger, as far as one group's decisions depend on it. */
export interface Surroundings {
  readonly market: Market;
  fact(id: string): Fact | undefined;
  group(name: string): GroupState | undefined;
  treatiesOver(name: string): GroupHead[];
  readonly arithmetic?: Arithmetic;
  /** The edition for a group that names none. By default, the latest. */
  readonly edition?: number;
}

export const CLOSE_INPUT_TYPES = [
  'new-business',
  'assumption-change',
  'derecognition',
  'claim-reserve',
  'claim-payment',
  'underlying-return',
  'risk-mitigation',
  'acquisition-impairment',
  'adjustment',
  'reversal',
  'amounts-due',
  'cover-changed',
] as const satisfies EventType[];

export function sideOf(terms: Pick<GroupTerms, 'side'>): Side {
  return terms.side ?? 'issued';
}

/** Every group that a treaty covers, or has covered at any time. */
export function coveredGroups({ terms, coverChanges = [] }: Pick<GroupHead, 'terms' | 'coverChanges'>): string[] {
  return unique([terms, ...coverChanges].flatMap(({ covers = [] }) => covers.map(({ group }) => group)));
}

/** A treaty's covers as its latest change by date has left them. */
export function latestCovers({ terms, coverChanges = [] }: GroupHead): Cover[] | undefined {
  return (coverChanges.toSorted((a, b) => compareBytewise(a.date, b.date)).at(-1) ?? terms).covers;
}

export function treatiesAmong(heads: readonly GroupHead[], covered: string): GroupHead[] {
  return heads.filter((head) => coveredGroups(head).includes(covered));
}

/** The reserves that were paid off or cleared in the closes that were last measured again. */
export function settledWhenRestated({ restatements }: GroupDetail): Reserve[] {
  return restatements?.at(-1)?.restated?.flatMap(({ close }) => close.settled) ?? [];
}

/** The closes as the next one must see them: each with its restated record, if it has one. */
export function measuredCloses({ closes, restatements }: GroupDetail): Close[] {
  const restated = restatements?.at(-1)?.restated;
  if (!restated) return closes;
  const records = new Map(restated.map(({ version, close }) => [version, close]));
  return closes.map((close) => ({ ...close, close: records.get(close.version) ?? close.close }));
}

export function isOfType<Type extends EventType>(fact: Fact, ...types: Type[]): fact is Fact & FactOf<Type> {
  return (types as EventType[]).includes(fact.event.type);
}

export function isClose(fact: Fact): fact is Close {
  return fact.close !== undefined;
}

export function emptyDetail(): GroupDetail {
  return { closes: [], inputs: [], movements: new Map(), reversed: new Set(), recognitions: new Map() };
}

export function copyDetail(detail: GroupDetail): GroupDetail {
  const { closes, inputs, movements, reversed, recognitions, restatements } = detail;
  return {
    restatements,
    closes: [...closes],
    inputs: [...inputs],
    movements: new Map(movements),
    reversed: new Set(reversed),
    recognitions: new Map(recognitions),
  };
}

export function movementKey({ date, step, account, isDebit }: Movement): string {
  return `${date} ${step} ${account} ${isDebit}`;
}

/** Whether an event is still to be used, if the books stood at `close`. A late one arrived after it. */
export function isPending(fact: Fact, close: Close | undefined): boolean {
  return close === undefined || fact.effective > close.effective || fact.version > close.version;
}

/** The group as it stood just before a close of it. Cash dated up to that close cannot have been posted after it. */
export function stateBefore({ head, detail }: GroupState, close: Close): GroupState & { detail: GroupDetail } {
  const { closes, inputs, restatements, ...rest } = required(detail, 'the detail of a group');
  const isEarlier = ({ version }: Fact): boolean => version < close.version;
  const earlier = closes.filter(isEarlier);
  return {
    head: { ...head, version: close.version - 1, closedThrough: earlier.at(-1)?.effective, rules: close.close.rules },
    detail: {
      ...rest,
      closes: earlier,
      inputs: inputs.filter(isEarlier),
      restatements: restatements?.filter(isEarlier),
    },
  };
}
