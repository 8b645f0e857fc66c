import { addDays, addMonths, dec, type Decimal, earlierOf, sumOf } from '@ledger17/kernel';
import { monthEnd, type RawEvent } from './book';
import { endOfCover, type Expected } from './ordinary-estimate';
import { daysLater, type History, LAST_DAY, type Setting } from './ordinary-history';

const partOf = ({ dice, digits }: Setting, amount: Decimal, low: number, high: number) =>
  amount.times(dice.between(low, high).toFixed(4)).toDecimalPlaces(digits);

/** Pays what falls due: on time, late or in parts, and now and then too much or too little. */
export function writeCash(setting: Setting, history: History) {
  const { dice, script, has, keeps, isLatest } = setting;
  const pay = (row: Expected, date: string, amount: Decimal) => {
    if (!keeps(row) || amount.isZero()) return;
    if (row.kind !== 'investment-component') script.cash(row.kind, date, amount.toFixed());
    else script.cash('claim', date, amount.toFixed(), { investmentComponent: amount.toFixed() });
  };
  const delay = () => (has('lateCash') ? dice.pick([0, dice.whole(1, 45), dice.whole(30, 420)]) : 0);
  // Only edition 2 can write a shortfall off, and nothing is to be left due.
  const mayFallShort = has('settledGaps') && isLatest;

  for (const bill of history.bills()) {
    const { kind, date, amount } = bill;
    if (kind === 'investment-component') {
      pay(bill, date, has('settledGaps') && dice.chance(0.3) ? partOf(setting, amount, 0.7, 1.2) : amount);
      continue;
    }
    const first = dice.chance(0.25) ? partOf(setting, amount, 0.2, 0.9) : amount;
    pay(bill, daysLater(date, dice.chance(0.6) ? 0 : delay()), first);
    if (!(dice.chance(0.2) && mayFallShort)) pay(bill, daysLater(date, delay()), amount.minus(first));
    if (dice.chance(0.06) && has('excessCash')) pay(bill, daysLater(date, delay()), partOf(setting, amount, 0.05, 0.4));
  }
  for (const refund of history.refunds) pay(refund, daysLater(refund.date, delay() % 100), refund.amount);
  if (dice.chance(0.25) && has('cashBeforeRecognition')) {
    const { piece, premium } = history.pieces[0]!;
    const amount = partOf(setting, premium, 0.01, 0.05);
    pay({ piece, kind: 'acquisition', date: '2020-12-15', amount }, '2020-12-15', amount);
  }
}

function writeReserve(setting: Setting, reserve: string, incurred: string, size: Decimal) {
  const { dice, script, has, isLatest, terms } = setting;
  const later = (field: unknown, probability: number) => (dice.chance(probability) && isLatest ? field : undefined);
  const incurredThrough = later(`${incurred.slice(0, 4)}-12-31`, 0.3);
  let date = incurred;
  for (let estimate = 0, count = dice.whole(1, 3); estimate < count; estimate++) {
    const amounts = [0, 1].map(() => partOf(setting, size, 0.3, 0.7));
    const runsOff = later(true, 0.3);
    script.add('claim-reserve', date, {
      reserve,
      payments: amounts.map((amount, at) => ({
        date: addMonths(date, 2 + 5 * at),
        amount: amount.times('1.0013').toFixed(),
        riskReleased: runsOff ? amount.times('0.06').toFixed() : undefined,
      })),
      riskAdjustment: runsOff ? undefined : size.times('0.06').toFixed(),
      incurredThrough,
      nonPerformance: later(size.times('0.01').toFixed(), terms.side === 'held' ? 0.4 : 0),
      basis: later('financial', estimate > 0 && has('finance') ? 0.2 : 0),
      investmentComponent:
        estimate === 0 && dice.chance(0.15) && has('settledGaps') ? partOf(setting, size, 0, 0.1).toFixed() : undefined,
    });
    date = earlierOf(addDays(date, dice.whole(10, 120)), monthEnd(35));
    script.cash('claim-payment', date, partOf(setting, amounts[0]!, 0.6, 1.3).toFixed(), { reserve });
    if (date === monthEnd(35)) break;
  }
  script.add('claim-reserve', LAST_DAY, { reserve, payments: [] });
}

/** Claims, expenses and returns. They belong to the group, and to no one piece. */
export function writeClaims(setting: Setting, { pieces }: History) {
  const { dice, script, terms, has, isLatest } = setting;
  for (const piece of pieces) {
    const day = () => earlierOf(addDays(piece.start, dice.whole(0, 30 * piece.months)), endOfCover(piece));
    const some = (low: number, high: number) => partOf(setting, piece.premium, low, high);
    script.cash('claim', day(), some(0.05, 0.4).toFixed()).cash('expense', day(), some(0.01, 0.06).toFixed());
    if (dice.chance(0.6)) writeReserve(setting, `r${piece.piece}`, day(), some(0.1, 0.5));
    if (terms.model !== 'vfa' || !has('finance')) continue;
    for (const amount of [some(-0.05, 0.1), some(-0.05, 0.1)]) {
      script.cash('underlying-return', day(), amount.toFixed(), {
        profitOrLoss: dice.chance() ? partOf(setting, amount, 0, 1).toFixed() : undefined,
        entityShare: dice.chance(0.6) && isLatest ? partOf(setting, amount, 0.05, 0.2).toFixed() : undefined,
      });
    }
    if (dice.chance(0.2)) script.cash('risk-mitigation', day(), some(-0.01, 0.01).toFixed());
  }
}

/** What a debtors' or creditors' ledger would show for premiums or acquisition flows. */
export function dueOn(date: string, kind: string, bills: Expected[], events: RawEvent[]) {
  const reversed = events.map(({ reverses }) => reverses);
  const billed = bills.filter((bill) => bill.kind === kind && bill.date <= date);
  const paid = events.filter(
    (event) => event.type === kind && event.date <= date && event.date >= '2021' && !reversed.includes(event.id),
  );
  return sumOf(billed, ({ amount }) => amount).minus(sumOf(paid, ({ amount }) => dec(amount as string)));
}
