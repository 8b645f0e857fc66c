import type { Decimal } from '@ledger17/kernel';
import { Fulfilment } from '../../valuation/fulfilment';
import type { Closing } from '../closing';
import type { NewBusiness, Rolled } from '../coverage';
import type { Margin, Rise } from '../margin';

function warnIfMisgrouped(closing: Closing, margin: Margin, event: NewBusiness, netOutflow: Decimal): void {
  const { profitability } = closing.terms;
  const rounded = closing.sheet.round(netOutflow);
  if (margin.eitherSign || rounded.isZero()) return;
  const isOnerous = rounded.gt(0);
  const standing = closing.sheet.round(margin.value);
  const againstLabel = profitability !== undefined && isOnerous !== (profitability === 'onerous');
  if (!againstLabel && !(isOnerous ? standing.gt(0) : standing.lt(0))) return;
  const outcome = `${isOnerous ? 'a loss' : 'a margin'} of ${closing.money(rounded.abs())}`;
  const group = againstLabel ? `is marked "${profitability}"` : `has ${isOnerous ? 'a CSM' : 'a loss component'}`;
  closing.warn('profitability-mismatch', `"${event.id}" brings ${outcome}, but the group ${group} [16].`);
}

function recognise(closing: Closing, margin: Margin, event: NewBusiness, tranche: Rolled): Margin {
  const { atStart, atOnce, estimate, after, valuedOn } = tranche;
  const { pv, ra, of } = atStart;
  const entry = closing
    .entryFor('new-business', event)
    .explain(
      {
        pv,
        riskAdjustment: ra,
        inflows: of.premium,
        acquisition: of.acquisition,
        otherOutflows: pv.plus(of.premium).minus(of.acquisition),
      },
      { initial: valuedOn.refs },
    )
    .explainRates(() => atStart.factorsOver(Fulfilment.undiscounted(closing.policy, estimate, after).plus(atOnce)));
  const rise: Rise = {
    exact: pv.plus(ra),
    credits: [
      ['lrc.pv', closing.sheet.round(pv)],
      ['lrc.ra', closing.sheet.round(ra)],
    ],
  };
  warnIfMisgrouped(closing, margin, event, rise.exact);
  if (event.retroactive && rise.exact.lt(0)) {
    // The net cost of cover for past events is no margin [65A].
    entry.post('expense.retroactive', 'lrc.pv', pv).post('expense.retroactive', 'lrc.ra', ra);
    return margin;
  }
  return margin.recognise(entry, event.date, rise, event.fairValue !== undefined && rise.exact.gt(0));
}

export function newBusiness(closing: Closing, opening: Margin, tranches: readonly Rolled[]): Margin {
  return tranches.reduce(
    (margin, each) => (each.event ? recognise(closing, margin, each.event, each) : margin),
    opening,
  );
}
