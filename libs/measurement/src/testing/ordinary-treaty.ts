import { dec, minorUnits } from '@ledger17/kernel';
import type { RawEvent } from './book';
import { ordinaryPolicy } from './ordinary-policy';
import type { Dice } from './random-book';

const NOT_CEDED = ['underlying-return', 'risk-mitigation', 'investment-income'];
const CASH_FIELDS = ['amount', 'investmentComponent', 'price', 'premium', 'acquisition', 'riskAdjustment'];

export const cededFlows = (flows: unknown, share: string) =>
  (flows as { amount: string }[]).map((row) => ({ ...row, amount: dec(row.amount).times(share).toFixed() }));

/** A quota share of a group: it gives the treaty's version of each of the group's events. */
export function quotaShare(dice: Dice, currency: string, edition: number, prefix: string) {
  const [group, share, model] = [`${prefix}treaty`, dice.pick(['0.3', '0.5', '1']), dice.pick(['gmm', 'gmm', 'paa'])];
  const terms = { model, side: 'held', policy: ordinaryPolicy(dice, model, edition, prefix) };
  const cede = (event: RawEvent): RawEvent[] => {
    if (!('group' in event) || NOT_CEDED.includes(event.type)) return [];
    const { fairValue, catchUp, ...kept } = event;
    const ceded: RawEvent = { price: fairValue, ...kept, id: `${event.id}-ceded`, group };
    if (event.type === 'group-opened') return [{ ...ceded, ...terms, covers: [{ group: event.group, share }] }];
    for (const field of CASH_FIELDS.filter((each) => ceded[each] !== undefined)) {
      ceded[field] = dec(ceded[field] as string)
        .times(share)
        .toFixed(minorUnits(currency));
    }
    for (const field of ['flows', 'payments'].filter((each) => ceded[each]))
      ceded[field] = cededFlows(ceded[field], share);
    if (event.reverses) ceded.reverses = `${event.reverses}-ceded`;
    return [{ ...ceded, catchUp: model === 'paa' ? catchUp : undefined }];
  };
  return { group, share, terms, cede };
}
