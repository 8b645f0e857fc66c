import { ENTRY_COLUMNS, EVENT_COLUMNS, type EventRow, outcomeOf, type Transaction } from '@ledger17/store';
import { to as copyTo } from 'pg-copy-streams';

/** An event and its entries as they are stored, in the very bytes that their hash covers. */
export interface StoredEvent extends Omit<EventRow, 'type' | 'effective' | 'contract' | 'entry_sequence' | 'outcome'> {
  outcome: ReturnType<typeof outcomeOf>;
  hash: string;
  line: string;
  entryLines: string;
}

const ARRAYS = ['causes', 'accounts', 'amounts', 'functional_amounts'];

/** Times finer than a millisecond are left whole, so that they do not match. Items of arrays are always quoted. */
function asHashed(table: string, column: string): string {
  if (ARRAYS.includes(column)) return `'{' || left(substr(to_json(${table}.${column}::text[])::text, 2), -1) || '}'`;
  if (column !== 'recorded_at') return `${table}.${column}::text COLLATE "default"`;
  return `replace(to_char(${table}.${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'), '000Z', 'Z')`;
}

/** Each event's row with its hash at the end, and then the rows of its entries, which end in an empty field. */
const BY_STREAM = `
  COPY (
    SELECT line.* FROM (SELECT * FROM events ORDER BY stream, version OFFSET 0) e, LATERAL (
      SELECT ${EVENT_COLUMNS.map((column) => asHashed('e', column)).join()}, 'h' || coalesce(encode(e.hash, 'hex'), '')
      UNION ALL (
        SELECT ${ENTRY_COLUMNS.map((column) => asHashed('own', column)).join()}, '' FROM entries own
        WHERE own.position > e.entry_position - e.entry_count AND own.position <= e.entry_position ORDER BY own.position
      )
    ) line
  ) TO STDOUT`;

/** Index scans and nested loops give rows in this order as they are read, so nothing is sorted or held. */
const IN_INDEX_ORDER = `SET LOCAL enable_sort = off; SET LOCAL enable_bitmapscan = off; SET LOCAL enable_seqscan = off;
  SET LOCAL enable_memoize = off; SET LOCAL max_parallel_workers_per_gather = 0`;

/** COPY writes these as escapes, while the hashed form has them as they are. */
const PLAIN: Record<string, string> = { b: '\b', f: '\f', v: '\v' };
const ESCAPED: Record<string, string> = { t: '\t', n: '\n', r: '\r' };
const AT = Object.fromEntries(EVENT_COLUMNS.map((column, at) => [column, at])) as Record<keyof EventRow, number>;

function normalised(line: string): string {
  return line.includes('\\') ? line.replace(/\\(.)/g, (escape, letter: string) => PLAIN[letter] ?? escape) : line;
}

export function unescaped(field = ''): string {
  return field.includes('\\') ? field.replace(/\\(.)/g, (_, letter: string) => ESCAPED[letter] ?? letter) : field;
}

function nullable(field: string | undefined): string | null {
  return field === '\\N' ? null : unescaped(field);
}

function storedEventOf(text: string): StoredEvent {
  const end = text.lastIndexOf('\t');
  const fields = text.split('\t');
  return {
    position: Number(fields[AT.position]),
    id: unescaped(fields[AT.id]),
    stream: unescaped(fields[AT.stream]),
    version: Number(fields[AT.version]),
    reverses: nullable(fields[AT.reverses]),
    recorded_at: unescaped(fields[AT.recorded_at]),
    sender: unescaped(fields[AT.sender]),
    channel: unescaped(fields[AT.channel]),
    approval: nullable(fields[AT.approval]),
    entry_count: Number(fields[AT.entry_count]),
    entry_position: Number(fields[AT.entry_position]),
    schema_version: Number(fields[AT.schema_version]),
    body: unescaped(fields[AT.body]),
    outcome: outcomeOf(nullable(fields[AT.outcome])),
    hash: text.slice(end + '\th'.length),
    line: text.slice(0, end),
    entryLines: '',
  };
}

async function* linesOf({ client }: Transaction): AsyncGenerator<string[]> {
  const copy = client.query(copyTo(BY_STREAM)).setEncoding('utf8');
  // pg stops its timer in this callback, which a COPY TO stream never calls. The timer would keep the process alive.
  copy.once('close', () => (copy as { callback?: () => void }).callback?.());
  let partial = '';
  try {
    for await (const chunk of copy.iterator({ destroyOnReturn: false }) as AsyncIterable<string>) {
      const lines = chunk.split('\n');
      lines[0] = partial + lines[0];
      partial = lines.pop() ?? '';
      yield lines;
    }
  } finally {
    // The connection takes no other statement until the copy has ended.
    copy.on('error', () => undefined).resume();
  }
}

/** The whole log, stream by stream, a few events at a time. It is read no faster than it is taken. */
export async function* storedEvents(sql: Transaction): AsyncGenerator<StoredEvent[]> {
  await sql.query(IN_INDEX_ORDER);
  let open: StoredEvent | undefined;
  for await (const lines of linesOf(sql)) {
    const whole: StoredEvent[] = [];
    for (const line of lines.map(normalised)) {
      if (open && line.endsWith('\t')) open.entryLines += `${line.slice(0, -1)}\n`;
      else {
        if (open) whole.push(open);
        open = storedEventOf(line);
      }
    }
    yield whole;
  }
  if (open) yield [open];
}
