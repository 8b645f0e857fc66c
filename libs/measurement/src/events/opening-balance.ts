import { areDistinct } from '@ledger17/kernel';
import { z } from 'zod';
import { common, date, decimal, EVENT_LIMITS, listOf, name, notNegative, source, spot } from './fields';
import { type Flow, flows, flowsOf, isWithinRowLimit, TOO_MANY_ROWS } from './flows';
import { checkReserve, reserveFields } from './reserve';

const pastCurves = listOf(z.strictObject({ date, spot, weight: notNegative.optional() }), 400)
  .min(1)
  .refine(
    (curves) => new Set(curves.map(({ weight }) => weight === undefined)).size <= 1,
    'Give every curve a weight, or none.',
  );

const MARGIN_FIELDS = ['csm', 'lossComponent', 'fairValue', 'modified', 'unearned'] as const;

export const TRANSITION_APPROACHES = ['full-retrospective', 'modified-retrospective', 'fair-value'] as const;
export type TransitionApproach = (typeof TRANSITION_APPROACHES)[number];

const areUnits = ({ kind }: Flow): boolean => kind === 'coverage-units';

const byKind = z.strictObject({
  premium: decimal.optional(),
  acquisition: decimal.optional(),
  investmentComponent: decimal.optional(),
});
export type StatedByKind = z.output<typeof byKind>;

const reserve = z
  .strictObject({
    ...reserveFields,
    incurred: date,
    lockedIn: listOf(z.strictObject({ date, weight: notNegative }), 400)
      .min(1)
      .optional(),
  })
  .superRefine(checkReserve);

const pool = z.strictObject({
  pool: name,
  toEarn: decimal,
  flows: flows.refine((list) => list.every(areUnits), 'A pool lists only coverage units. Other flows go in "flows".'),
  toAmortise: decimal.optional(),
  surplus: byKind.optional(),
  wholeTerm: z.strictObject({ premium: decimal, acquisition: decimal, unitsProvided: notNegative }).optional(),
});

const refunds = z.strictObject({
  paid: notNegative.optional(),
  owed: notNegative.optional(),
  earned: decimal.optional(),
});

const fields = z.strictObject({
  type: z.literal('opening-balance'),
  ...common,
  group: name,
  flows,
  recognised: z.strictObject({ first: date, last: date }).optional(),
  beforeRecognition: z.boolean().optional(),
  reserves: listOf(reserve, EVENT_LIMITS.reserves).optional(),
  claimsPaid: listOf(z.strictObject({ incurred: date, amount: decimal }), EVENT_LIMITS.reserves).optional(),
  lockedIn: pastCurves.optional(),
  accretionLockedIn: pastCurves.optional(),
  oci: decimal.optional(),
  noConstantRate: z.boolean().optional(),
  csm: decimal.optional(),
  lossComponent: notNegative.optional(),
  fairValue: decimal.optional(),
  modified: z
    .strictObject({ recognised: date, flows, underlyingItems: decimal.optional(), charges: decimal.optional() })
    .optional(),
  unearned: decimal.optional(),
  pools: listOf(pool, EVENT_LIMITS.pools).optional(),
  approach: z.enum(TRANSITION_APPROACHES).optional(),
  deferredAcquisition: decimal.optional(),
  acquisitionToDate: z.strictObject({ paid: decimal, amortised: decimal }).optional(),
  acquisitionAsset: decimal.optional(),
  acquisitionImpaired: notNegative.optional(),
  carried: byKind.optional(),
  surplus: byKind.optional(),
  refunds: refunds.optional(),
  clawbacks: refunds.optional(),
  writtenOff: z.strictObject({ premium: notNegative.optional(), acquisition: notNegative.optional() }).optional(),
  sinceEstimate: z
    .strictObject({ estimated: date, returns: listOf(z.strictObject({ date, amount: decimal }), 2_400).optional() })
    .optional(),
  lossRecovery: listOf(
    z.strictObject({ group: name, amount: notNegative, lossComponent: notNegative.optional() }),
    EVENT_LIMITS.covers,
  ).optional(),
  source: source.optional(),
});

type Fields = z.output<typeof fields>;
type Contradiction = [applies: boolean, field: string, message: string];

const OF_BUSINESS = [
  'flows',
  'recognised',
  'csm',
  'lossComponent',
  'fairValue',
  'modified',
  'pools',
  'lockedIn',
  'accretionLockedIn',
  'noConstantRate',
  'deferredAcquisition',
  'lossRecovery',
  'surplus',
  'refunds',
  'clawbacks',
  'writtenOff',
  'sinceEstimate',
] as const;

/** The fields that say something about recognised business. */
function businessIn(event: Fields): string[] {
  const isNothing = (value: unknown): boolean => (Array.isArray(value) ? value.length === 0 : !value || value === '0');
  return OF_BUSINESS.filter((field) => !isNothing(event[field]));
}

function contradictionsIn(event: Fields): Contradiction[] {
  const { recognised, modified, pools, reserves = [], claimsPaid = [] } = event;
  const given = MARGIN_FIELDS.filter((field) => event[field] !== undefined);
  const tooLate = 'The group cannot be recognised after its opening balance.';
  return [
    [given.length !== 1, given[1] ?? 'csm', `Give exactly one of ${MARGIN_FIELDS.join(', ')}.`],
    [
      event.approach !== undefined && (event.fairValue ?? modified) !== undefined,
      'approach',
      'The approach follows from "fairValue" or "modified". State it only for a given margin.',
    ],
    [modified !== undefined && modified.recognised > event.date, 'modified', tooLate],
    [recognised !== undefined && recognised.last > event.date, 'recognised', tooLate],
    [recognised !== undefined && recognised.first > recognised.last, 'recognised', '"first" cannot be after "last".'],
    [
      recognised !== undefined && modified !== undefined && recognised.first !== modified.recognised,
      'recognised',
      '"first" must be the date in "modified.recognised".',
    ],
    ...(event.beforeRecognition ? businessIn(event) : []).map((field): Contradiction => [
      true,
      field,
      'Before its first business, a group has none of this.',
    ]),
    // Before the first business, refunds may have outrun payments.
    [
      !event.beforeRecognition && event.acquisitionAsset?.startsWith('-') === true,
      'acquisitionAsset',
      'This cannot be negative.',
    ],
    [!areDistinct(reserves.map(({ reserve }) => reserve)), 'reserves', 'A reserve is listed twice.'],
    [
      claimsPaid.some(({ incurred }) => incurred > event.date),
      'claimsPaid',
      'These claims cannot be incurred after the opening balance.',
    ],
    [!areDistinct((pools ?? []).map((each) => each.pool)), 'pools', 'A pool is listed twice.'],
    [
      new Set(pools?.map(({ toAmortise }) => toAmortise === undefined)).size > 1,
      'pools',
      'Give every pool "toAmortise", or none.',
    ],
    [pools !== undefined && event.flows.some(areUnits), 'flows', 'With "pools", each pool lists its coverage units.'],
    [pools !== undefined && !isWithinRowLimit(flowsOf(event)), 'pools', TOO_MANY_ROWS],
    [
      event.acquisitionToDate !== undefined && event.deferredAcquisition !== undefined,
      'acquisitionToDate',
      'Give "acquisitionToDate" or "deferredAcquisition", not both.',
    ],
  ];
}

export const openingBalance = fields.superRefine((event, context) => {
  for (const [applies, field, message] of contradictionsIn(event)) {
    if (applies) context.addIssue({ code: 'custom', path: [field], message });
  }
});
