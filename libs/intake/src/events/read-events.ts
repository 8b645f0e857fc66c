import { canonicalJson, type Fault, type FaultPlace } from '@ledger17/kernel';
import { derivedId } from '@ledger17/measurement';
import { quoted } from '../files/cells';
import { jsonItems } from '../files/json';
import { type FileSource, type OpenedFile, openFile, type TextFile } from '../files/source';
import type { ReadOptions } from '../options';
import { Progress } from '../table/progress';
import { checkOptions, faultsOf } from '../table/read-table';
import { placeIn } from '../table/rows';
import { Table } from '../table/table';
import { mayMean } from '../values/currencies';
import { Assembly, placeOfCell } from './assembly';
import { type EventRows, Grouping } from './grouping';
import { type EventShape, eventTable } from './shapes';
import { digestOf, Tally } from './tally';

export interface FileEvent {
  /** As the file has it: not yet validated. */
  event: unknown;
  /** The sheet and first row. In JSON, `row` is the line on which the event starts, and `index` its position. */
  place: FaultPlace;
  /** The sheet, row and column behind a field path of the validator, such as `flows[3].amount`. */
  locate(field?: string): FaultPlace;
  /** The first header or cell whose currency code or sign cannot mean `currency`, that of the event's group. */
  currencyFault?: (currency: string) => Fault | undefined;
}

type Item = FileEvent | { fault: Fault };

class RowsEvent implements FileEvent {
  readonly place: FaultPlace;
  private places: Map<string, FaultPlace> | undefined;

  constructor(
    readonly event: unknown,
    private readonly rows: EventRows,
    private readonly type: string,
    private readonly shape: EventShape,
  ) {
    this.place = placeIn(rows[0].layout, rows[0].row);
  }

  /** Faults are rare, so the places are worked out only when one is asked for. */
  readonly locate = (field = ''): FaultPlace => {
    if (!this.places) new Assembly(this.rows, this.type, this.shape, (this.places = new Map()));
    for (
      let path = field;
      path !== '';
      path = path.slice(0, Math.max(0, path.lastIndexOf('.'), path.lastIndexOf('[')))
    ) {
      const place = this.places.get(path);
      if (place) return place;
    }
    return this.place;
  };

  readonly currencyFault = (currency: string): Fault | undefined => {
    for (const { layout, currencies } of this.rows) {
      const other = currencies?.find(({ mark }) => !mayMean(mark, currency));
      if (!other) continue;
      const detail = `This says ${quoted(other.mark)}, but the group's currency is ${currency}. Nothing is converted.`;
      return { ...placeIn(layout, other.row, other.column), detail: `${detail} Give the amount in ${currency}.` };
    }
    return undefined;
  };
}

/** Equal rows stay apart by their occurrence number, and the same file always gives the same ids. */
function idFor(type: string, event: unknown, occurrences: Tally): string {
  const digest = digestOf(canonicalJson(event));
  return derivedId(type, digest, occurrences.add(digest));
}

function eventOf(rows: EventRows, needsId: boolean, occurrences: Tally): FileEvent | Fault[] {
  if (rows.some(({ faults }) => faults)) return rows.flatMap(({ faults }) => faults ?? []);
  const [first] = rows;
  const type = rows.find(({ values }) => values.type !== undefined)?.values.type ?? '';
  const shape = eventTable().shapes.get(type);
  if (!shape) return [{ ...placeOfCell(first, 'type'), detail: 'This row needs a type.' }];
  if (needsId && first.values.id === undefined) {
    return [
      { ...placeOfCell(first, 'id'), detail: 'This row has no id, and others have. Give every row one, or none.' },
    ];
  }
  const { event, faults } = new Assembly(rows, type, shape);
  if (faults.length > 0) return faults;
  // Empty cells are an empty list, as for a reserve with nothing left to pay. Columns that are absent say nothing.
  if (shape.mayBeEmpty.length > 0 && first.layout.bindings.some(({ column }) => column.name === 'amount')) {
    for (const key of shape.mayBeEmpty) event[key] ??= [];
  }
  event.id ??= idFor(type, event, occurrences);
  return new RowsEvent(event, rows, type, shape);
}

async function* tableEvents(file: OpenedFile, options: ReadOptions): AsyncGenerator<Item[]> {
  const grouping = await Grouping.of(
    await Table.open(file, { columns: eventTable().columns, holds: 'events' }, options),
  );
  yield grouping.faults.map((fault) => ({ fault }));
  const occurrences = new Tally();
  for await (const batch of grouping.events()) {
    yield batch.flatMap((rows): Item | Item[] => {
      const result = eventOf(rows, grouping.withIds.has(rows[0].layout), occurrences);
      return Array.isArray(result) ? result.map((fault) => ({ fault })) : result;
    });
  }
}

async function* jsonEvents(file: TextFile, options: ReadOptions): AsyncGenerator<Item[]> {
  const onRead = new Progress(file.bytes, options.onProgress).pass(file.bytes, 0, 1);
  for await (const items of jsonItems(file, 'events', onRead)) {
    yield items.map((item): Item => {
      if ('fault' in item) return item;
      const place = { row: item.row, index: item.index };
      return { event: item.value, place, locate: () => place };
    });
  }
}

/** Streams a file's events in order, and all its faults. A file with any fault must not be booked. Only bad options throw. */
export async function* readEvents(source: FileSource, options: ReadOptions = {}): AsyncGenerator<Item> {
  checkOptions(options);
  try {
    const file = await openFile(source, options);
    for await (const items of file.format === 'json' ? jsonEvents(file, options) : tableEvents(file, options)) {
      for (const item of items) yield item;
    }
  } catch (error) {
    yield* faultsOf(error);
  }
}
