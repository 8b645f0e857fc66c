import { areDistinct, isCurrency } from '@ledger17/kernel';
import { actuarial } from '@ledger17/projection';
import { z } from 'zod';
import { curveSchema } from '../discounting';
import { bridgeInputsSchema, money } from './inputs';

const { field } = actuarial;

const [MAX_GROUPS, MAX_ENTITIES, LEDGER_NAME_LENGTH] = [10_000, 1_000, 128];
const ledgerName = field.nameUpTo(LEDGER_NAME_LENGTH);

const group = bridgeInputsSchema.extend({ group: ledgerName, spotRates: curveSchema.optional() });

const entity = z.strictObject({
  entity: ledgerName,
  ifrsEquity: money,
  otherRevaluations: money.prefault(0),
  taxRate: money.refine((rate) => rate.gte(0) && rate.lte(1), 'This must be from 0 to 1 (0.25 is 25 %).'),
});

/** The Solvency II side of the bridge, for some groups of one currency at one close. */
export const solvencyBasisSchema = z
  .strictObject({
    name: field.name,
    version: field.version,
    description: field.nameUpTo(2_000).optional(),
    date: field.date,
    currency: z.string().refine(isCurrency, 'Expected an ISO 4217 currency code, such as "EUR".'),
    /** For each group that has no curve of its own. */
    spotRates: curveSchema,
    adjustedSpotRates: curveSchema.optional(),
    groups: field
      .listOf(group, MAX_GROUPS)
      .refine((groups) => areDistinct(groups.map((each) => each.group)), 'A group is listed twice.'),
    entities: field
      .listOf(entity, MAX_ENTITIES)
      .refine((entities) => areDistinct(entities.map((each) => each.entity)), 'An entity is listed twice.')
      .optional(),
  })
  .transform(({ spotRates, adjustedSpotRates, groups, ...basis }) => ({
    ...basis,
    groups: groups.map((each) =>
      each.spotRates ? { ...each, spotRates: each.spotRates } : { adjustedSpotRates, ...each, spotRates },
    ),
  }));
export type SolvencyBasis = z.output<typeof solvencyBasisSchema>;
