import {
  addMonths,
  dateAt,
  type Decimal,
  earlierOf,
  endOfMonth,
  type IsoDate,
  ONE,
  Problem,
  ZERO,
} from '@ledger17/kernel';
import type { EventOf } from '../events/event';
import type { FlowKind } from '../events/flows';
import { type Estimate, type Layer, scaledBy } from '../valuation/estimate';
import { type RowsByKind, rowsAfter } from '../valuation/rows';
import { checkIsSeparate } from './named-business';

/** Only a what-if has `scenario`: it is no new estimate, so it settles no gap and warns of nothing. */
export type Revising = EventOf<'assumption-change' | 'derecognition'> & { scenario?: true };

export interface Timing {
  /** It is about the flows after this date. */
  on: IsoDate;
  /** The kinds whose old rows stand until the end of that month. */
  keptThisMonth: FlowKind[];
}

interface Span {
  after: IsoDate | undefined;
  through: IsoDate;
}

export type TakesEffect = (event: Revising, period: Span) => Timing;

/** One change to the flows after a date. Whatever its estimates hold up to that date means nothing. */
export interface Revision {
  event: Revising;
  on: IsoDate;
  /** The kinds of flow that it replaced. */
  kinds: FlowKind[];
  /** The flows that it touched and what it put in their place, so that its cost owes nothing to the rest. */
  before: Estimate;
  after: Estimate;
}

export interface RevisionContext {
  period: Span;
  takesEffect: TakesEffect;
  /** When the group's business was recognised: the first date, and those of this period. */
  recognitions: IsoDate[];
  rowsOf(id: string): RowsByKind;
  isNewBusiness(id: string): boolean;
  warn(code: string, detail: string): void;
}

export function isFinancial({ event }: Revision): boolean {
  return event.type === 'assumption-change' && event.basis === 'financial';
}

export function catchesUp({ event }: Revision): boolean {
  return event.type === 'assumption-change' && event.catchUp === true;
}

/** A derecognition may name the one `new-business` that it takes a share of. */
export function isAbout(event: Revising, business: string): boolean {
  return event.type !== 'derecognition' || (event.business ?? business) === business;
}

export function warnOfPastRows(id: string, on: IsoDate, context: Pick<RevisionContext, 'rowsOf' | 'warn'>): void {
  if (Object.values(context.rowsOf(id)).some((rows) => rows.some((row) => row.date <= on))) {
    context.warn('past-rows-ignored', `The rows of "${id}" up to ${on} are ignored.`);
  }
}

/** A revision while it is being applied. */
interface Applying extends RevisionContext, Timing {
  event: Revising;
  layers: readonly Layer[];
}

function listedKinds(applying: Applying): FlowKind[] {
  const { event, on } = applying;
  if (!event.scenario) warnOfPastRows(event.id, on, applying);
  return Object.keys(applying.rowsOf(event.id)) as FlowKind[];
}

/** A late change cannot be applied to flows that a later one gave for its business and newer business together. */
function separableKinds(context: Applying): FlowKind[] {
  const { event, layers } = context;
  const mixed = layers.filter((layer) => layer.first <= event.date && layer.last > event.date);
  return listedKinds(context).filter((kind) => {
    const later = mixed.find((layer) => layer.kinds.includes(kind));
    if (later)
      context.warn('superseded', `The ${kind} flows of "${event.id}" are ignored: "${later.source}" is newer.`);
    return !later;
  });
}

/** When the first and the last of the business that an event is about was recognised. */
function spanOf({ event, layers, recognitions }: Applying): Omit<Layer, 'kinds'> {
  let [first, last] = [event.date, ''];
  for (const date of [...recognitions, ...layers.map((layer) => layer.last)]) {
    if (date < first) first = date;
    if (date > last && date <= event.date) last = date;
  }
  return { source: event.id, first, last };
}

interface Edit {
  kinds: FlowKind[];
  untouched: Layer[];
  removed: Layer[];
  added: Layer[];
}

function standingThisMonth(removed: Layer[], { on, keptThisMonth }: Timing): Layer[] {
  return removed.flatMap((layer) => {
    const kinds = layer.kinds.filter((kind) => keptThisMonth.includes(kind));
    return kinds.length > 0
      ? [{ ...layer, kinds, until: earlierOf(layer.until ?? endOfMonth(on), endOfMonth(on)) }]
      : [];
  });
}

