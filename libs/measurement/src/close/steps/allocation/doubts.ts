import type { IsoDate } from '@ledger17/kernel';
import type { Closing } from '../../closing';
import { isSharedWith } from '../../named-business';
import type { Pool } from '../../record';
import { isTested } from './onerous-test';

// The onerous test is only as good as the claims that it is given. These are the slips that it cannot tell from a fact.

/** Business with no claims in the estimate looks all profit, and hides the loss on the rest. */
function withoutClaims({ coverage, library }: Closing, pools: readonly Pool[]): Pool | undefined {
  const isNewBusiness = (id: string): boolean => library.isNewBusiness(id);
  const estimates = coverage.revised.layers.filter(
    ({ kinds, source }) => kinds.includes('claim') && !isNewBusiness(source),
  );
  const isEstimated = (recognised: IsoDate): boolean =>
    estimates.some((layer) => isSharedWith(layer, recognised, isNewBusiness));
  return pools.find(({ source, recognised }) => !isEstimated(recognised) && !library.rowsOf(source).claim);
}

function earnedWithoutClaims({ coverage, date }: Closing): boolean {
  return (
    !coverage.hasEnded &&
    coverage.expected.lists('claim') &&
    coverage.tranches.every(({ estimate, after }) => estimate.between('claim', after, date).isZero()) &&
    coverage.changedInPeriod('claim').isZero() &&
    coverage.unitsProvided().gt(0)
  );
}

function doubtOf(closing: Closing, pools: readonly Pool[]): string | undefined {
  const { coverage, sheet, terms } = closing;
  if (!isTested(closing)) {
    const isOnerous = terms.side !== 'held' && terms.profitability === 'onerous' && !coverage.hasEnded;
    return isOnerous ? 'The group is marked as onerous, but lists no claims, so it is not tested [57].' : undefined;
  }
  const bare = withoutClaims(closing, pools);
  if (bare) return `"${bare.source}" lists no claims, so the onerous test counts all of its premium as profit.`;
  if (!sheet.credit('lrc.loss-component').gt(0) || !earnedWithoutClaims(closing)) return undefined;
  return 'The period earned premiums and expected no claims, which may be the cause of its loss. Give claim rows "from" or "spread".';
}

export function warnOfDoubtfulTest(closing: Closing, pools: readonly Pool[]): void {
  const doubt = doubtOf(closing, pools);
  if (doubt) closing.warn('onerous-test-doubtful', doubt);
}

/** Claims that are dated on their payment stay in remaining coverage, beside the reserve for the same claims. */
export function warnOfClaimsAfterCover(closing: Closing): void {
  const { coverage, date } = closing;
  const toCome = coverage.hasEnded ? coverage.latest.total('claim', date) : undefined;
  if (!toCome || closing.sheet.round(toCome).isZero()) return;
  closing.warn(
    'claims-after-cover',
    `Cover has ended, and the estimate still expects claims of ${closing.money(toCome)} to be incurred. If a reserve holds them, they count twice. Date a claim row when it is incurred, and give the day of payment as "paid".`,
  );
}
