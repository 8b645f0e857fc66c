import writeExcelFile from 'write-excel-file/node';
import { cellText, type Column, INTAKE_LIMITS, readSheets } from '..';
import { eventsIn, fileOf, tableIn } from '../testing/files';
import { styled, type TestCell, workbookOf, zipOf } from '../testing/workbooks';

const HEADER = ['type', 'date', 'group', 'amount'];
const CLAIM = ['claim', '2021-01-31', 'g', 5];

async function read(type: Column['type'], cell: TestCell, extras = {}) {
  const content = workbookOf({ Data: [['value'], [cell]] }, extras);
  const { rows, faults } = await tableIn(content, [{ name: 'value', type, required: true }]);
  return faults[0] ?? rows[0]?.value;
}

describe('cells', () => {
  it.each([
    ['1.234', '1.234'],
    ['7.0000000000000007E-2', '0.07'],
    ['1234.5599999999999', '1234.56'],
    ['0.30000000000000004', '0.3'],
    ['-1234.5600000000002', '-1234.56'],
    ['1234.5649999999901', '1234.56499999999'],
    ['12345678901234.56', '12345678901234.56'],
    ['9007199254740993', '9007199254740993'],
    ['1E-8', '0.00000001'],
  ])('give the stored %s as %s, whatever their format shows', async (stored, value) => {
    expect(await read('decimal', styled('rounded', stored))).toBe(value);
  });

  it('give percentages, booleans, rich text and dates in both systems', async () => {
    const strings = '<si><r><t>a_x000D_</t></r><r><t>b</t></r><rPh><t>sound</t></rPh></si>';
    const from1904 = { settings: '<workbookPr date1904="1"/>' };
    expect(await read('decimal', styled('percent', 0.035))).toBe('0.035');
    expect(await read('boolean', { xml: 't="b"><v>1</v>' })).toBe('true');
    expect(await read('text', { xml: 't="s"><v>0</v>' }, { strings })).toBe('a\nb');
    expect(await read('date', styled('date', 44227.75))).toBe('2021-01-31');
    expect(await read('date', styled('date', 42765), from1904)).toBe('2021-01-31');
    expect(await read('date', 42765, from1904)).toBe('2021-01-31');
  });

  it.each([
    ['an error', { xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }, {}, 'spreadsheet error "#DIV/0!"'],
    ['a formula with no value', { xml: '><f>1+1</f>' }, {}, 'no saved value'],
    ['a formula with an empty value', { xml: '><f>1+1</f><v/>' }, {}, 'no saved value'],
    [
      'a formula with a stand-in zero',
      { xml: '><f>1+1</f><v>0</v>' },
      { settings: '<calcPr fullCalcOnLoad="1"/>' },
      'no saved value',
    ],
    ['a date where a number belongs', styled('date', 44227), {}, 'is a date'],
  ])('are faults when they hold %s', async (_, cell, extras, message) => {
    expect(await read('decimal', cell, extras)).toMatch(new RegExp(`^sheet Data, row 2, column value: .*${message}`));
  });
});

it.each([
  ['manual', [expect.stringContaining('may be out of date')]],
  ['auto', []],
])('a formula gives its saved value, with a warning only if calculation is manual: %s', async (mode, expected) => {
  const claim = [...CLAIM.slice(0, 3), { xml: '><f>2+3</f><v>4</v>' }];
  const book = workbookOf({ Jan: [HEADER, claim] }, { settings: `<calcPr calcMode="${mode}"/>` });
  expect(await eventsIn(book)).toMatchObject({ events: [{ amount: '4' }], warnings: expected });
});

describe('sheets', () => {
  const book = workbookOf(
    { Notes: [['claim', 'A paid claim']], Jan: [HEADER, CLAIM], Old: [HEADER, CLAIM], Feb: [[], HEADER, CLAIM] },
    { hidden: 'Old' },
  );

  it('are all read in order, but for notes and hidden ones, which are named', async () => {
    const { items, events, warnings } = await eventsIn(book);
    expect(items.map(({ place }) => place)).toEqual([
      { sheet: 'Jan', row: 2 },
      { sheet: 'Feb', row: 3 },
    ]);
    expect(events[0]?.id).not.toBe(events[1]?.id);
    expect(warnings).toEqual([expect.stringMatching(/^sheet Old: /), expect.stringMatching(/^sheet Notes: /)]);
  });

  it('can be chosen', async () => {
    expect((await eventsIn(book, { sheet: 'old' })).items.map(({ place }) => place.sheet)).toEqual(['Old']);
    expect((await eventsIn(book, { sheet: 'Mar' })).faults).toEqual([
      expect.stringMatching(/no sheet "Mar". It has "Notes"/),
    ]);
  });

  it.each([
    ['a misspelt header', [['typ', 'date', 'group', 'amount'], CLAIM]],
    ['data and no header', [CLAIM]],
  ])('are not passed over when they have %s', async (_, rows) => {
    const { faults } = await eventsIn(workbookOf({ Jan: [HEADER, CLAIM], Feb: rows }));
    expect(faults).toEqual([expect.stringMatching(/^sheet Feb.*option "sheet"/)]);
  });

  it('come raw from readSheets, each cell in its place', async () => {
    const sheets = await readSheets(fileOf(book), ['Feb']);
    expect([...sheets.keys()]).toEqual(['Feb']);
    expect(sheets.get('Feb')?.map((cells) => cells.map(cellText))).toEqual([[], HEADER, CLAIM.map(String)]);
    await expect(readSheets(fileOf('a,b'))).rejects.toThrow(/xlsx workbook is needed/);
  });

  it("are read from another program's workbook", async () => {
    const date = { value: new Date('2021-01-31'), type: Date, format: 'dd/mm/yyyy' };
    const content = await writeExcelFile([HEADER, ['claim', date, 'g & h', 1234.56]]).toBuffer();
    expect((await eventsIn(content)).events).toMatchObject([{ date: '2021-01-31', group: 'g & h', amount: '1234.56' }]);
  });
});

describe('a workbook is refused', () => {
  const sheets = { Jan: [HEADER, CLAIM] };

  it.each([
    [
      'that unpacks past the limit',
      workbookOf(sheets, { claimedSize: INTAKE_LIMITS.workbookUnpackedBytes + 1 }),
      /unpack to at most 512 MiB/,
    ],
    ['that understates its size', workbookOf(sheets, { claimedSize: 10 }), /damaged/],
    ['that is cut short', workbookOf(sheets).subarray(0, 300), /damaged or cut short/],
    ['with an endless cell', workbookOf({ Jan: [['x'.repeat(2 * INTAKE_LIMITS.rowBytes)]] }), /at most 1 MiB/],
    ['that is some other zip', zipOf({ 'a.csv': 'a' }), /not an xlsx workbook/],
  ])('%s', async (_, content, message) => {
    expect((await eventsIn(content)).faults).toEqual([expect.stringMatching(message)]);
  });
});
