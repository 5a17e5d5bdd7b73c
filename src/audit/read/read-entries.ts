import { GAMES_BY_NAME } from '../catalog.js';
import { UNREADABLE, UnreadableFile, type Entry, type EntryReader } from '../entry.js';
import { parseJson } from '../parse-json.js';
import { jsonDocumentReader, jsonLinesReader } from './json-readers.js';
import { readHeader, tableReader } from './table-reader.js';

/** How much of a file decides its format. */
const HEAD_CHARACTERS = 30_000;
const HEAD_LINES = 100;

/** Makes the reader for the format of `head`, and gives it the text after any title. */
function startReader(head: string, emit: (entry: Entry) => void): EntryReader {
  const lines = head.split('\n');
  const startAt = (index: number, reader: EntryReader): EntryReader => {
    lines.slice(0, index).forEach((title, i) => {
      const cells = title
        .toLowerCase()
        .split(/[,;\t|"]/)
        .map((cell) => cell.trim());
      if (cells.length > 3 && cells.some((cell) => GAMES_BY_NAME.has(cell))) {
        emit({
          line: i + 1,
          problem: `${UNREADABLE}: a bet above the header; move the header to the top`,
        });
      }
    });
    reader.push(lines.slice(index).join('\n'));
    return reader;
  };
  const isJsonLine = (line: string): boolean => line[0] === '{' && parseJson(line) !== undefined;

  for (const [i, line] of lines.slice(0, HEAD_LINES).entries()) {
    const header = readHeader(line);
    if (header) return startAt(i + 1, tableReader(header, i + 2, emit));
    const opensArray = /^\s*\[\s*([[\]{]|$)/.test(line);
    // The tail of a line that was cut off is a record too, and no title.
    if (opensArray || /^\s*\{|":.*\}\s*$/.test(line.slice(0, 2000))) {
      const byLine = !opensArray && lines.slice(i, i + HEAD_LINES).some(isJsonLine);
      return startAt(i, (byLine ? jsonLinesReader : jsonDocumentReader)(i + 1, emit));
    }
  }
  throw new UnreadableFile(
    /^(PK|%PDF|ÐÏ)/.test(head)
      ? 'this is a workbook, an archive or a PDF; save the bets as CSV'
      : 'found no JSON and no header row such as Game,Server Seed,Client Seed,Nonce,Result',
  );
}

/** Reads every record of a file's text, whatever its format. */
export async function readEntries(
  pieces: AsyncIterable<string>,
  emit: (entry: Entry) => void,
): Promise<void> {
  let head = '';
  let reader: EntryReader | undefined;
  for await (const text of pieces) {
    if (reader) reader.push(text);
    else if ((head += text).length >= HEAD_CHARACTERS) reader = startReader(head, emit);
  }
  if (head.trim() !== '') (reader ?? startReader(head, emit)).end();
}
