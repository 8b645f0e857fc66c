import { allocatesSystematically } from '../close/steps/systematic-allocation';
import type { EventOf, GroupTerms } from '../events/event';
import { lastDateOf } from '../events/flows';

export type Misfit = [applies: boolean, field: string, reason: string];

export const NO_NON_PERFORMANCE = 'Only reinsurance held has non-performance risk [63].';

/** The fields of an opening balance that do not suit its group's model, side or policies. */
export function openingMisfits(event: EventOf<'opening-balance'>, terms: GroupTerms): Misfit[] {
  const { model, side, policy, covers } = terms;
  const isCovered = (group: string): boolean => (covers ?? []).some((cover) => cover.group === group);
  const ofUnderlyingItems = event.modified?.underlyingItems ?? event.modified?.charges;
  const expensed = (field: string, given: unknown): Misfit => [
    policy?.expenseAcquisition === true && given !== undefined,
    field,
    'The group expenses its acquisition flows.',
  ];
  return [
    [
      (model === 'paa') !== (event.unearned !== undefined),
      'unearned',
      'A premium-allocation group opens with "unearned", and no other does.',
    ],
    [model !== 'paa' && event.pools !== undefined, 'pools', 'Only a premium-allocation group has premiums to earn.'],
    [
      side !== 'held' && event.csm?.startsWith('-') === true,
      'csm',
      'The CSM of contracts issued cannot be negative. Give "lossComponent".',
    ],
    [
      side === 'held' && event.lossComponent !== undefined,
      'lossComponent',
      'Reinsurance held cannot be onerous [68]. Its "csm" takes either sign.',
    ],
    [model !== 'paa' && event.surplus !== undefined, 'surplus', 'Only under premium allocation does a surplus count.'],
    [model !== 'paa' && event.writtenOff !== undefined, 'writtenOff', 'Only premium allocation keeps its write-offs.'],
    [model !== 'vfa' && event.sinceEstimate !== undefined, 'sinceEstimate', 'Only a variable-fee group has returns.'],
    [
      side !== 'held' && event.reserves?.some(({ nonPerformance }) => nonPerformance !== undefined) === true,
      'reserves',
      NO_NON_PERFORMANCE,
    ],
    [
      !(model === 'paa' && policy?.oci) && event.reserves?.some(({ lockedIn }) => lockedIn !== undefined) === true,
      'reserves',
      'A reserve locks in curves of its own only under premium allocation with the policy "oci" [B133].',
    ],
    [model === 'vfa' && event.lockedIn !== undefined, 'lockedIn', 'A variable-fee group has no locked-in curve.'],
    [
      !policy?.accretionCurve && event.accretionLockedIn !== undefined,
      'accretionLockedIn',
      'The group has no policy "accretionCurve".',
    ],
    [!policy?.oci && (event.oci ?? '0') !== '0', 'oci', 'The group does not have the policy "oci".'],
    [
      event.noConstantRate === true && !allocatesSystematically(terms),
      'noConstantRate',
      'The group splits off its OCI by neither the effective yield nor the crediting rate.',
    ],
    expensed('deferredAcquisition', event.deferredAcquisition ?? event.acquisitionAsset),
    expensed('acquisitionToDate', event.acquisitionToDate),
    expensed('acquisitionImpaired', event.acquisitionImpaired),
    [
      model === 'vfa' && event.modified !== undefined && event.modified.underlyingItems === undefined,
      'modified.underlyingItems',
      'A variable-fee group needs the fair value of its underlying items [C17].',
    ],
    [
      model !== 'vfa' && ofUnderlyingItems !== undefined,
      'modified',
      'Only a variable-fee group has underlying items and charges.',
    ],
    [
      event.modified?.flows.some((flow) => lastDateOf(flow) > event.date) === true,
      'modified.flows',
      'These are the flows up to the opening balance. Later ones go in "flows".',
    ],
    [
      !(event.lossRecovery ?? []).every(({ group }) => isCovered(group)),
      'lossRecovery',
      'Losses are recovered only on groups that the treaty covers.',
    ],
  ];
}
