import { wrongValue } from '../core/errors.js';
import type { AnyGame } from '../fair/games/find-game.js';
import { pathOutcome } from '../fair/games/stake.js';
import { parseJson } from './parse-json.js';
import { readTypedNumber } from './typed-number.js';

// Parameters and outcomes as a person types them: in a spreadsheet, a form or a command.

function readList(call: string, name: string, cell: string): number[] {
  const parts = cell
    .trim()
    .replace(/^\[|\]$/g, '')
    .trim()
    .split(/[\s,;|]+/);
  if (parts.every((part) => /^-?\d{1,16}$/.test(part))) return parts.map(Number);
  throw wrongValue(call, name, 'a list of whole numbers', cell);
}

/** Reads those of a game's parameters that have text. It leaves their ranges to the game. */
export function readTypedParams(
  call: string,
  game: AnyGame,
  cells: Readonly<Record<string, string | undefined>>,
  decimalPoint = true,
): Record<string, unknown> {
  const params: Record<string, unknown> = {};
  for (const [name, { type }] of Object.entries(game.params)) {
    const cell = cells[name];
    if (!cell?.trim()) continue;
    if (type === 'choice') params[name] = cell.trim().toLowerCase();
    else if (type === 'weights') params[name] = readList(call, name, cell);
    else if (type === 'integer')
      params[name] = readTypedNumber(call, name, cell, { per: 1, decimalPoint });
    else params[name] = readTypedNumber(call, name, cell.replace(/%\s*$/, ''), { decimalPoint });
  }
  return params;
}

/** Reads an outcome. A plinko slot with no path stays a number. */
export function readTypedOutcome(
  call: string,
  game: AnyGame,
  cell: string,
  decimalPoint = true,
): unknown {
  const text = cell.trim();
  const number = (digits: string, per: 1 | 100): number =>
    readTypedNumber(call, 'the result', digits, { per, decimalPoint });
  const withoutTimes = text.replace(/^[x×]|[x×]$/i, '');
  const letters = (): string => text.toUpperCase().replace(/[\s,;"[\]]/g, '');

  switch (game.shape) {
    case 'integer':
      return number(text, 1);
    case 'decimal':
      return number(withoutTimes, 100);
    case 'hundredths':
      // 230 is the game's own form, and 2.30 or 2x is how a site shows it.
      return /^\d{3,}$/.test(text) ? Number(text) : Math.round(number(withoutTimes, 100) * 100);
    case 'list':
    case 'set':
      return readList(call, 'the result', text);
    case 'text':
      if (/^[HT]+$/.test(letters())) return letters();
      throw wrongValue(call, 'the result', 'a run of H and T', cell);
    case 'path':
      if (/^[LR]+$/.test(letters())) return pathOutcome(letters());
      if (text[0] !== '{') return number(text, 1);
  }
  const json = parseJson(text);
  if (typeof json === 'object' && json !== null) return json;
  throw wrongValue(call, 'the result', 'JSON', cell);
}
