import type { Dice } from './random-book';

export type Policies = Record<string, unknown>;

/** Policies that fit the model and each other. */
export function ordinaryPolicy(dice: Dice, model: string, edition: number, prefix = ''): Policies {
  const maybe = (policies: Policies, probability = 0.35) => (dice.chance(probability) ? policies : {});
  const oneOf = (earlier: Policies, later: Policies) => maybe(dice.chance() && edition > 1 ? later : earlier, 0.6);
  const shared = {
    ...maybe({ riskAdjustmentRatio: '0.03' }),
    ...oneOf({ riskAdjustmentInterest: true }, { riskAdjustmentInService: true }),
    ...maybe({ oci: true, ...maybe({ ociTaxRate: '0.25' }) }, 0.5),
    ...maybe({ experience: 'each-close' }, 0.25),
    ...(model === 'vfa' ? {} : maybe({ lockedIn: 'first' })),
  };
  if (model === 'paa') {
    return {
      ...shared,
      ...maybe({ expenseAcquisition: true }),
      ...maybe({ accreteUnearned: true }),
      ...maybe({ discountClaims: false }),
    };
  }
  const ofMargin = {
    ...shared,
    ...oneOf({ premiumExperience: 'revenue' }, { premiumExperienceToCsm: '0.4' }),
    ...oneOf({}, { acquisitionAmortisation: 'coverage-units' }),
    ...maybe({ csmRelease: 'before-changes' }),
    ...maybe({ discountCoverageUnits: true }),
  };
  if (model === 'vfa') return ofMargin;
  return {
    ...ofMargin,
    ...maybe({ ociMethod: dice.pick(['effective-yield', 'crediting-rate']) }, 0.25),
    ...maybe({ accretionCurve: `${prefix}other` }, 0.2),
  };
}
