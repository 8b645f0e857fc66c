import type { Model } from '../events/policy';
import type { Side } from './accounts';

export interface StepRule {
  paragraph: string;
  rule: string;
}

/** A model, reinsurance held, or reinsurance held under premium allocation. The later of these outranks the earlier. */
type Setting = Model | 'held' | 'held-paa';

/** A step's rule for contracts issued under the general model, and what is different elsewhere. */
export type StepWording = Partial<StepRule> & { under?: Partial<Record<Setting, Partial<StepRule>>> };

interface StepTraits extends StepRule, Pick<StepWording, 'under'> {
  /** It posts an entry for each event, which names that event first. That is valued on the event's date or the close's. */
  perEvent?: 'on-its-date' | 'at-the-close';
  /** A restatement books a difference in it under this step, as a note reads its own entries event by event. */
  restatedAs?: 'rules-adopted';
}

const cites = (paragraphs: Partial<Record<Setting, string>>): StepWording['under'] =>
  Object.fromEntries(Object.entries(paragraphs).map(([setting, paragraph]) => [setting, { paragraph }]));

/** Steps that post when their event arrives. A close takes their totals as given. */
const IMMEDIATE = {
  premium: {
    paragraph: '40(a), 105(a)(i)',
    rule: 'A premium adds to the liability for remaining coverage when it is received.',
    under: {
      paa: { paragraph: '55(a)(i), 55(b)(i)' },
      held: { paragraph: '63, 40(a)', rule: 'A premium adds to the asset for remaining coverage when it is paid.' },
      'held-paa': { paragraph: '69, 55(a)(i), 55(b)(i)' },
    },
  },
  'acquisition-paid': {
    paragraph: 'B65(e)',
    rule: 'An acquisition payment reduces the liability for remaining coverage, or is expensed by policy.',
    under: cites({ paa: '55(a)(ii), 55(b)(ii), 59(a)', held: '63, B65(e)', 'held-paa': '69, 55(b)(ii), 59(a)' }),
  },
  claim: {
    paragraph: '42(a), 85',
    rule: 'A claim is incurred and paid at once. Its investment component comes out of remaining coverage, not expense.',
    under: { held: { paragraph: '86', rule: 'An amount is recovered from the reinsurer, and received at once.' } },
  },
  expense: { paragraph: '42(a), 84', rule: 'An expense is incurred and paid at once.', under: cites({ held: '86' }) },
  'claim-payment': {
    paragraph: '40(b)',
    rule: 'A payment reduces the liability for incurred claims.',
    under: { held: { paragraph: '63, 40(b)', rule: 'A receipt reduces the asset for incurred claims.' } },
  },
  'investment-income': { paragraph: '110', rule: 'The return on backing assets is booked as given.' },
  adjustment: { paragraph: '', rule: 'A manual entry, booked as given. It stands beside the measured balances.' },
} satisfies Record<string, StepTraits>;

