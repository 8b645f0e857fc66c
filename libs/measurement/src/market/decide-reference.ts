import { dec, Problem } from '@ledger17/kernel';
import type { EventOf, ReferenceEvent } from '../events/event';
import type { Fact, GroupHead } from '../group/state';
import type { Warning } from '../journal/entry';
import { type FxRate, lateRateWarnings, type TranslatedCash } from './late-rate';
import type { Market, RateUpdate } from './market';

export interface ReferenceContext {
  market: Market;
  /** The version of the event's stream so far. */
  version: number;
  groupsOf(entity: string): GroupHead[];
  /** The cash in a rate's pair of currencies that is dated on or after it. The earliest is enough. */
  cashSince?: (rate: FxRate) => TranslatedCash[];
  /** Whether nothing will be stored. */
  isPreview?: boolean;
}

const LOOKS_LIKE_A_PERCENTAGE = '0.5';

function curveWarnings(event: RateUpdate, { market, isPreview }: ReferenceContext): Warning[] {
  if (event.scenario && !isPreview) {
    throw new Problem(
      'scenario-curve',
      'A scenario is no market rate [36]. It may drive a preview, but cannot be booked.',
      { field: 'scenario' },
    );
  }
  const warnings: Warning[] = [];
  const odd = event.spot.find(({ rate }) => dec(rate).abs().gte(LOOKS_LIKE_A_PERCENTAGE));
  if (odd) {
    const detail = `"${event.id}" gives ${odd.rate} at term ${odd.term}, which is ${dec(odd.rate).times(100)} %. Was ${dec(odd.rate).div(100)} meant?`;
    warnings.push({ code: 'rate-looks-like-percentage', detail });
  }
  const replaced = market.findCurve(event.curve, event.date);
  if (replaced?.date === event.date) {
    warnings.push({
      code: 'curve-replaced',
      detail: `"${event.id}" replaces "${replaced.id}" for closes still to come.`,
    });
  }
  return warnings;
}

/** Posted lines cannot be translated again, so the functional currency is fixed once it matters. */
function checkCurrency({ entity, currency }: EventOf<'entity-configured'>, context: ReferenceContext): void {
  const known = context.market.functionalCurrency(entity);
  if (currency === undefined || currency === known) return;
  const posted = context
    .groupsOf(entity)
    .find(({ terms, sequence }) => sequence > 0 && (known !== undefined || terms.currency !== currency));
  if (!posted) return;
  const detail = `Group "${posted.terms.group}" has entries without amounts in ${currency}. Set the functional currency before anything is posted.`;
  throw new Problem('currency-fixed', detail, { field: 'currency', status: 409 });
}

function checkSignOff({ entity, date }: EventOf<'period-sign-off'>, context: ReferenceContext): void {
  const groups = context.groupsOf(entity);
  if (groups.length === 0)
    throw new Problem('unknown-entity', `Entity "${entity}" has no groups.`, { field: 'entity' });
  const open = groups.filter(({ terms, closedThrough = '' }) => terms.date <= date && closedThrough < date);
  if (open.length === 0) return;
  const names = open.slice(0, 5).map(({ terms }) => `"${terms.group}"`);
  const detail = `${open.length} of the entity's groups are not closed through ${date}, among them ${names.join(', ')}.`;
  throw new Problem('period-open', detail, { field: 'date', status: 409 });
}

export function decideReference(event: ReferenceEvent, context: ReferenceContext): Fact<ReferenceEvent> {
  if (event.type === 'entity-configured') checkCurrency(event, context);
  if (event.type === 'period-sign-off') checkSignOff(event, context);
  const warnings = event.type === 'rate-update' ? curveWarnings(event, context) : [];
  if (event.type === 'fx-rate' && context.cashSince)
    warnings.push(...lateRateWarnings(event, context.market, context.cashSince));
  return { event, version: context.version + 1, effective: event.date, entries: [], warnings };
}
