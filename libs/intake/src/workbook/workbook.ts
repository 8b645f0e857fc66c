import { posix } from 'node:path';
import { Problem } from '@ledger17/kernel';
import { type Cell, type OnRead, quoted, type RawRow, type Sheet } from '../files/cells';
import { type FileSource, openFile } from '../files/source';
import { INTAKE_LIMITS, tooLarge, unreadable } from '../limits';
import type { ReadOptions } from '../options';
import { Archive, type Attributes } from './archive';
import { readSharedStrings, readStyles } from './lookups';
import { SheetHandler, type WorkbookContext } from './sheet-handler';

type NamedSheet = Sheet & { name: string };

interface Relation {
  id: string;
  type: string;
  part: string;
}

async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const folder = posix.dirname(part);
  const listing = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations: Relation[] = [];
  if (archive.sizeOf(listing) === undefined) return relations;
  await archive.read(listing, {
    open(tag, { Id = '', Type = '', Target = '' }) {
      const target = Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target);
      if (tag === 'Relationship') relations.push({ id: Id, type: posix.basename(Type), part: target });
    },
  });
  return relations;
}

function isOn(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

function sheetOf(
  archive: Archive,
  part: string,
  { name = '', state }: Attributes,
  context: WorkbookContext,
): NamedSheet {
  async function* rows(onRead?: OnRead): AsyncGenerator<RawRow[]> {
    const handler = new SheetHandler(name, context);
    const chunks = archive.stream(part, handler, onRead);
    try {
      while (!(await chunks.next()).done) yield handler.take();
    } finally {
      await chunks.return(undefined);
    }
  }
  return { name, hidden: state !== undefined && state !== 'visible', bytes: archive.sizeOf(part) ?? 0, rows };
}

const MANUAL_CALCULATION =
  'This workbook is set to manual calculation, so the saved values of its formulas may be out of date. They are read as saved.';

export async function openWorkbook(path: string, onWarning?: ReadOptions['onWarning']): Promise<NamedSheet[]> {
  const archive = await Archive.open(path);
  const main = (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.part;
  if (!main?.endsWith('.xml') || main.startsWith('word/') || main.startsWith('ppt/')) {
    throw unreadable('This is a zip file but not an xlsx workbook. Unpack it, or save an .ods or .xlsb file as .xlsx.');
  }
  const context: WorkbookContext = { strings: [], styles: [], from1904: false, awaitsCalculation: false };
  const listed: Attributes[] = [];
  await archive.read(main, {
    open(tag, attributes) {
      if (tag === 'workbookPr') context.from1904 ||= isOn(attributes.date1904);
      if (tag === 'calcPr') context.awaitsCalculation = isOn(attributes.fullCalcOnLoad);
      if (tag === 'calcPr' && attributes.calcMode === 'manual') onWarning?.({ detail: MANUAL_CALCULATION });
      if (tag === 'sheet' && listed.push(attributes) > INTAKE_LIMITS.workbookParts) {
        throw tooLarge(`A workbook may have at most ${INTAKE_LIMITS.workbookParts} parts.`);
      }
    },
  });
  const relations = await relationsOf(archive, main);
  const [strings, styles] = ['sharedStrings', 'styles'].map((wanted) =>
    relations.find(({ type, part }) => type === wanted && archive.sizeOf(part) !== undefined),
  );
  if (strings) context.strings = await readSharedStrings(archive, strings.part);
  if (styles) context.styles = await readStyles(archive, styles.part);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const parts = new Set<string>();
  return listed.flatMap((attributes) => {
    const relation = byId.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
    if (!relation || parts.has(relation.part.toLowerCase())) {
      throw unreadable('The workbook is damaged: this sheet has no content of its own.', { sheet: attributes.name });
    }
    parts.add(relation.part.toLowerCase());
    return relation.type === 'worksheet' ? [sheetOf(archive, relation.part, attributes, context)] : [];
  });
}

export function sheetNamed(sheets: NamedSheet[], name: string): NamedSheet {
  const sheet = sheets.find((each) => each.name.trim().toLowerCase() === name.trim().toLowerCase());
  if (sheet) return sheet;
  const names = sheets.map((each) => quoted(each.name)).join(', ');
  throw new Problem('no-such-sheet', `The workbook has no sheet ${quoted(name)}. It has ${names}.`);
}

/**
 * The cells of a workbook's sheets, or of those named, by name: cell C5 is `rows[4]?.[2]`. Rows end at their last
 * value. Throws a `Problem` for a file that is no workbook, is over a limit or lacks a named sheet.
 */
export async function readSheets(source: FileSource, names?: readonly string[]): Promise<Map<string, Cell[][]>> {
  const file = await openFile(source);
  if (file.format !== 'xlsx') throw unreadable('This is a text file, and an xlsx workbook is needed.');
  const sheets = await openWorkbook(file.path);
  const result = new Map<string, Cell[][]>();
  let held = 0;
  for (const name of names ?? sheets.map((sheet) => sheet.name)) {
    const rows: Cell[][] = [];
    for await (const batch of sheetNamed(sheets, name).rows()) {
      for (const { row, cells } of batch) {
        if ((held += cells.length + row - rows.length) > INTAKE_LIMITS.heldCells) {
          throw tooLarge(`At most ${INTAKE_LIMITS.heldCells} cells can be read at once.`, { sheet: name, row });
        }
        while (rows.length < row - 1) rows.push([]);
        rows.push(cells);
      }
    }
    result.set(name, rows);
  }
  return result;
}
