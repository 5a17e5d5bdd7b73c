import Papa from 'papaparse';
import { PARAMETER_NAMES } from '../catalog.js';
import { MAX_RECORD, UNREADABLE, UnreadableFile, type Entry, type EntryReader } from '../entry.js';
import { tableEntry, type Cells } from './table-entry.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** Each field, with its other headers. Headers are compared in lower case, by letters and digits alone. */
const HEADERS: Record<string, string[]> = {
  ...Object.fromEntries([...PARAMETER_NAMES, 'nonce', 'salt'].map((name) => [name, []])),
  game: ['gamename'],
  serverSeed: ['revealedserverseed', 'unhashedserverseed', 'serverseedunhashed'],
  serverSeedHash: ['hashedserverseed', 'serverseedhashed', 'serverhash', 'commitment'],
  clientSeed: ['publicseed', 'playerseed'],
  hash: ['gamehash', 'roundhash'],
  outcome: ['result'],
  params: ['parameters'],
  id: ['betid'],
};

const FIELD_BY_HEADER = new Map(
  Object.entries(HEADERS).flatMap(([field, others]) =>
    [field.toLowerCase(), ...others].map((header) => [header, field]),
  ),
);

function fieldOf(header: string): string | undefined {
  return FIELD_BY_HEADER.get(header.toLowerCase().replace(/[^a-z0-9]/g, ''));
}

/** How a table is laid out. */
export interface Header {
  delimiter: string;
  /** The field in each column, or undefined for a column that is not used. */
  fields: (string | undefined)[];
}

/** The fields that a row names, or undefined if it is no header. */
function readFields(row: string[]): Header['fields'] | undefined {
  const fields = row.map(fieldOf);
  const known = fields.filter((field) => field !== undefined);
  if (known.length < 3) return undefined;
  const twice = known.find((field, i) => known.indexOf(field) !== i);
  if (twice) throw new UnreadableFile(`two columns could be the ${twice}; rename or remove one`);
  if (!known.includes('game')) throw new UnreadableFile('the header has no Game column');
  if (!known.includes('outcome')) throw new UnreadableFile('the header has no Result column');
  return fields;
}

/** Reads a line as a table's header, or returns undefined if it is something else, such as a title. */
export function readHeader(line: string): Header | undefined {
  if (/^\s*(\{|\[\s*\{)/.test(line)) return undefined;
  for (const delimiter of DELIMITERS) {
    const fields = readFields(Papa.parse<string[]>(line, { delimiter }).data[0] ?? []);
    if (fields) return { delimiter, fields };
  }
  return undefined;
}

/** Reads the rows of a CSV or TSV table. */
export function tableReader(
  header: Header,
  line: number,
  emit: (entry: Entry) => void,
): EntryReader {
  const { delimiter } = header;
  let { fields } = header;
  let pending = '';

  function readRow(row: string[], misquoted: boolean): void {
    const isFilled = (cell: string): boolean => cell.trim() !== '';
    if (!row.some(isFilled)) return;
    // Joined files repeat their header, maybe in another order.
    const repeated = !row[fields.indexOf('game')]?.includes('/') && readFields(row);
    if (repeated) {
      fields = repeated;
      return;
    }
    if (misquoted && !row.join('').trimEnd().includes('\n')) {
      emit({ line, problem: `${UNREADABLE}: a quote is misplaced or never closed` });
      return;
    }
    if (misquoted) {
      throw new UnreadableFile(
        `line ${line}: a quote is misplaced or never closed, so the rows cannot be told apart`,
      );
    }
    if (row.slice(fields.length).some(isFilled)) {
      emit({
        line,
        problem: `${UNREADABLE}: more cells than the header has; is a "${delimiter}" inside a cell not quoted?`,
      });
      return;
    }
    const cells: Cells = {};
    fields.forEach((field, i) => field && (cells[field] = row[i]));
    emit(tableEntry(line, cells, delimiter === ','));
  }

  /** Reads the pending rows, but for the last while more of it may come. */
  function drain(final: boolean): void {
    // The parser would drop a leading byte-order mark and count its offsets from after it.
    const text = pending.replace(/^\ufeff+/, '');
    let start = 0;
    Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      step: ({ data, errors, meta: { cursor } }) => {
        if (cursor >= text.length && !final) return;
        readRow(data, errors.length > 0);
        for (
          let at = text.indexOf('\n', start);
          at >= 0 && at < cursor;
          at = text.indexOf('\n', at + 1)
        )
          line++;
        start = cursor;
      },
    });
    pending = text.slice(start);
    if (pending.length > MAX_RECORD) {
      throw new UnreadableFile(
        `line ${line}: a row is longer than ${MAX_RECORD} characters, or a quote is never closed`,
      );
    }
  }

  return {
    push(text) {
      pending += text;
      drain(false);
    },
    end: () => drain(true),
  };
}
