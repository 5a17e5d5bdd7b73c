import { isRecord } from '../../core/checks.js';
import { wrongValue } from '../../core/errors.js';
import { findGame, GAMES_BY_NAME } from '../../fair/games/find-game.js';
import {
  readBetSeeds,
  readClaim,
  readCrashSeeds,
  readEntry,
  UNREADABLE,
  type Entry,
} from '../entry.js';
import { readTypedNumber } from '../typed-number.js';
import { readTypedOutcome, readTypedParams } from '../typed-values.js';
import { parseJson } from '../parse-json.js';

/** A row's text, by the field that each column holds. */
export type Cells = Record<string, string | undefined>;

function filled(cell: string | undefined): string | undefined {
  return cell?.trim() ? cell : undefined;
}

function readParamsColumn(cell: string | undefined): object {
  const params = filled(cell) ? parseJson(cell as string) : {};
  if (isRecord(params)) return params;
  throw wrongValue(UNREADABLE, 'params', 'a JSON object', cell);
}

/** Reads one row of a table. The seeds stay exactly as they are written. */
export function tableEntry(line: number, cells: Cells, decimalPoint: boolean): Entry {
  return readEntry(
    line,
    () => JSON.stringify(cells),
    (entry) => {
      const name = (cells.game ?? '').trim().toLowerCase();
      const inputs = GAMES_BY_NAME.get(name)?.inputs ?? 'bet';
      const { clientSeed, salt = clientSeed, nonce = '' } = cells;
      const [serverSeed, serverSeedHash, hash] = [
        cells.serverSeed,
        cells.serverSeedHash,
        cells.hash,
      ].map(filled);
      // A row with no game and no seed is a total, a note or a line of units.
      if (!name.includes('/') && ![serverSeed, serverSeedHash, hash, clientSeed].some(filled)) {
        entry.skipped = true;
        return;
      }
      entry.id = filled(cells.id)?.trim();
      entry.seeds =
        inputs === 'bet'
          ? readBetSeeds({
              serverSeed,
              serverSeedHash,
              clientSeed,
              nonce: readTypedNumber(UNREADABLE, 'nonce', nonce, { per: 1, decimalPoint }),
            })
          : readCrashSeeds({ hash, serverSeed, serverSeedHash, salt }, inputs === 'salted');

      const game = findGame(UNREADABLE, name);
      const params = {
        ...readParamsColumn(cells.params),
        ...readTypedParams(UNREADABLE, game, cells, decimalPoint),
      };
      entry.claim = readClaim(
        name,
        params,
        readTypedOutcome(UNREADABLE, game, cells.outcome ?? '', decimalPoint),
      );
      entry.claim.typed = true;
    },
  );
}
