import { checkInteger } from '../../core/checks.js';

/** A file that can be read more than once. */
export interface HistoryFile {
  name: string;
  size: number;
  /** Up to `length` bytes from `start`. They are used before the next call. */
  read(start: number, length: number): Promise<Uint8Array>;
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

const CHUNK = 2 ** 16;

async function* chunks(file: HistoryFile): AsyncIterable<Uint8Array> {
  for (let start = 0; start < file.size; start += CHUNK) {
    yield await file.read(start, Math.min(CHUNK, file.size - start));
  }
}

/** Goes by the byte-order mark, then by where the zero bytes are, then by whether it is valid UTF-8. */
export async function detectEncoding(file: HistoryFile): Promise<Encoding> {
  const head = await file.read(0, Math.min(512, file.size));
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return 'utf-8';
  const zeros = (parity: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if ((head[0] === 0xff && head[1] === 0xfe) || zeros(1) > head.length / 4) return 'utf-16le';
  if ((head[0] === 0xfe && head[1] === 0xff) || zeros(0) > head.length / 4) return 'utf-16be';

  const strict = new TextDecoder('utf-8', { fatal: true });
  for await (const chunk of chunks(file)) {
    try {
      strict.decode(chunk, { stream: true });
    } catch {
      return 'windows-1252';
    }
  }
  return 'utf-8';
}

/** A file's text in pieces, with no byte-order mark and with `\n` for every kind of line end. */
export async function* decode(
  file: HistoryFile,
  encoding: Encoding,
  onBytes?: (count: number) => void,
): AsyncIterable<string> {
  const decoder = new TextDecoder(encoding);
  let endedInReturn = false;
  for await (const chunk of chunks(file)) {
    const text = decoder.decode(chunk, { stream: true });
    yield (endedInReturn && text[0] === '\n' ? text.slice(1) : text).replace(/\r\n?/g, '\n');
    endedInReturn = text.endsWith('\r');
    onBytes?.(chunk.length);
  }
  yield decoder.decode();
}

/** The lines of a text that hold anything but spaces. They are not trimmed. */
export function filledLines(text: string): string[] {
  return text.split(/\r\n?|\n/).filter((line) => line.trim() !== '');
}

/** The largest file that is read whole: a list of seeds, or of things to draw from. */
const MAX_LIST_BYTES = 200_000_000;

/** The filled lines of a file. */
export async function readList(file: HistoryFile): Promise<string[]> {
  checkInteger(file.name, 'the size in bytes', file.size, 0, MAX_LIST_BYTES);
  let text = '';
  for await (const piece of decode(file, await detectEncoding(file))) text += piece;
  return filledLines(text);
}
