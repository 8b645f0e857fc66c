const ACRONYMS = /\b(csm|oci|pv|ra|fx|id|paa|vfa|gmm)\b/g;

/** `csm-release` and `csmRelease` both give "CSM release". */
export function words(name: string): string {
  const spaced = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[-_.]/g, ' ')
    .toLowerCase()
    .replace(ACRONYMS, (acronym) => acronym.toUpperCase());
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** The API may add names at any time, so one that is not listed is spelt out. */
export function titlesOf(titles: Record<string, string>): (name: string) => string {
  const known = new Map(Object.entries(titles));
  return (name) => known.get(name) ?? words(name);
}

export const STEP_TITLES = {
  premium: 'Premium',
  'acquisition-paid': 'Acquisition costs paid',
  claim: 'Claim',
  expense: 'Expense',
  'claim-payment': 'Claim payment',
  'investment-income': 'Investment income',
  adjustment: 'Manual adjustment',
  restatement: 'Restatement of earlier years',
  'rules-adopted': 'New business under new rules',
  'opening-balance': 'Opening balance',
  'acquisition-asset': 'Asset for acquisition cash flows',
  consideration: 'Consideration',
  'new-business': 'New business',
  interest: 'Interest accreted',
  release: 'Release of expected claims and risk',
  'premium-allocation': 'Premiums earned',
  'loss-allocation': 'Allocation to the loss component',
  experience: 'Experience adjustment',
  'assumption-change': 'Change in estimates',
  derecognition: 'Derecognition',
  'rate-change': 'Change in discount rates',
  'underlying-return': 'Return on underlying items',
  'onerous-test': 'Onerous contract test',
  'loss-recovery': 'Loss recovery',
  'csm-release': 'CSM release',
  acquisition: 'Amortisation of acquisition costs',
  claims: 'Incurred claims',
  oci: 'Transfer to OCI',
  'exchange-difference': 'Exchange difference',
};

export const stepTitle = titlesOf(STEP_TITLES);
export const modelTitle = titlesOf({ gmm: 'General model', paa: 'Premium allocation', vfa: 'Variable fee' });
export const sideTitle = titlesOf({ issued: 'Contracts issued', held: 'Reinsurance held' });

export const profitabilityTitle = titlesOf({
  onerous: 'Onerous',
  resilient: 'Unlikely to become onerous',
  other: 'Remaining contracts',
});

export const eventTitle = titlesOf({
  'rate-update': 'Discount curve',
  'fx-rate': 'Exchange rate',
  acquisition: 'Acquisition costs',
  'assumption-change': 'Change in estimates',
  'underlying-return': 'Return on underlying items',
  'entity-configured': 'Entity settings',
  'period-reopen': 'Period reopened',
  'period-sign-off': 'Period signed off',
  adjustment: 'Manual adjustment',
  'cover-changed': 'Covered groups changed',
});

export const channelTitle = titlesOf({
  http: 'Sent by a system or the console',
  upload: 'Uploaded file',
  cli: 'Command line',
  kafka: 'Message feed',
});

export const fieldTitle = titlesOf({
  oci: 'Finance split to OCI',
  spot: 'Spot rates',
  flows: 'Expected flows',
  riskAdjustmentRatio: 'Risk adjustment ratio',
  lockedIn: 'Locked-in curve',
  experience: 'Experience settled',
  paid: 'Paid on',
  term: 'Term in years',
  rules: 'Edition of the rules',
  entityShare: "The entity's share",
  catchUp: 'For the whole term',
  incurredThrough: 'Accident period ends',
});
