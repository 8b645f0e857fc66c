import { type Decimal, type IsoDate, required, sumOf } from '@ledger17/kernel';
import type { EventOf, GroupTerms } from '../events/event';
import { flowsOf } from '../events/flows';
import { decide } from '../group/decide';
import {
  type Close,
  type GroupState,
  isClose,
  type Movement,
  movementKey,
  stateBefore,
  type Surroundings,
} from '../group/state';
import { measuredAccount } from '../journal/accounts';
import { MemoryLedger } from '../memory-ledger';

/** The liability for remaining coverage at one close, credit positive, under each model. */
export interface ModelComparison {
  date: IsoDate;
  premiumAllocation: Decimal;
  generalModel: Decimal;
}

function remainingCoverage({ close }: Close): Decimal {
  const balances = Object.entries(close.position.balances);
  return sumOf(balances, ([code, amount]) => (measuredAccount(code)?.startsWith('lrc.') ? amount : 0)).neg();
}

function asGeneralMovement(movement: Movement): Movement {
  const expensed = movement.step === 'acquisition-paid' ? 'expense.acquisition' : 'lrc.unearned';
  return { ...movement, account: movement.account.replace('lrc.unearned', 'lrc.pv').replace(expensed, 'lrc.pv') };
}

/** A group that was loaded in mid-life starts at the same carrying amount under both models. */
function asGeneralEvent({ event }: Close): EventOf<'period-close' | 'opening-balance'> {
  if (event.type === 'period-close') return event;
  const { unearned, approach, pools, surplus, ...rest } = event;
  const shared = { ...rest, reserves: rest.reserves?.map(({ lockedIn, ...reserve }) => reserve) };
  return event.beforeRecognition ? { ...shared, csm: '0' } : { ...shared, flows: flowsOf(event), fairValue: unearned };
}

/** Measures a premium-allocation group's closes again under the general model [53(a)]. It needs the whole history. */
export function compareWithGeneralModel(state: GroupState, surroundings: Surroundings): ModelComparison[] {
  const { head } = state;
  const detail = required(state.detail, 'the detail of a group');
  const { expenseAcquisition, accreteUnearned, ...policy } = head.terms.policy ?? {};
  const terms: GroupTerms = { ...head.terms, model: 'gmm', policy: { ...policy, oci: false } };
  const movements = new Map([...detail.movements.values()].map((each) => [movementKey(each), asGeneralMovement(each)]));
  const closes: Close[] = [];
  return detail.closes.map((close) => {
    const ledger = new MemoryLedger(surroundings);
    ledger.market = surroundings.market.knownAt(close.position ?? Infinity);
    const before = stateBefore(
      { head: { ...head, terms }, detail: { ...detail, movements, closes, restatements: [] } },
      close,
    );
    const general = required([decide(before, asGeneralEvent(close), ledger)].find(isClose), 'a close');
    closes.push(general);
    return {
      date: close.effective,
      premiumAllocation: remainingCoverage(close),
      generalModel: remainingCoverage(general),
    };
  });
}
