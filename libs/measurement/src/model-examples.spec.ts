import { readdirSync, readFileSync } from 'node:fs';
import { parseJson } from '@ledger17/kernel';
import { Book, END_1, END_2, END_3, type RawEvent, START } from './testing/book';

const FOLDER = 'examples/models';
const files = readdirSync(FOLDER).filter((name) => name.endsWith('.jsonl'));
const events = files.flatMap((name) =>
  readFileSync(`${FOLDER}/${name}`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => parseJson(line) as RawEvent),
);
const book = new Book(events);

/** The figures that the folder's README quotes, and what each example comes to. */
const FIGURES: Record<string, [actual: () => number[], expected: number[]]> = {
  'premium-allocation': [
    () => [book.at(END_1, 'revenue', 'motor'), book.at(END_1, 'lic.pv', 'motor'), book.profit(END_2, 'motor')],
    [-60000, -25000, 25000],
  ],
  'variable-fee': [() => [book.at(END_1, 'finance', 'unit-linked'), book.profit(END_2, 'unit-linked')], [10000, 4410]],
  'indirect-participation': [
    () => [book.at(END_1, 'oci', 'with-profits'), book.at(END_3, 'oci', 'with-profits')],
    [4230.39, 0],
  ],
  'reinsurance-held': [
    () => [
      book.profit(START, 'property'),
      book.profit(START, 'property-treaty'),
      book.profit(END_2, 'property-treaty'),
    ],
    [-10000, 4000, -1000],
  ],
  'foreign-currency': [
    () => [book.profit(END_2, 'marine'), book.functional(END_2, 'marine')['finance.fx']!],
    [20000, 7500],
  ],
  transition: [() => [book.at(END_1, 'lrc.csm', 'annuities'), book.at(END_3, 'lrc', 'annuities')], [-8000, 0]],
  'mid-life': [() => [book.at('2022-06-30', 'revenue', 'household'), book.profit(END_2, 'household')], [-90000, 24500]],
  'acquired-and-derecognised': [
    () => [book.posted('derecognition', END_1, 'term-life')['lrc.csm']!, book.profit(END_3, 'term-life')],
    [6000, 24000],
  ],
  'year-to-date': [
    () => [book.at('2021-06-30', 'revenue.csm', 'health'), book.at(END_1, 'revenue.csm', 'health')],
    [-10000, -14000],
  ],
  adjustment: [
    () => [book.at(END_1, 'lic', 'travel'), book.at('2022-01-01', 'lic', 'travel'), book.profit(END_2, 'travel')],
    [-8000, 0, 12600],
  ],
};

test('the examples share one ledger without a clash or a warning', () => {
  expect(book.facts).toHaveLength(events.length);
  expect(book.facts.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test.each(files)('%s gives its figures', (file) => {
  const [actual, expected] = FIGURES[file.replace('.jsonl', '')]!;
  expect(actual()).toEqual(expected);
});
