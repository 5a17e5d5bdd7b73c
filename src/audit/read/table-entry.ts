import { isRecord } from '../../core/checks.js';
import { wrongValue } from '../../core/errors.js';
import { isDigest } from '../../fair/digest.js';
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

/** A cell's text, unless it is empty or a stand-in for a seed that is still secret. */
function revealed(cell = ''): string | undefined {
  return /^([-?*]*|n\/?a|hidden|unrevealed|not (yet )?revealed)$/i.test(cell.trim())
    ? undefined
    : cell;
}

function readParamsColumn(cell: string | undefined): object {
  const params = cell?.trim() ? parseJson(cell) : {};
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
      ].map(revealed);
      const isNote = /total|sum/.test(name) || !/\d/.test(`${nonce}${cells.outcome}`);
      if (
        isNote &&
        !name.includes('/') &&
        ![serverSeed, serverSeedHash, hash, clientSeed].some(revealed)
      ) {
        entry.skipped = true;
        return;
      }
      entry.rowId = cells.id?.trim() || undefined;
      entry.seeds =
        inputs === 'bet'
          ? readBetSeeds({
              serverSeed,
              serverSeedHash: serverSeedHash ?? (hash && isDigest(hash.trim()) ? hash : undefined),
              clientSeed,
              nonce: readTypedNumber(UNREADABLE, 'nonce', nonce, { per: 1, decimalPoint }),
            })
          : readCrashSeeds({ hash, serverSeed, serverSeedHash, salt }, inputs === 'salted');
      entry.seeds.withheld = 'serverSeed' in cells || 'hash' in cells;

      const game = findGame(UNREADABLE, name);
      const params = {
        ...readParamsColumn(cells.params),
        ...readTypedParams(UNREADABLE, game, cells, decimalPoint),
      };
      const outcome = readTypedOutcome(UNREADABLE, game, cells.outcome ?? '', decimalPoint);
      // A run of flips or cards shows its own length.
      if ('count' in game.params) params.count ??= (outcome as string | number[]).length;
      entry.claim = readClaim(name, params, outcome);
      entry.claim.typed = true;
    },
  );
}
