import { dec, Decimal, ONE, sumOf, within } from '@ledger17/kernel';
import { traitsOf } from '../../../group/model-traits';
import { isNil } from '../../../valuation/fixed-point';
import type { Closing } from '../../closing';
import type { Losses } from '../../record';
import { isFinancial, type Revision } from '../../revisions';
import type { CoveredGroup } from './covers';

// A covered group's loss may rise or fall after recognition. These decide how much of that a treaty follows [66(c)].

/** What has happened to the treaty's own flows in the period. */
export interface OwnFlows {
  settlesGap: boolean;
  /** How far what it expects to get back, less what it expects to pay, has risen. */
  rise: Decimal;
}

/** One close of a covered group, in that group's currency. */
export interface LaterLoss {
  cover: CoveredGroup;
  losses: Losses;
  share: Decimal;
  /** The part of the group's loss that the treaty has recovered. It is below `share` if some of the loss came too early. */
  part: Decimal;
  /** What is left of the recovery before this change. */
  left: Decimal;
}

export type Follows = (loss: LaterLoss) => Decimal;
export type FollowingRule = (closing: Closing, own: OwnFlows, covers: readonly CoveredGroup[]) => Follows;

/** A recovery is given back with its loss, even if the treaty's flows stand [66(bb)]. */
function givenBack({ losses, part, left }: LaterLoss): Decimal {
  return Decimal.min(Decimal.max(part.times(losses.changed), left.neg()), 0);
}

/** Without a CSM to keep a change from, a treaty can give back only what it has recovered. */
function withinReach({ model }: Closing, change: Decimal, { left }: LaterLoss): Decimal {
  return model.hasCsm ? change : Decimal.max(change, Decimal.min(left.neg(), 0));
}

/** Coverage units are no flows, and neither financial changes nor non-performance ever reach the CSM. */
function reachesCsm(revision: Revision): boolean {
  if (revision.event.type === 'derecognition') return true;
  const listsFlows = revision.kinds.some((kind) => kind !== 'coverage-units' && kind !== 'non-performance');
  return listsFlows && !isFinancial(revision);
}

/** Edition 1 follows the whole change if the treaty was revised at all, even to the same figures. */
export const ifRevised: FollowingRule = (closing, { settlesGap }) => {
  const isRevised = settlesGap || closing.coverage.revisions.some(reachesCsm);
  return (loss) => {
    const { cover, share, losses } = loss;
    const change = share.times(losses.changed);
    if (isRevised || !closing.model.hasCsm || !traitsOf(cover.terms).hasCsm) return withinReach(closing, change, loss);
    if (closing.sheet.round(change).gt(0)) {
      closing.warn(
        'treaty-not-revised',
        `The loss on "${cover.terms.group}" rose, but the treaty's flows were not revised, so nothing is recovered.`,
      );
    }
    return givenBack(loss);
  };
};

/** A group under edition 1 does not record how far its flows rose, so only the change in its loss is known. */
const flowsRose = (losses: Losses): Decimal => dec(losses.flowsRose ?? losses.changed);

/** The part of a change in a loss that a change in flows caused. The rest came with time and rates. */
function causedByFlows(losses: Losses): Decimal {
  return within(flowsRose(losses), losses.changed);
}

/**
 * How much of the covered rises (`way` 1) or falls (-1) the treaty's own flows bear out, from 0 to 1. Groups that moved
 * the other way are added back, as they hide part of the treaty's own move.
 */
function borneOut(own: OwnFlows, covers: readonly CoveredGroup[], way: 1 | -1): Decimal {
  const covered = (amountOf: (losses: Losses) => Decimal): Decimal =>
    sumOf(covers, (cover) =>
      sumOf(cover.news, ({ close, losses }) =>
        cover.convert(cover.shareFrom(close.effective).times(Decimal.max(amountOf(losses), 0))),
      ),
    );
  const claimed = covered((losses) => causedByFlows(losses).times(way));
  const available = own.rise.times(way).plus(covered((losses) => flowsRose(losses).times(-way)));
  return isNil(Decimal.max(claimed.minus(available), 0))
    ? ONE
    : Decimal.max(available, 0).div(Decimal.max(claimed, '1e-9'));
}

/** Edition 2 recovers a later loss only as far as the treaty's own flows rose. */
export const asFarAsOwnFlows: FollowingRule = (closing, own, covers) => {
  const { model, coverage } = closing;
  // Such a treaty has no flows to go by, so its share must serve.
  const listsNoClaims = !model.hasCsm && !coverage.expected.lists('claim') && !coverage.latest.lists('claim');
  const [ofRises, ofFalls] = listsNoClaims ? [ONE, ONE] : [borneOut(own, covers, 1), borneOut(own, covers, -1)];
  return (loss) => {
    const { cover, share, part, losses } = loss;
    const byFlows = share.times(causedByFlows(losses));
    if (dec(losses.changed).lte(0)) {
      return withinReach(closing, Decimal.min(givenBack(loss), byFlows.times(ofFalls)), loss);
    }
    const withheld = cover.convert(byFlows.times(ONE.minus(ofRises)));
    if (closing.sheet.round(withheld).gt(0)) {
      closing.warn(
        'treaty-not-revised',
        `The loss on "${cover.terms.group}" rose by more than the treaty's own flows did, so ${closing.money(withheld)} of its share is not recovered [66(c)].`,
      );
    }
    return byFlows.times(ofRises).plus(part.times(dec(losses.changed).minus(causedByFlows(losses))));
  };
};
