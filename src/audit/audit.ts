import { sum } from '../core/weights.js';
import { UnreadableFile, type Entry } from './entry.js';
import { NonceLog, type Position } from './nonce-log.js';
import { decode, detectEncoding, type Encoding, type HistoryFile } from './read/decode.js';
import { readEntries } from './read/read-entries.js';
import type { Report } from './report.js';
import { SeedBook } from './seed-book.js';
import { Tally } from './tally.js';

/**
 * Checks every bet in some files. It reads them twice and keeps no record: first to learn which
 * nonces and seeds there are, then to judge each bet.
 *
 * @throws UnreadableFile, with the file's name, if one cannot be read at all.
 */
export async function audit(
  files: readonly HistoryFile[],
  givenSeeds: readonly string[],
  onProgress?: (done: number, total: number) => void,
): Promise<Report> {
  const book = new SeedBook(givenSeeds);
  const log = new NonceLog();

  const encodings: Encoding[] = [];
  const total = 2 * sum(files.map((file) => file.size));
  let done = 0;

  async function readAll(
    visit: (entry: Entry, position: Position, commitment?: string) => void,
  ): Promise<void> {
    for (const [index, file] of files.entries()) {
      encodings[index] ??= await detectEncoding(file);
      const text = decode(file, encodings[index], (bytes) => onProgress?.((done += bytes), total));
      let record = 0;
      await readEntries(text, (entry) => {
        const { seeds } = entry;
        if (seeds) book.note(seeds);
        visit(
          entry,
          { file: index, line: entry.line, record: ++record },
          seeds?.nonce === undefined ? undefined : book.commitmentOf(seeds),
        );
      }).catch((error: unknown) => {
        throw error instanceof UnreadableFile
          ? new UnreadableFile(`${file.name}: ${error.message}`)
          : error;
      });
    }
  }

  await readAll((entry, position, commitment) => {
    if (commitment) log.add(entry, commitment, position);
  });
  const nextFinding = log.analyse();
  const tally = new Tally(
    files.map((file) => file.name),
    encodings,
  );
  await readAll((entry, position, commitment) => {
    const isNew = !commitment || tally.addNonce(entry, position, commitment, nextFinding());
    if (isNew) tally.addBet(entry, position, entry.seeds && book.secretOf(entry.seeds));
  });
  return tally.finish();
}
