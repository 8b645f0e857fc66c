import { dec, FIRST_YEAR, isCurrency, isIsoDate, LAST_YEAR } from '@ledger17/kernel';
import { z } from 'zod';

export const EVENT_LIMITS = {
  nameLength: 128,
  memoLength: 2_000,
  wholeDigits: 18,
  decimals: 400,
  flows: 50_000,
  seriesLength: 2_400,
  /** Rows of one event, once its series and spreads are laid out. */
  rows: 250_000,
  curvePoints: 2_400,
  lines: 200,
  covers: 1_000,
  reserves: 10_000,
  pools: 10_000,
  sourceLength: 200_000,
} as const;

const NORMAL_DECIMAL = /^(?:0|-?[1-9]\d{0,17}(?:\.\d{0,30}[1-9])?)$/;
const ANY_DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d{1,4})?$/;
const NOT_A_DECIMAL = 'Expected a decimal number, such as "1234.56".';

function normaliseDecimal(value: string | number, context: z.RefinementCtx): string {
  const text = String(value);
  if (NORMAL_DECIMAL.test(text)) return text;
  const refuse = (message: string): never => {
    context.addIssue({ code: 'custom', message });
    return z.NEVER;
  };
  if (text.length > 2 * EVENT_LIMITS.decimals || !ANY_DECIMAL.test(text)) return refuse(NOT_A_DECIMAL);
  const number = dec(text);
  if (number.e >= EVENT_LIMITS.wholeDigits) {
    return refuse(`A number may have at most ${EVENT_LIMITS.wholeDigits} digits before the point.`);
  }
  if (number.decimalPlaces() > EVENT_LIMITS.decimals) {
    return refuse(`A number may have at most ${EVENT_LIMITS.decimals} decimals.`);
  }
  return number.isZero() ? '0' : number.toFixed();
}

/** A decimal in its one normal form, so that equal content gives equal bytes. */
export const decimal = z
  .union([z.string(), z.number()], { error: (issue) => (issue.input === undefined ? undefined : NOT_A_DECIMAL) })
  .transform(normaliseDecimal)
  .meta({ format: 'decimal', description: 'A decimal string. A JSON number is read from its text.' });

export const notNegative = decimal.refine((text) => !text.startsWith('-'), 'This cannot be negative.');
export const positive = decimal.refine((text) => dec(text).gt(0), 'This must be above zero.');
export const fraction = decimal.refine(
  (text) => dec(text).gte(0) && dec(text).lte(1),
  'This must be from 0 to 1 (0.3 is 30 %).',
);
export const share = fraction.refine((text) => text !== '0', 'A share must be above zero.');

export const wholeNumber = decimal
  .refine((text) => /^-?\d{1,9}$/.test(text), 'Expected a whole number of at most 9 digits.')
  .transform(Number);

/** The edition of the rules that a group gets unless it names another. */
export const LATEST_EDITION = 2;

export const edition = wholeNumber.refine(
  (number) => number >= 1 && number <= LATEST_EDITION,
  `The editions of the rules are 1 to ${LATEST_EDITION}.`,
);

export const date = z
  .string()
  .refine(isIsoDate, { error: `Expected a real date as YYYY-MM-DD, from ${FIRST_YEAR} to ${LAST_YEAR}.`, abort: true })
  .meta({ format: 'date' });

export const name = z
  .string()
  .min(1, 'This cannot be empty.')
  .max(EVENT_LIMITS.nameLength, `This may have at most ${EVENT_LIMITS.nameLength} characters.`)
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'This cannot hold NUL, a control character or a lone surrogate.');

export const freeText = z
  .string()
  .max(EVENT_LIMITS.memoLength, `This may have at most ${EVENT_LIMITS.memoLength} characters.`)
  .refine((text) => !text.includes('\0') && !/\p{Cs}/u.test(text), 'Text cannot hold NUL or a lone surrogate.');

export const reason = freeText.refine((text) => text.trim() !== '', 'Give a reason.');

export const currency = z.string().refine(isCurrency, 'Expected an ISO 4217 currency code, such as "EUR".');

export function listOf<Item extends z.ZodType>(item: Item, limit: number): z.ZodArray<Item> {
  return z.array(item).max(limit, `This list may have at most ${limit} items.`);
}

const spotPoint = z.strictObject({
  term: decimal.refine((text) => dec(text).gte('0.000001') && dec(text).lte(400), 'A term is above 0 and at most 400.'),
  rate: decimal.refine((text) => dec(text).gt(-1) && dec(text).lte(100), 'A rate is above -1 and at most 100.'),
});

export const spot = listOf(spotPoint, EVENT_LIMITS.curvePoints)
  .min(1, 'A curve needs at least one point.')
  .superRefine((points, context) => {
    const seen = new Set<string>();
    points.forEach(({ term }, index) => {
      const rounded = dec(term).toFixed(9);
      if (seen.has(rounded)) context.addIssue({ code: 'custom', path: [index, 'term'], message: 'This term repeats.' });
      seen.add(rounded);
    });
  });
export type Spot = z.output<typeof spot>;

const anyObject = z.record(z.string(), z.unknown());

/** How an estimate or a curve was made. It is kept for the audit trail and never measured. */
export const source = z
  .strictObject({
    method: name,
    recipe: name.optional(),
    parameters: anyObject.optional(),
    quotes: z.array(anyObject).optional(),
  })
  .superRefine((value, context) => {
    const json = JSON.stringify(value);
    if (json.length > EVENT_LIMITS.sourceLength) {
      context.addIssue(`A source may have at most ${EVENT_LIMITS.sourceLength} characters.`);
    } else if (/\\u(?:0000|d[89a-f])/.test(json.replaceAll('\\\\', ''))) {
      context.addIssue('Text cannot hold NUL or a lone surrogate.');
    }
  });

export const common = { id: name, date, contract: name.optional(), memo: freeText.optional() };
