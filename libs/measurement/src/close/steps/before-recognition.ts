import { dec, Decimal, groupBy, type IsoDate, Problem, sumOf, ZERO } from '@ledger17/kernel';
import type { EventOf } from '../../events/event';
import { BEFORE_ALL } from '../../valuation/estimate';
import type { Closing } from '../closing';
import type { NewBusiness, Rolled } from '../coverage';
import { type Acquisition, recordedAcquisition } from '../measured';
import { type Actual, cashActuals, totalOf } from './actuals';

/** The period's business, and all that was paid and received for it. */
export interface Business {
  tranches: Rolled[];
  actuals: Actual[];
  /** With the period's payments, and before its amortisation. */
  acquisition: Acquisition;
}

/** What one new business takes of the asset for acquisition cash flows, and the part of that which it does not list. */
interface Taken {
  paid: Decimal;
  unlisted: Decimal;
}

function refuse(event: { id: string }, detail: string): never {
  throw new Problem('acquisition-asset', `"${event.id}" ${detail} Reverse it and send it again.`, { field: 'date' });
}

/** Moves what was paid before the first business to the asset, and gives the amounts that stop counting as paid. */
function setAside(closing: Closing): Actual[] {
  const { coverage, model, period } = closing;
  if (period.opening.recognisedOn !== undefined) return [];
  const early = closing
    .postings('acquisition-paid', model.coverageAccount)
    .filter(({ date }) => coverage.recognisedOn === undefined || date < coverage.recognisedOn);
  const paidEarly = sumOf(early, ({ amount }) => amount);
  const first = period.events('new-business')[0];
  const entry = first ? closing.entryFor('acquisition-asset', first) : closing.entry('acquisition-asset');
  entry.post('acquisition-asset', model.coverageAccount, paidEarly).explain({ paidEarly });
  return early.map(({ date, amount }) => ({ kind: 'acquisition', date, amount: amount.neg() }));
}

function impair(closing: Closing, event: EventOf<'acquisition-impairment'>, impairedBefore: Decimal): Decimal {
  const [amount, asset] = [dec(event.amount), closing.sheet.debit('acquisition-asset')];
  const impaired = impairedBefore.plus(amount);
  if (amount.gt(asset)) refuse(event, `impairs more than the asset of ${closing.money(asset)}.`);
  if (impaired.lt(0)) refuse(event, 'reverses more than was impaired [28F].');
  closing
    .entryFor('acquisition-asset', event)
    .post('expense.acquisition-impairment', 'acquisition-asset', amount)
    .explain({ asset });
  return impaired;
}

/** What the day's business lists as due by recognition, less what was paid that day. Later rows are other flows [38(c)]. */
function listedAndUnpaid(closing: Closing, day: IsoDate): Decimal {
  const listed = sumOf(
    closing.coverage.tranches.filter(({ event }) => event?.date === day),
    ({ estimate }) => estimate.between('acquisition', BEFORE_ALL, day),
  );
  const paid = closing.posted('acquisition-paid', closing.model.coverageAccount, (date) => date === day);
  return Decimal.max(listed.minus(Decimal.max(paid, 0)), 0);
}

function allocate(closing: Closing, event: NewBusiness): Taken | undefined {
  const asset = closing.sheet.debit('acquisition-asset');
  const allocated = dec(event.acquisitionAsset ?? asset);
  if (allocated.isZero()) return undefined;
  if (allocated.gt(asset)) refuse(event, `takes more than the acquisition asset of ${closing.money(asset)}.`);
  // Unless the event states its part, its estimate may list the early payment itself, which must count only once.
  const listed = event.acquisitionAsset === undefined ? listedAndUnpaid(closing, event.date) : ZERO;
  closing
    .entryFor('acquisition-asset', event)
    .post(closing.model.coverageAccount, 'acquisition-asset', allocated)
    .explain({ allocated });
  return { paid: allocated, unlisted: Decimal.max(allocated.minus(listed), 0) };
}

/** Acquisition flows paid before the first business are an asset, until new business takes them or they are impaired. */
function acquisitionAsset(closing: Closing): { aside: Actual[]; taken: Map<string, Taken>; impaired: Decimal } {
  const aside = setAside(closing);
  const taken = new Map<string, Taken>();
  let impaired = dec(closing.period.opening.acquisition.impaired);
  for (const event of closing.period.events('new-business', 'acquisition-impairment')) {
    if (event.type === 'acquisition-impairment') impaired = impair(closing, event, impaired);
    const part = event.type === 'new-business' && allocate(closing, event);
    if (part) taken.set(event.id, part);
  }
  return { aside, taken, impaired };
}

/** The price of acquired contracts, or their fair value in a business combination, stands in for a premium [B94]. */
function consideration(closing: Closing, event: NewBusiness): Decimal | undefined {
  const given = event.price ?? event.fairValue;
  if (given === undefined) return undefined;
  const price = dec(given);
  closing.entryFor('consideration', event).post('cash', closing.model.coverageAccount, price).explain({ price });
  return price;
}

/** `repaid` are the investment components in the period's reserves, which count as actual [85]. */
export function businessOf(closing: Closing, repaid: readonly Actual[]): Business {
  const { coverage, period } = closing;
  const { aside, taken, impaired } = acquisitionAsset(closing);
  const actuals = [...cashActuals(closing), ...repaid, ...aside];
  const tranches = coverage.tranches.map((tranche): Rolled => {
    const [rolled, { event }] = [coverage.roll(tranche), tranche];
    const [price, part] = event ? [consideration(closing, event), taken.get(event.id)] : [];
    if (price) actuals.push({ kind: 'premium', date: tranche.start, amount: price });
    if (part) actuals.push({ kind: 'acquisition', date: tranche.start, amount: part.paid });
    if (!price && !part) return rolled;
    const atOnce = { premium: price, acquisition: part?.unlisted };
    return { ...rolled, atOnce, atStart: rolled.atStart.plus(atOnce), due: rolled.due.plus(atOnce) };
  });
  const { paid, amortised } = recordedAcquisition(period.opening);
  return { tranches, actuals, acquisition: { paid: paid.plus(totalOf(actuals, 'acquisition')), amortised, impaired } };
}

/** Which of a day's recognitions comes first decides whose loss is goodwill, and whose units amortise an early payment. */
export function warnIfArrivalsCompete(closing: Closing, { tranches }: Business): void {
  const dependsOnOrder = ({ event, atOnce }: Rolled): boolean =>
    event?.fairValue !== undefined ||
    (!closing.model.hasCsm && event?.acquisitionAsset === undefined && atOnce.acquisition?.gt(0) === true);
  const arrivals = tranches.filter(({ event }) => event);
  for (const [date, rivals] of groupBy(arrivals, ({ start }) => start)) {
    const own = rivals.length > 1 ? rivals.find(dependsOnOrder)?.event : undefined;
    if (!own) continue;
    const effect = own.fairValue === undefined ? 'takes the asset for acquisition cash flows' : 'brings goodwill';
    closing.warn(
      'order-unclear',
      `"${own.id}" ${effect}, and only its id gives it its place among the new business of ${date}.`,
    );
  }
}
