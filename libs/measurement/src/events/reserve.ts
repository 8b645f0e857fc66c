import { dec, Decimal, sumOf } from '@ledger17/kernel';
import { z } from 'zod';
import { date, decimal, EVENT_LIMITS, listOf, name, notNegative } from './fields';

/** What a `claim-reserve` and a reserve in an opening balance both state. */
export const reserveFields = {
  reserve: name,
  payments: listOf(z.strictObject({ date, amount: decimal, riskReleased: notNegative.optional() }), EVENT_LIMITS.flows),
  riskAdjustment: notNegative.optional(),
  incurredThrough: date.optional(),
  nonPerformance: notNegative.optional(),
};

export type StatedReserve = z.output<z.ZodObject<typeof reserveFields>> & { incurred?: string };

export function givesRiskRunOff({ payments }: Pick<StatedReserve, 'payments'>): boolean {
  return payments.some(({ riskReleased }) => riskReleased !== undefined);
}

export function checkReserve(reserve: StatedReserve, context: z.RefinementCtx): void {
  const refuse = (path: PropertyKey[], message: string): void => context.addIssue({ code: 'custom', path, message });
  const { payments, riskAdjustment, incurred = '', incurredThrough = incurred } = reserve;
  if (incurredThrough < incurred) refuse(['incurredThrough'], 'An accident period cannot end before "incurred".');
  if (riskAdjustment !== undefined && givesRiskRunOff(reserve)) {
    refuse(['riskAdjustment'], 'Give "riskAdjustment", or "riskReleased" with the payments, not both.');
  }
  if (
    reserve.nonPerformance &&
    dec(reserve.nonPerformance).gt(
      Decimal.max(
        sumOf(payments, ({ amount }) => amount),
        0,
      ),
    )
  ) {
    refuse(['nonPerformance'], 'This is a part of the payments, and cannot be more than they are.');
  }
  const empty = payments.findIndex(({ amount, riskReleased = '0' }) => amount === '0' && riskReleased !== '0');
  if (empty >= 0) refuse(['payments', empty, 'riskReleased'], 'A payment of 0 releases no risk adjustment.');
}