function replaceKinds(applying: Applying): Edit {
  const { event, layers } = applying;
  const kinds = separableKinds(applying);
  const isListed = (kind: FlowKind): boolean => kinds.includes(kind);
  const [untouched, removed]: [Layer[], Layer[]] = [[], []];
  for (const layer of layers) {
    const isReplaced = layer.last <= event.date && layer.kinds.some(isListed);
    const rest = isReplaced ? { ...layer, kinds: layer.kinds.filter((kind) => !isListed(kind)) } : layer;
    if (isReplaced) removed.push({ ...layer, kinds: layer.kinds.filter(isListed) });
    if (rest.kinds.length > 0) untouched.push(rest);
  }
  return {
    kinds,
    untouched,
    removed,
    added: [...standingThisMonth(removed, applying), { ...spanOf(applying), kinds }],
  };
}

function editFor(applying: Applying): Edit {
  const { event, layers } = applying;
  if (event.type === 'assumption-change') return replaceKinds(applying);
  if (event.share === undefined) {
    const leaving = { ...spanOf(applying), kinds: listedKinds(applying), factor: '-1' };
    return { kinds: [], untouched: [...layers], removed: [], added: [leaving] };
  }
  if (event.business !== undefined) checkIsSeparate(applying, event.business);
  const isShared = (layer: Layer): boolean => layer.first <= event.date && isAbout(event, layer.source);
  const removed = layers.filter(isShared);
  const added = scaledBy(removed, ONE.minus(event.share));
  return { kinds: [], untouched: layers.filter((layer) => !isShared(layer)), removed, added };
}

function tooMuchDerecognised({ id }: Revising): Problem {
  const detail = `"${id}" removes more coverage units than the group has left. Reverse it and send it again.`;
  return new Problem('too-much-derecognised', detail, { field: 'date' });
}

/** A run that starts later than it should takes the months in between out of the period. */
function warnIfEmptied({ event, on, kinds, before, after }: Revision, { period, warn }: RevisionContext): void {
  const monthEnd = endOfMonth(on);
  if (monthEnd >= period.through) return;
  const emptied = kinds.filter((kind) => {
    const starts = rowsAfter(after.rows(kind), monthEnd).map(({ from }) => from);
    const first = starts.reduce((earliest, tick) => Math.min(earliest, tick), Infinity);
    const emptyThrough = first === Infinity ? period.through : earlierOf(monthEndBefore(first), period.through);
    const isEmpty = (estimate: Estimate): boolean => estimate.between(kind, monthEnd, emptyThrough).isZero();
    return emptyThrough > monthEnd && isEmpty(after) && !isEmpty(before);
  });
  if (emptied.length === 0) return;
  warn(
    'period-emptied',
    `"${event.id}" takes effect on ${on}, and has no ${emptied.join(' or ')} rows for months of this period that had some. If it is meant from a later date, give it that date.`,
  );
}

function monthEndBefore(tick: number): IsoDate {
  return endOfMonth(addMonths(dateAt(tick), -1));
}

/** Applies the period's changes one after another, each to the business recognised by its date. */
export function revise(
  expected: Estimate,
  events: Revising[],
  context: RevisionContext,
): { revisions: Revision[]; revised: Estimate } {
  const unitsOf = (estimate: Estimate): Decimal => estimate.total('coverage-units', context.period.through);
  const revisions: Revision[] = [];
  let [revised, units] = [expected, events.length > 0 ? unitsOf(expected) : ZERO];
  for (const event of events) {
    if (!context.recognitions.some((date) => date <= event.date)) {
      context.warn('no-business', `"${event.id}" is ignored: no business was recognised by ${event.date}.`);
      continue;
    }
    const timing = context.takesEffect(event, context.period);
    const { kinds, untouched, removed, added } = editFor({ ...context, ...timing, event, layers: revised.layers });
    const [before, after] = [expected.with(removed), expected.with(added)];
    units = units.plus(unitsOf(after)).minus(unitsOf(before));
    if (units.lt('-1e-9')) throw tooMuchDerecognised(event);
    const revision = { event, on: timing.on, kinds, before, after };
    warnIfEmptied(revision, context);
    revisions.push(revision);
    revised = expected.with([...untouched, ...added]);
  }
  return { revisions, revised };
}
