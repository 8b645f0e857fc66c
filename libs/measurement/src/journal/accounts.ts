export type Side = 'issued' | 'held';

interface AccountTraits {
  title: string;
  /** The code and the title for reinsurance held, where they do not follow from those for contracts issued. */
  held?: { code?: string; title: string };
  /** `entity`: the entity's own, and so the same whichever side posts to it. `held`: only a treaty has it. */
  of?: 'entity' | 'held';
  /** A close hands its balance to the next, and this account takes the exchange difference on it [30, 92]. */
  retranslatedAgainst?: 'finance.fx' | 'finance.oci-transfer' | 'deferred-tax';
  /** It is part of profit or loss. */
  isResult?: true;
}

const monetary = (title: string, held?: AccountTraits['held']): AccountTraits => ({
  title,
  held,
  retranslatedAgainst: 'finance.fx',
});
const result = (title: string, heldTitle?: string): AccountTraits => ({
  title,
  held: heldTitle === undefined ? undefined : { title: heldTitle },
  isResult: true,
});

/** The chart of accounts for contracts issued. Debit is positive. */
const CHART = {
  cash: { title: 'Cash clearing', of: 'entity' },
  'acquisition-asset': monetary('Asset for acquisition cash flows'),
  goodwill: { title: 'Goodwill or bargain purchase clearing', of: 'entity' },
  'deferred-tax': { title: 'Deferred tax', of: 'entity' },
  'lrc.pv': monetary('Remaining coverage: present value of future cash flows'),
  'lrc.ra': monetary('Remaining coverage: risk adjustment'),
  'lrc.csm': monetary('Contractual service margin'),
  'lrc.unearned': monetary('Remaining coverage: premium allocation'),
  'lrc.loss-component': monetary('Loss component', { code: 'lrc.loss-recovery', title: 'Loss-recovery component' }),
  'lrc.loss-component-offset': monetary('Loss component offset', {
    code: 'lrc.loss-recovery-offset',
    title: 'Loss-recovery component offset',
  }),
  'lic.pv': monetary('Incurred claims: present value of future cash flows'),
  'lic.ra': monetary('Incurred claims: risk adjustment'),
  'equity.transition': { title: 'Opening balances', of: 'entity' },
  'equity.restatement': { title: 'Restatement of earlier years', of: 'entity' },
  'revenue.expected-claims': result('Expected claims'),
  'revenue.expected-expenses': result('Expected expenses'),
  'revenue.ra': result('Release of the risk adjustment'),
  'revenue.csm': result('Release of the CSM'),
  'revenue.acquisition': result('Recovery of acquisition cash flows'),
  'revenue.experience': result('Premium experience'),
  'revenue.loss-component': result('Allocated to the loss component', 'Allocated to the loss-recovery component'),
  'revenue.paa': result('Premiums earned'),
  'expense.claims': result('Incurred claims'),
  'expense.expenses': result('Incurred expenses'),
  'expense.past-service': result('Changes for past service'),
  'expense.acquisition': result('Acquisition cash flows'),
  'expense.acquisition-impairment': result('Impairment of the asset for acquisition cash flows'),
  'expense.onerous': result('Losses on onerous contracts, and reversals', 'Recovery of losses, and reversals'),
  'expense.loss-component': result('Release of the loss component', 'Release of the loss-recovery component'),
  'expense.non-performance': { ...result('Changes in non-performance risk'), of: 'held' },
  'expense.retroactive': { ...result('Net cost of retroactive cover'), of: 'held' },
  'finance.interest': result('Interest accreted'),
  'finance.rate-change': result('Changes in rates and financial assumptions'),
  'finance.underlying': result('Changes in underlying items, taken by the margin'),
  'finance.fx': result('Exchange differences'),
  'finance.oci-transfer': result('Transferred to other comprehensive income'),
  'investment.income': { ...result('Investment income'), of: 'entity' },
  'oci.finance': {
    title: 'Insurance finance in other comprehensive income',
    retranslatedAgainst: 'finance.oci-transfer',
  },
  'oci.tax': { title: 'Tax on other comprehensive income', retranslatedAgainst: 'deferred-tax' },
} satisfies Record<string, AccountTraits>;

/** An account as the measurement knows it. Reinsurance held is measured as if issued, and mirrored when posted. */
export type Account = keyof typeof CHART;

const TRAITS: Record<Account, AccountTraits> = CHART;

export const ACCOUNTS = Object.keys(CHART) as Account[];

export function bookAccount(account: Account, side: Side): string {
  const { of, held } = TRAITS[account];
  return side === 'issued' || of === 'entity' ? account : `held.${held?.code ?? account}`;
}

const MEASURED_AS = new Map(
  ACCOUNTS.flatMap((account) => [[account, account] as const, [bookAccount(account, 'held'), account] as const]),
);

/** The account that a code in the books stands for: `held.lrc.loss-recovery` is the held `lrc.loss-component`. */
export function measuredAccount(code: string): Account | undefined {
  return MEASURED_AS.get(code);
}

function traitsOf(code: string): Partial<AccountTraits> {
  const account = measuredAccount(code);
  return account ? TRAITS[account] : {};
}

/** For an account whose balance one close hands to the next, the account that takes its exchange difference. */
export function exchangeAccountOf(code: string): Account | undefined {
  return traitsOf(code).retranslatedAgainst;
}

export function isResultAccount(code: string): boolean {
  return traitsOf(code).isResult === true;
}

/** Every code that a group of this side can post to. */
export function chartOf(side: Side): string[] {
  const accounts = ACCOUNTS.filter((account) => side === 'held' || TRAITS[account].of !== 'held');
  return accounts.map((account) => bookAccount(account, side));
}

export function accountTitle(code: string): string {
  const { title = code, held } = traitsOf(code);
  if ((measuredAccount(code) ?? code) === code) return title;
  const own = held?.title ?? title;
  return `Reinsurance held: ${own.charAt(0).toLowerCase()}${own.slice(1)}`;
}
