import { type Fault, Problem } from '@ledger17/kernel';
import { quoted, type Sheet } from '../files/cells';
import { delimitedSheet } from '../files/delimited';
import { jsonSheet } from '../files/json';
import type { OpenedFile } from '../files/source';
import type { ReadOptions } from '../options';
import { openWorkbook, sheetNamed } from '../workbook/workbook';
import type { ColumnNames, TableSpec } from './columns';
import { findHeader, type Header } from './header';

async function sheetsOf(file: OpenedFile, names: ColumnNames, options: ReadOptions): Promise<Sheet[]> {
  if (file.format !== 'xlsx') {
    if (file.format === 'json') return [await jsonSheet(file)];
    return [delimitedSheet(file, (cells) => names.namedIn(cells).size, options.delimiter)];
  }
  const sheets = await openWorkbook(file.path, options.onWarning);
  if (options.sheet !== undefined) return [sheetNamed(sheets, options.sheet)];
  for (const { name, hidden } of sheets) {
    if (hidden) options.onWarning?.({ sheet: name, detail: 'This sheet is hidden, and is left out.' });
  }
  return sheets.filter(({ hidden }) => !hidden);
}

export function refusal(faults: Fault[]): Problem {
  return new Problem('invalid-file', faults[0]?.detail ?? 'The workbook has no visible sheet.', {
    faults: faults.length > 0 ? faults : undefined,
  });
}

/** The sheets that hold the table, each with its header. */
export async function chooseSheets(
  file: OpenedFile,
  names: ColumnNames,
  spec: TableSpec,
  options: ReadOptions,
): Promise<{ sheet: Sheet; header: Header }[]> {
  const chosen: { sheet: Sheet; header: Header }[] = [];
  const misses: { sheet: Sheet; faults: Fault[]; foreign: boolean }[] = [];
  for (const sheet of await sheetsOf(file, names, options)) {
    const search = await findHeader(sheet, names);
    if ('header' in search) chosen.push({ sheet, ...search });
    else misses.push({ sheet, ...search });
  }
  const nearly = misses.filter(({ foreign }) => !foreign);
  if (chosen.length === 0 || nearly.length > 0) {
    const culprits = nearly.length > 0 ? nearly : misses;
    const advice = chosen.length > 0 ? ' To read one sheet alone, set the option "sheet".' : '';
    const placed = (fault: Fault, { name }: Sheet): Fault =>
      name === undefined ? fault : { ...fault, sheet: name, detail: fault.detail + advice };
    throw refusal(culprits.flatMap(({ sheet, faults }) => faults.map((fault) => placed(fault, sheet))));
  }
  if (spec.holds === 'records' && chosen.length > 1) {
    const listed = chosen.map(({ sheet }) => quoted(sheet.name ?? '')).join(', ');
    throw refusal([{ detail: `Several sheets hold such a table: ${listed}. Choose one with the option "sheet".` }]);
  }
  for (const { sheet } of misses) {
    options.onWarning?.({ sheet: sheet.name, detail: 'This sheet has no header that is known, and is left out.' });
  }
  return chosen;
}
