import { addDays, type IsoDate } from '@ledger17/kernel';
import type { EventOf, EventType, GroupTerms } from '../events/event';
import { type Close, type Fact, type GroupDetail, isOfType, isPending, type Movement } from '../group/state';
import type { ClosingOrder } from './order';
import { EMPTY_POSITION, type Position, type Reserve } from './record';

/** A reversed estimate never counts. A reversed payment counts until the period of its reversal, like other cash. */
function withoutCancelled(facts: Fact[], reversed: Set<string>): Fact[] {
  const present = new Set(facts.map(({ event }) => event.id));
  const undone = new Set(facts.flatMap(({ event }) => (event.type === 'reversal' ? [event.reverses] : [])));
  return facts.filter(({ event }) => {
    if (event.type === 'reversal') return !present.has(event.reverses);
    return !(event.type === 'claim-payment' ? undone : reversed).has(event.id);
  });
}

/** What one close measures: the events and the cash after its base, in an order that owes nothing to their arrival. */
export class Period {
  readonly opening: Position;
  /** The last day before the period. The first period has none. */
  readonly after: IsoDate | undefined;
  readonly facts: Fact[];
  readonly movements: Movement[];

  constructor(
    readonly terms: GroupTerms,
    private readonly detail: GroupDetail,
    readonly base: Close | undefined,
    readonly through: IsoDate,
    inClosingOrder: ClosingOrder,
  ) {
    this.opening = base?.close.position ?? EMPTY_POSITION;
    this.after = base?.effective;
    const due = detail.inputs.filter((fact) => isPending(fact, base) && fact.effective <= through);
    this.facts = withoutCancelled(due, detail.reversed).sort(inClosingOrder);
    this.movements = [...detail.movements.values()].filter(({ date }) => date > (this.after ?? '') && date <= through);
  }

  events<Type extends EventType>(...types: Type[]): EventOf<Type>[] {
    return this.facts.filter((fact) => isOfType(fact, ...types)).map((fact) => fact.event as EventOf<Type>);
  }

  postingDate(date: IsoDate): IsoDate {
    return firstOpenDay(date, this.after);
  }

  /** Reserves that earlier closes settled, in their last state. */
  settledReserves(): Map<string, Reserve> {
    const { closes, restatements } = this.detail;
    const { restated = [], version: restatedAt = 0 } = restatements?.at(-1) ?? {};
    const all = [...restated, ...closes.filter(({ version }) => version > restatedAt)];
    const earlier = all.filter((close) => close.version <= (this.base?.version ?? 0));
    return new Map(earlier.flatMap(({ close }) => close.settled.map((reserve) => [reserve.reserve, reserve])));
  }
}

/** The date itself, or the first open day if it lies in a closed period. */
export function firstOpenDay(date: IsoDate, closedThrough: IsoDate | undefined): IsoDate {
  return closedThrough !== undefined && date <= closedThrough ? addDays(closedThrough, 1) : date;
}