/** Steps that a close, an opening balance or a restatement posts, in the order of their entries. */
const MEASURED = {
  restatement: {
    paragraph: 'IAS 8.42',
    rule: 'Earlier financial years are measured again under a new edition of the rules. The difference goes to equity.',
  },
  'rules-adopted': {
    paragraph: 'IAS 8.42',
    rule: "This year's new business is measured again under a new edition of the rules.",
  },
  'opening-balance': {
    paragraph: 'C4-C24',
    rule: 'The fulfilment cash flows and the margin of an existing group are brought in against equity.',
  },
  'acquisition-asset': {
    paragraph: '28B-28F',
    rule: 'Acquisition flows paid before recognition are an asset until they are allocated to new business or impaired.',
    perEvent: 'on-its-date',
  },
  consideration: {
    paragraph: 'B94, 77',
    rule: 'The price of contracts acquired stands in for a premium. The price of contracts given up is an outflow.',
    perEvent: 'on-its-date',
  },
  'new-business': {
    paragraph: '38, 47',
    rule: 'The present value and risk adjustment at recognition give a CSM if they are a net inflow, and a loss if not.',
    under: {
      held: {
        paragraph: '65, 65A',
        rule: 'The present value and risk adjustment at recognition are a net cost or a net gain, which is the CSM.',
      },
    },
    perEvent: 'on-its-date',
    restatedAs: 'rules-adopted',
  },
  interest: {
    paragraph: '44(b), 87(a)',
    rule: 'The present value unwinds on the curve it was last valued on. The margin accretes on the locked-in curve.',
    under: {
      vfa: { paragraph: '87(a)', rule: 'The present value unwinds on the curve it was last valued on.' },
      paa: { paragraph: '56, B72(d)', rule: 'Unearned premiums accrete on the locked-in curve.' },
      held: { paragraph: '66(b), 87(a)' },
      'held-paa': { paragraph: '69, 56, B72(d)' },
    },
  },
  release: {
    paragraph: '41(a), B124',
    rule: 'The claims and expenses expected for the period, and the fall in the risk adjustment, become revenue.',
    under: {
      held: {
        paragraph: '86',
        rule: 'The recoveries expected for the period, and the fall in the risk adjustment, are the cost of its cover.',
      },
    },
  },
  'premium-allocation': {
    paragraph: '55(b)(v), B126',
    rule: 'Expected premiums, less investment components, are earned along the coverage units.',
    under: {
      held: {
        paragraph: '69, 55(b)(v), B126',
        rule: 'Expected premiums, less investment components, are expensed along the coverage units.',
      },
    },
  },
  'loss-allocation': {
    paragraph: '50-52',
    rule: "The loss component takes its opening share of the period's interest and release.",
  },
  experience: {
    paragraph: 'B96(a), (c)',
    rule: 'Actual less expected premiums, acquisition flows and investment components are settled against the margin.',
    under: cites({ vfa: '45(c), B113(a)', held: '66(c)' }),
  },
  'assumption-change': {
    paragraph: '44(c), 48, 50(b), B96',
    rule: 'A change in the estimate for future service is absorbed by the CSM, and beyond it by the loss component.',
    under: {
      vfa: { paragraph: '45(c), 48, 50(b), B113' },
      held: {
        paragraph: '66(c), 67',
        rule: "A change for future service adjusts the CSM. One in the reinsurer's non-performance goes to profit or loss.",
      },
    },
    perEvent: 'at-the-close',
  },
  derecognition: {
    paragraph: '76-77',
    rule: 'The flows that leave the group, less the price paid for that, adjust the margin.',
    perEvent: 'at-the-close',
  },
  'rate-change': {
    paragraph: '36, 87, B97(a)',
    rule: 'Remaining coverage is brought to its value on the curve in force at the close.',
    under: cites({ vfa: '36, 87, B113(b)', held: '63, 36, 87' }),
  },
  'underlying-return': {
    paragraph: '45(b), B111-B115',
    rule: 'The margin absorbs the return on underlying items less interest and financial changes, save risk mitigated.',
  },
  'onerous-test': {
    paragraph: '57-58',
    rule: 'The loss component is the excess of the remaining fulfilment cash flows over the unearned amount.',
  },
  'loss-recovery': {
    paragraph: '66(ba)-(c), 66A-66B, B119C-B119F',
    rule: 'The covered share of losses on underlying groups is income at once, and runs off with their loss components.',
    under: cites({ paa: '70A, 66B, B119C-B119F' }),
  },
  'csm-release': {
    paragraph: '44(e), B119',
    rule: "The CSM is released in the ratio of the period's coverage units to those and all future ones.",
    under: cites({ vfa: '45(e), B119', held: '66(e), B119' }),
  },
  acquisition: {
    paragraph: 'B125',
    rule: 'Acquisition flows not yet amortised are spread over the time left to the last coverage unit.',
    under: cites({ paa: '55(b)(iii)', 'held-paa': '69, 55(b)(iii)' }),
  },
  claims: {
    paragraph: '40(b), 42',
    rule: 'A change in a reserve is an expense on its date. Its unwinding and the change of curve are finance expenses.',
    under: {
      paa: { paragraph: '59(b), 42' },
      held: {
        paragraph: '63, 40(b), 86',
        rule: 'A change in what is recoverable is income on its date. Its unwinding and the change of curve are finance income.',
      },
      'held-paa': { paragraph: '63, 59(b), 86' },
    },
    perEvent: 'on-its-date',
  },
  oci: {
    paragraph: '88(b), B130-B132',
    rule: 'Accumulated OCI is the liability on the current curve less the liability that profit or loss has recognised.',
    under: {
      paa: { paragraph: '88(b), B133' },
      vfa: {
        paragraph: '89(b), B134',
        rule: 'The part of the return on underlying items that is not in profit or loss goes to OCI here too.',
      },
    },
  },
  'exchange-difference': {
    paragraph: '30, 92',
    rule: 'The group is a monetary item, so its balances are translated again at the closing rate.',
  },
} satisfies Record<string, StepTraits>;

export type ImmediateStep = keyof typeof IMMEDIATE;
export type MeasuredStep = keyof typeof MEASURED;
export type Step = ImmediateStep | MeasuredStep;

export const STEP_RULES: Record<Step, StepTraits> = { ...IMMEDIATE, ...MEASURED };
export const IMMEDIATE_STEPS = Object.keys(IMMEDIATE) as ImmediateStep[];
export const MEASURED_STEPS = Object.keys(MEASURED) as MeasuredStep[];

export function isImmediate(step: Step): step is ImmediateStep {
  return step in IMMEDIATE;
}

/** The event that an entry is for, if it is for one. The last cause is always the event that posted it. */
export function ownEventOf({ step, causes }: { step: Step; causes: string[] }): string | undefined {
  return STEP_RULES[step].perEvent && causes.length > 1 ? causes[0] : undefined;
}

/** A step's rule and paragraph for one model and side. `amended` is what an edition says otherwise. */
export function ruleOf(step: Step, model: Model, side: Side, amended: StepWording = {}): StepRule {
  const settings: Setting[] =
    side === 'held' ? [model, 'held', ...(model === 'paa' ? ['held-paa' as const] : [])] : [model];
  const wordings: Partial<StepRule>[] = [STEP_RULES[step], amended].flatMap((wording) => [
    wording,
    ...settings.map((setting) => wording.under?.[setting] ?? {}),
  ]);
  const last = (part: keyof StepRule): string => wordings.findLast((each) => each[part] !== undefined)?.[part] ?? '';
  return { paragraph: last('paragraph'), rule: last('rule') };
}
