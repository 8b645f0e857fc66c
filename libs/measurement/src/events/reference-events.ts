import { isIsoDate } from '@ledger17/kernel';
import { z } from 'zod';
import { common, currency, name, positive, source, spot } from './fields';

/** Events that belong to no group: market data, and an entity's own. */
export const REFERENCE_EVENT_SCHEMAS = {
  'rate-update': z.strictObject({
    type: z.literal('rate-update'),
    ...common,
    curve: name,
    spot,
    source: source.optional(),
    scenario: z.boolean().optional(),
  }),
  'fx-rate': z
    .strictObject({ type: z.literal('fx-rate'), ...common, base: currency, quote: currency, rate: positive })
    .refine((event) => event.base !== event.quote, { path: ['quote'], error: 'The two currencies must differ.' }),
  'entity-configured': z.strictObject({
    type: z.literal('entity-configured'),
    ...common,
    entity: name,
    currency: currency.optional(),
    yearEnd: z
      .string()
      .refine((text) => isIsoDate(`2000-${text}`), 'Expected a month and day, such as "12-31".')
      .optional(),
    interim: z.enum(['period-to-period', 'year-to-date']).optional(),
    translation: z.enum(['closing', 'average']).optional(),
  }),
  'period-sign-off': z.strictObject({ type: z.literal('period-sign-off'), ...common, entity: name }),
};
