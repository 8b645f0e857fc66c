import { z } from 'zod';
import { fraction, name } from './fields';

export const MODELS = ['gmm', 'paa', 'vfa'] as const;
export type Model = (typeof MODELS)[number];

export const policy = z.strictObject({
  riskAdjustmentRatio: fraction.optional(),
  riskAdjustmentInterest: z.boolean().optional(),
  riskAdjustmentInService: z.boolean().optional(),
  oci: z.boolean().optional(),
  ociTaxRate: fraction.optional(),
  ociMethod: z.enum(['locked-in', 'effective-yield', 'crediting-rate']).optional(),
  creditingCurve: name.optional(),
  accretionCurve: name.optional(),
  lockedIn: z.enum(['average', 'first']).optional(),
  experience: z.enum(['carried', 'each-close']).optional(),
  premiumExperience: z.enum(['csm', 'revenue']).optional(),
  premiumExperienceToCsm: fraction.optional(),
  acquisitionAmortisation: z.enum(['time', 'coverage-units']).optional(),
  csmRelease: z.enum(['after-changes', 'before-changes']).optional(),
  discountCoverageUnits: z.boolean().optional(),
  expenseAcquisition: z.boolean().optional(),
  accreteUnearned: z.boolean().optional(),
  discountClaims: z.boolean().optional(),
});
export type Policy = z.output<typeof policy>;

interface Scope {
  models: Model[];
  /** The value that changes nothing, and so fits every model. */
  neutral?: string | boolean;
  because: string;
}

const NO_CSM = 'a premium-allocation group has no CSM';
const INDIRECT = 'it is for contracts with indirect participation, under the general model';
const PAA_ONLY = 'it is a choice of the premium allocation approach';

const SCOPES: Partial<Record<keyof Policy, Scope>> = {
  ociMethod: { models: ['gmm'], because: INDIRECT },
  creditingCurve: { models: ['gmm'], because: INDIRECT },
  accretionCurve: { models: ['gmm'], because: INDIRECT },
  lockedIn: { models: ['gmm', 'paa'], because: 'a variable-fee group has no locked-in curve' },
  premiumExperience: { models: ['gmm', 'vfa'], because: NO_CSM },
  premiumExperienceToCsm: { models: ['gmm', 'vfa'], because: NO_CSM },
  acquisitionAmortisation: {
    models: ['gmm', 'vfa'],
    neutral: 'coverage-units',
    because: 'each piece of business amortises along its own coverage units',
  },
  csmRelease: { models: ['gmm', 'vfa'], because: NO_CSM },
  discountCoverageUnits: { models: ['gmm', 'vfa'], neutral: false, because: NO_CSM },
  expenseAcquisition: { models: ['paa'], neutral: false, because: PAA_ONLY },
  accreteUnearned: { models: ['paa'], neutral: false, because: PAA_ONLY },
  discountClaims: { models: ['paa'], neutral: true, because: PAA_ONLY },
};

/** The policies that do not fit a model, each with the reason. */
export function policyMisfits(chosen: Policy, model: Model): [key: keyof Policy, message: string][] {
  const misfits: [keyof Policy, string][] = [];
  for (const [key, scope] of Object.entries(SCOPES) as [keyof Policy, Scope][]) {
    if (chosen[key] === undefined || chosen[key] === scope.neutral || scope.models.includes(model)) continue;
    misfits.push([key, `Policy "${key}" does not fit model "${model}": ${scope.because}.`]);
  }
  if (chosen.creditingCurve !== undefined && chosen.ociMethod !== 'crediting-rate') {
    misfits.push(['creditingCurve', 'Policy "creditingCurve" needs ociMethod "crediting-rate".']);
  }
  if (chosen.premiumExperienceToCsm !== undefined && chosen.premiumExperience !== undefined) {
    misfits.push(['premiumExperienceToCsm', 'Give policy "premiumExperienceToCsm" or "premiumExperience", not both.']);
  }
  if (chosen.riskAdjustmentInService && chosen.riskAdjustmentInterest) {
    misfits.push(['riskAdjustmentInService', 'This is the opposite of policy "riskAdjustmentInterest" [81].']);
  }
  return misfits;
}
