import { dec, groupBy, type IsoDate, Problem, required, sumOf } from '@ledger17/kernel';
import { type Close, type GroupState, measuredCloses } from '../../../group/state';
import type { Losses } from '../../record';

/** A close of a covered group, with the part of its losses that the treaty has not seen. */
export interface NewLosses {
  close: Close;
  losses: Losses;
}

function closeOn({ head }: GroupState, closes: Close[], date: IsoDate): Close | undefined {
  const close = closes.find(({ effective }) => effective === date);
  if (close || head.terms.date > date) return close;
  const code = (head.closedThrough ?? '') < date ? 'covered-group-open' : 'covered-group-skipped';
  const detail = `A treaty closes after the groups that it covers, and "${head.terms.group}" has no close on ${date}.`;
  throw new Problem(code, detail, { field: 'date', status: 409 });
}

/** What a year-to-date close adds to an earlier one of the same year. */
function lessSeen(losses: Losses, seen: Losses): Losses {
  const more = (part: Exclude<keyof Losses, 'initial'>): string =>
    dec(losses[part] ?? 0)
      .minus(seen[part] ?? 0)
      .toFixed();
  const negated = (amount = '0'): string => dec(amount).neg().toFixed();
  const undone = seen.initial.map((loss) => ({ ...loss, amount: negated(loss.amount), runOff: negated(loss.runOff) }));
  const alike = groupBy([...losses.initial, ...undone], ({ date, toGoodwill }) => `${date} ${toGoodwill}`);
  return {
    opening: seen.closing,
    initial: [...alike.values()].map((same) => ({
      ...required(same[0], 'a loss'),
      amount: sumOf(same, ({ amount }) => amount).toFixed(),
      runOff: sumOf(same, ({ runOff }) => runOff ?? 0).toFixed(),
    })),
    unwound: more('unwound'),
    released: more('released'),
    changed: more('changed'),
    accretionGap: more('accretionGap'),
    closing: losses.closing,
    derecognitionGap: more('derecognitionGap'),
    flowsRose: losses.flowsRose && more('flowsRose'),
  };
}

/** The covered group's closes after the one that the treaty last saw, up to `date`, each measured from the one before. */
export function lossesSince(covered: GroupState, seenThrough: IsoDate, date: IsoDate): NewLosses[] {
  const closes = measuredCloses(required(covered.detail, 'the detail of a covered group'));
  const seen = closes.find(({ effective }) => effective === seenThrough);
  const chain: NewLosses[] = [];
  let close = closeOn(covered, closes, date);
  while (close && close.effective > seenThrough) {
    const { base, losses }: Close['close'] = close.close;
    const overlaps = seen !== undefined && (base?.date ?? '') < seenThrough;
    chain.unshift({ close, losses: overlaps ? lessSeen(losses, seen.close.losses) : losses });
    close = closes.find(({ version }) => version === base?.version);
  }
  return chain;
}
