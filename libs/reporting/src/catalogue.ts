import { restatement } from './audit/restatement';
import { rulesImpact } from './audit/rules-impact';
import { claimsDevelopment } from './disclosures/claims-development';
import { components } from './disclosures/components';
import { coverageAndClaims } from './disclosures/coverage-and-claims';
import { csmRunOff } from './disclosures/csm-run-off';
import { curves } from './disclosures/curves';
import { finance } from './disclosures/finance';
import { maturity } from './disclosures/maturity';
import { newBusiness } from './disclosures/new-business';
import { paaEligibility } from './disclosures/paa-eligibility';
import { revenue } from './disclosures/revenue';
import { sensitivity } from './disclosures/sensitivity';
import { transition } from './disclosures/transition';
import type { ReportDefinition } from './framework/report';
import { solvencyBridgeReport } from './solvency/solvency-bridge';
import { financialPosition } from './statements/financial-position';
import { profitOrLoss } from './statements/profit-or-loss';
import { trialBalance } from './statements/trial-balance';

/** What the regulatory pack holds, in its order. */
export const STATEMENTS_AND_NOTES: ReportDefinition[] = [
  financialPosition,
  profitOrLoss,
  trialBalance,
  coverageAndClaims,
  components,
  revenue,
  newBusiness,
  csmRunOff,
  finance,
  transition,
  curves,
  claimsDevelopment,
  maturity,
  sensitivity,
  paaEligibility,
];

/** Every report of tables. The journal is a report too, but is streamed. */
export const REPORTS: ReportDefinition[] = [...STATEMENTS_AND_NOTES, solvencyBridgeReport, restatement, rulesImpact];
