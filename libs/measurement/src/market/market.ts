import { dec, type Decimal, type IsoDate, ONE, Problem, sumOf, ticksOf, unique } from '@ledger17/kernel';
import { type EventOf, fxPair, type ReferenceEvent, streamOf } from '../events/event';

export type RateUpdate = EventOf<'rate-update'>;

export interface EntitySettings {
  yearEnd: string;
  interim: 'period-to-period' | 'year-to-date';
  translation: 'closing' | 'average';
}

export interface PlacedEvent {
  event: ReferenceEvent;
  /** Its position in the log. An event that is not stored has none, and is known at every position. */
  position?: number;
}

/** Curves, exchange rates and entities' settings: all that groups share. Adding to it gives a new one. */
export class Market {
  static readonly EMPTY = new Market(new Map(), Infinity);

  private constructor(
    /** Each stream in order of date, then of arrival, so that a correction stands after what it replaces. */
    private readonly streams: ReadonlyMap<string, readonly PlacedEvent[]>,
    private readonly horizon: number,
  ) {}

  with(events: readonly PlacedEvent[]): Market {
    if (events.length === 0) return this;
    const streams = new Map(this.streams);
    const copies = new Map<string, PlacedEvent[]>();
    for (const placed of events) {
      const name = streamOf(placed.event);
      const stream = copies.get(name) ?? [...(streams.get(name) ?? [])];
      stream.splice(stream.findLastIndex(({ event }) => event.date <= placed.event.date) + 1, 0, placed);
      copies.set(name, stream);
      streams.set(name, stream);
    }
    return new Market(streams, this.horizon);
  }

  /** The market as it was known when the event at `position` arrived. */
  knownAt(position: number): Market {
    return new Market(this.streams, position);
  }

  findCurve(name: string, date: IsoDate): RateUpdate | undefined {
    return this.latest<'rate-update'>(`curve:${name}`, (event) => event.date <= date);
  }

  curveInForce(name: string, date: IsoDate): RateUpdate {
    const curve = this.findCurve(name, date);
    if (curve) return curve;
    throw new Problem('missing-curve', `No curve "${name}" is in force on ${date}. Send a rate-update first.`, {
      field: 'date',
    });
  }

  /** The curve that a close recorded, even if it has been corrected since. */
  recordedCurve(name: string, id: string): RateUpdate | undefined {
    return this.latest<'rate-update'>(`curve:${name}`, (event) => event.id === id);
  }

  /** Units of `to` for one of `from`, from the latest quote of the pair either way round. */
  exchangeRate(from: string, to: string, date: IsoDate): { rate: Decimal; source?: string; quoted?: IsoDate } {
    if (from === to) return { rate: ONE };
    const quote = this.latest<'fx-rate'>(`fx:${fxPair(from, to)}`, (event) => event.date <= date);
    if (quote)
      return {
        rate: quote.base === from ? dec(quote.rate) : ONE.div(quote.rate),
        source: quote.id,
        quoted: quote.date,
      };
    throw new Problem('missing-rate', `No ${from}/${to} rate is in force on ${date}. Send an fx-rate first.`, {
      field: 'date',
    });
  }

  /** The dates for which a pair has a quote, in order. */
  quoteDates(first: string, second: string): IsoDate[] {
    const quotes = this.streams.get(`fx:${fxPair(first, second)}`) ?? [];
    return unique(quotes.filter(({ position = 0 }) => position <= this.horizon).map(({ event }) => event.date));
  }

  /** The rates in force from one date to another, each weighted by its time. Time before the first quote does not count. */
  averageRate(from: string, to: string, start: IsoDate, end: IsoDate): Decimal {
    const quoted = this.quoteDates(from, to).filter((date) => date <= end);
    const changes = [
      ...(quoted.some((date) => date <= start) ? [start] : []),
      ...quoted.filter((date) => date > start),
    ];
    const time = ticksOf(end) - ticksOf(changes[0] ?? end);
    if (time <= 0) return this.exchangeRate(from, to, end).rate;
    const weighted = changes.map((date, at) =>
      this.exchangeRate(from, to, date).rate.times(ticksOf(changes[at + 1] ?? end) - ticksOf(date)),
    );
    return sumOf(weighted, (part) => part).div(time);
  }

  /** It holds for all dates, as every line of an entity must be in the same functional currency. */
  functionalCurrency(entity: string): string | undefined {
    return this.setting(entity, 'currency');
  }

  settings(entity: string, date: IsoDate): EntitySettings {
    return {
      yearEnd: this.setting(entity, 'yearEnd', date) ?? '12-31',
      interim: this.setting(entity, 'interim', date) ?? 'period-to-period',
      translation: this.setting(entity, 'translation', date) ?? 'closing',
    };
  }

  signedOffThrough(entity: string): IsoDate | undefined {
    return this.latest<'period-sign-off'>(`entity:${entity}`, (event) => event.type === 'period-sign-off')?.date;
  }

  private setting<Key extends 'currency' | keyof EntitySettings>(
    entity: string,
    key: Key,
    date?: IsoDate,
  ): EventOf<'entity-configured'>[Key] | undefined {
    return this.latest<'entity-configured'>(
      `entity:${entity}`,
      (event) => event[key] !== undefined && (date === undefined || event.date <= date),
    )?.[key];
  }

  private latest<Type extends ReferenceEvent['type']>(
    stream: string,
    matches: (event: EventOf<Type>) => boolean,
  ): EventOf<Type> | undefined {
    const found = this.streams
      .get(stream)
      ?.findLast(({ event, position = 0 }) => position <= this.horizon && matches(event as EventOf<Type>));
    return found?.event as EventOf<Type> | undefined;
  }
}
