import { Book, type RawEvent } from './book';
import { handOver } from './mid-life';

const isSetting = (event: RawEvent) => !('group' in event) || event.type === 'group-opened';

/** Tells the events that the closes on `date` have used from those that a ledger which starts there would be sent. */
function divide(events: RawEvent[], date: string) {
  const closedAt = events.findLastIndex((event) => event.type === 'period-close' && event.date === date);
  const past = new Set(events.filter((event, at) => at <= closedAt && event.date <= date).map(({ id }) => id));
  const isPast = (event: RawEvent) => past.has((event.reverses ?? event.id) as string);
  const lastRecognised = events
    .filter((event) => event.type === 'new-business' && isPast(event))
    .reduce((last, event) => (event.date > last ? event.date : last), '');
  // An opening balance has neither the events before it, nor the flows of each recognition apart.
  const reachesBack = (event: RawEvent) =>
    event.type === 'reversal'
      ? isPast(event) && !past.has(event.id)
      : ['assumption-change', 'derecognition'].includes(event.type) && !isPast(event) && event.date < lastRecognised;
  const left = new Set(events.filter(reachesBack).map(({ id }) => id));
  const kept = events.filter((event) => !left.has(event.id) && !left.has(event.reverses as string));
  return { kept, later: kept.filter((event) => !isSetting(event) && !isPast(event)) };
}

/** The same groups twice: booked from their start, and loaded by opening balances at their closes on `date`. */
export function cutOver(events: RawEvent[], date: string, groups = ['g']) {
  const { kept, later } = divide(events, date);
  const whole = new Book(kept);
  const openings = groups.map((group) => handOver(whole, group, date));
  return { whole, openings, loadedEvents: [...kept.filter(isSetting), ...openings, ...later] };
}
