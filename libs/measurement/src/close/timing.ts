import { endOfMonth, type IsoDate, laterOf, unique } from '@ledger17/kernel';
import type { Flow, FlowKind } from '../events/flows';
import { layOut, rowsAfter, rowsUntil } from '../valuation/rows';
import type { TakesEffect } from './revisions';

/** Edition 1: whatever its date, a change is about the flows after the close. */
export const atTheClose: TakesEffect = (_event, { through }) => ({ on: through, keptThisMonth: [] });

/** A row of 0 counts: it says that nothing is expected then. */
function hasRowBetween(flows: Flow[], kind: FlowKind, after: IsoDate, through: IsoDate): boolean {
  const marked = flows
    .filter((flow) => flow.kind === kind)
    .map((flow) => (flow.amounts ? { ...flow, amounts: flow.amounts.map(() => '1') } : { ...flow, amount: '1' }));
  return rowsUntil(rowsAfter(layOut(marked)[kind] ?? [], after), through).length > 0;
}

/** An actuarial run is often dated within a month, and starts with the next. It does not mean that the month is empty. */
export const onItsOwnDate: TakesEffect = (event, { after = '' }) => {
  const on = laterOf(event.date, after);
  const monthEnd = endOfMonth(on);
  if (event.type === 'derecognition' || event.scenario || on === monthEnd) return { on, keptThisMonth: [] };
  const kinds = unique(event.flows.map(({ kind }) => kind));
  return { on, keptThisMonth: kinds.filter((kind) => !hasRowBetween(event.flows, kind, on, monthEnd)) };
};
