import { Decimal, ZERO } from '@ledger17/kernel';
import type { Estimate } from '../../../valuation/estimate';
import { Fulfilment } from '../../../valuation/fulfilment';
import { asLiability, type ByKind } from '../../by-kind';
import type { Closing } from '../../closing';
import { forClaims } from '../claims/values';

export interface OnerousTest {
  fulfilment: Decimal;
  loss: Decimal;
}

export function fulfilmentOf(closing: Closing, estimate: Estimate): Fulfilment {
  return closing.coverage.valueAtClose(
    estimate,
    forClaims(closing, () => closing.current),
  );
}

export function isTested({ coverage, terms }: Closing): boolean {
  return terms.side !== 'held' && coverage.latest.lists('claim');
}

/** Where the estimate lists claims, the excess of the remaining fulfilment cash flows over `lrc.unearned` as booked [57]. */
export function onerousTest(closing: Closing, carried: ByKind): OnerousTest {
  const { pv, ra } = fulfilmentOf(closing, closing.coverage.latest);
  const fulfilment = pv.plus(ra).plus(asLiability(carried));
  const excess = closing.sheet.round(fulfilment).minus(closing.sheet.credit('lrc.unearned'));
  return { fulfilment, loss: isTested(closing) ? Decimal.max(excess, 0) : ZERO };
}

/** The loss of earlier periods runs off as premiums are earned; what it takes beyond that is a new loss or a reversal [58]. */
export function bookLoss(
  closing: Closing,
  { loss, fulfilment }: OnerousTest,
  released: Decimal,
  shareEarned: Decimal,
): void {
  const { coverage, policy, sheet, date } = closing;
  closing
    .entry('onerous-test')
    .explain(
      { fulfilment, unearned: sheet.credit('lrc.unearned') },
      { current: forClaims(closing, () => closing.current).refs },
    )
    .explainRates(() => ({
      shareEarned,
      pv: fulfilmentOf(closing, coverage.latest).pv,
      riskAdjustment: fulfilmentOf(closing, coverage.latest).ra,
      ...fulfilmentOf(closing, coverage.latest).factorsOver(Fulfilment.undiscounted(policy, coverage.latest, date)),
    }))
    .post('lrc.loss-component', 'expense.loss-component', released)
    .bring('lrc.loss-component', loss, 'expense.onerous');
}
