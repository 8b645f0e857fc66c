import { type Decimal, type IsoDate, sumOf } from '@ledger17/kernel';
import { FLOW_KINDS, type FlowKind } from '../events/flows';
import type { Policy } from '../events/policy';
import type { Curve } from './curve';
import type { Estimate } from './estimate';

export type ValuedKind = Exclude<FlowKind, 'coverage-units'>;

export const VALUED_KINDS = FLOW_KINDS.filter((kind): kind is ValuedKind => kind !== 'coverage-units');

/** An amount for each kind of flow, and the parts of the fulfilment cash flows that follow from them [32]. */
export class Fulfilment {
  private constructor(
    readonly of: Readonly<Record<ValuedKind, Decimal>>,
    private readonly policy: Policy,
  ) {}

  static from(policy: Policy, amountOf: (kind: ValuedKind) => Decimal): Fulfilment {
    const amounts = Object.fromEntries(VALUED_KINDS.map((kind) => [kind, amountOf(kind)]));
    return new Fulfilment(amounts as Record<ValuedKind, Decimal>, policy);
  }

  static sum(policy: Policy, parts: Fulfilment[]): Fulfilment {
    return Fulfilment.from(policy, (kind) => sumOf(parts, (part) => part.of[kind]));
  }

  /** The value on `at` of an estimate's flows after a date. The risk adjustment is discounted only by policy [81]. */
  static value(policy: Policy, estimate: Estimate, on: { after: IsoDate; at: IsoDate; curve: Curve }): Fulfilment {
    return Fulfilment.from(policy, (kind) =>
      kind === 'risk-adjustment' && !policy.riskAdjustmentInterest
        ? estimate.total(kind, on.after)
        : estimate.value(kind, on.after, on.at, on.curve),
    );
  }

  static undiscounted(policy: Policy, estimate: Estimate, after: IsoDate): Fulfilment {
    return Fulfilment.from(policy, (kind) => estimate.total(kind, after));
  }

  /** The average discount factors that turn the undiscounted flows into these. */
  factorsOver(undiscounted: Fulfilment): Record<'inflowsFactor' | 'outflowsFactor', Decimal | undefined> {
    const factor = (partOf: (flows: Fulfilment) => Decimal): Decimal | undefined =>
      partOf(undiscounted).isZero() ? undefined : partOf(this).div(partOf(undiscounted));
    return {
      inflowsFactor: factor(({ of }) => of.premium),
      outflowsFactor: factor(({ pv, of }) => pv.plus(of.premium)),
    };
  }

  plus(amounts: Partial<Record<ValuedKind, Decimal>>): Fulfilment {
    return Fulfilment.from(this.policy, (kind) => this.of[kind].plus(amounts[kind] ?? 0));
  }

  minus(other: Fulfilment): Fulfilment {
    return Fulfilment.from(this.policy, (kind) => this.of[kind].minus(other.of[kind]));
  }

  /** Claims, less what a reinsurer is not expected to pay [63]. */
  get claims(): Decimal {
    return this.of.claim.minus(this.of['non-performance']);
  }

  /** The flows that become revenue. */
  get service(): Decimal {
    return this.claims.plus(this.of.expense);
  }

  /** Outflows less premiums. */
  get pv(): Decimal {
    return this.service.plus(this.of.acquisition).plus(this.of['investment-component']).minus(this.of.premium);
  }

  get ra(): Decimal {
    const exposure = this.of.claim.plus(this.of.expense).plus(this.of['investment-component']);
    return this.of['risk-adjustment'].plus(exposure.times(this.policy.riskAdjustmentRatio ?? 0));
  }

  /** Claims, expenses and risk: what a loss component is a share of [51]. */
  get serviceAndRisk(): Decimal {
    return this.service.plus(this.ra);
  }

  /** What a premium-allocation group earns. */
  get consideration(): Decimal {
    return this.of.premium.minus(this.of['investment-component']);
  }
}
