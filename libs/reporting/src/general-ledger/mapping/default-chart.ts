import { required } from '@ledger17/kernel';
import { type Account, accountTitle, measuredAccount } from '@ledger17/measurement';
import { CHART, type MappingVersion, type Rule } from './rules';

/** Released numbers never change, as general ledgers hold balances on them. */
const NUMBERS: Record<Account, number> = {
  cash: 1000,
  'acquisition-asset': 1100,
  goodwill: 1200,
  'deferred-tax': 1300,
  'lrc.pv': 2100,
  'lrc.ra': 2110,
  'lrc.csm': 2120,
  'lrc.unearned': 2130,
  'lrc.loss-component': 2140,
  'lrc.loss-component-offset': 2150,
  'lic.pv': 2200,
  'lic.ra': 2210,
  'equity.transition': 3000,
  'equity.restatement': 3010,
  'oci.finance': 3100,
  'oci.tax': 3110,
  'revenue.expected-claims': 4000,
  'revenue.expected-expenses': 4010,
  'revenue.ra': 4020,
  'revenue.csm': 4030,
  'revenue.acquisition': 4040,
  'revenue.experience': 4050,
  'revenue.loss-component': 4060,
  'revenue.paa': 4070,
  'expense.claims': 5000,
  'expense.expenses': 5010,
  'expense.past-service': 5020,
  'expense.acquisition': 5030,
  'expense.acquisition-impairment': 5040,
  'expense.onerous': 5050,
  'expense.loss-component': 5060,
  'expense.non-performance': 5070,
  'expense.retroactive': 5080,
  'finance.interest': 6000,
  'finance.rate-change': 6010,
  'finance.underlying': 6020,
  'finance.fx': 6030,
  'finance.oci-transfer': 6040,
  'investment.income': 7000,
};

const HELD_OFFSET = 500;

function ruleFor(account: string): Rule {
  const measured = required(measuredAccount(account), 'an account of the chart');
  return {
    account,
    glAccount: String(NUMBERS[measured] + (measured === account ? 0 : HELD_OFFSET)),
    glName: accountTitle(account),
    dimensions: { portfolio: '{portfolio}', model: '{model}' },
  };
}

export const DEFAULT_CHART: MappingVersion = { version: 0, memo: 'The default chart', rules: CHART.map(ruleFor) };
