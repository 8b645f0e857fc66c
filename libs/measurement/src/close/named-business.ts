import { type IsoDate, Problem } from '@ledger17/kernel';
import type { FlowKind } from '../events/flows';
import type { Layer } from '../valuation/estimate';
import { type RowsByKind, rowsAfter } from '../valuation/rows';

interface Leaving {
  event: { id: string; date: IsoDate };
  on: IsoDate;
  layers: readonly Layer[];
  rowsOf(id: string): RowsByKind;
  isNewBusiness(id: string): boolean;
  warn(code: string, detail: string): void;
}

const EARNING_KINDS: FlowKind[] = ['coverage-units', 'premium', 'acquisition', 'investment-component'];

/** Whether a layer was estimated for several pieces of business together, one of which was recognised on a date. */
export function isSharedWith(layer: Layer, recognised: IsoDate, isNewBusiness: (id: string) => boolean): boolean {
  return layer.first <= recognised && recognised <= layer.last && !isNewBusiness(layer.source);
}

/** One business can leave only while it has the flows that it came with. A change gives them for the group as a whole. */
export function checkIsSeparate({ event, on, layers, rowsOf, isNewBusiness, warn }: Leaving, business: string): void {
  const own = layers.find(({ source, until, first }) => source === business && !until && first <= event.date);
  const isReplaced = (kind: FlowKind): boolean =>
    !own?.kinds.includes(kind) && rowsAfter(rowsOf(business)[kind] ?? [], on).length > 0;
  if (!own || !isNewBusiness(business) || EARNING_KINDS.some(isReplaced)) {
    const detail = `"${event.id}" names "${business}", which is no new-business of this group with cover and flows of its own on ${on}. Reverse it, and send a share of the whole group or an assumption-change.`;
    throw new Problem('unknown-business', detail, { field: 'date' });
  }
  const shared = layers.find((layer) => isSharedWith(layer, own.first, isNewBusiness));
  if (!shared) return;
  warn(
    'flows-stand',
    `"${shared.source}" gave ${shared.kinds.join(' and ')} flows for all business together, so "${event.id}" takes none of them out. Send a new estimate.`,
  );
}
