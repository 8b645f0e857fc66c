import type { GroupTerms } from '../events/event';
import type { Model } from '../events/policy';
import type { Account } from '../journal/accounts';

/** What the shared steps need to know of a model. `close/models.ts` has each model's steps. */
export interface ModelTraits {
  /** Where premiums and acquisition flows are posted. */
  coverageAccount: Account;
  unusedAccounts: Account[];
  /** Without a CSM, a loss is found by a test at the close, and a treaty's recovery of one is an asset [57, 70A]. */
  hasCsm: boolean;
  /** The curve on which changes adjust the margin [B72(c), B113]. */
  adjustsOn: 'lockedIn' | 'current';
  /** Whose curve profit or loss uses for incurred claims, under policy `oci` [B72(e), B133]. */
  claimsLockIn: 'group' | 'reserve' | 'none';
}

const TRAITS: Record<Model, ModelTraits> = {
  gmm: {
    coverageAccount: 'lrc.pv',
    unusedAccounts: ['lrc.unearned'],
    hasCsm: true,
    adjustsOn: 'lockedIn',
    claimsLockIn: 'group',
  },
  vfa: {
    coverageAccount: 'lrc.pv',
    unusedAccounts: ['lrc.unearned'],
    hasCsm: true,
    adjustsOn: 'current',
    claimsLockIn: 'none',
  },
  paa: {
    coverageAccount: 'lrc.unearned',
    unusedAccounts: ['lrc.pv', 'lrc.ra', 'lrc.csm', 'lrc.loss-component-offset'],
    hasCsm: false,
    adjustsOn: 'lockedIn',
    claimsLockIn: 'reserve',
  },
};

export function traitsOf({ model }: Pick<GroupTerms, 'model'>): ModelTraits {
  return TRAITS[model];
}
