import { describe, wrongType } from '../../core/errors.js';
import { editDistance } from '../../core/spelling.js';
import type { Definition, Inputs } from './definition.js';
import { GAMES } from './table.js';

/** A game whose name is known only at run time. */
export type AnyGame = Definition<Record<string, unknown>, unknown, Inputs>;

/** The table of games, for look-up by any text. */
export const GAMES_BY_NAME: ReadonlyMap<string, AnyGame> = new Map(
  Object.entries(GAMES) as [string, AnyGame][],
);

function advise(unknown: string): string {
  const typed = unknown.slice(0, 40).toLowerCase();
  const names = [...GAMES_BY_NAME.keys()];
  const tail = (name: string): string => name.slice(name.indexOf('/') + 1);
  const near = names.filter(
    (name) => editDistance(typed, name) <= 2 || editDistance(tail(typed), tail(name)) <= 1,
  );
  return near.length > 0 ? `Did you mean ${near.join(' or ')}?` : `The games: ${names.join(', ')}`;
}

/** Returns a game's definition, or throws an error that lists the near names. */
export function findGame(call: string, name: unknown): AnyGame {
  if (typeof name !== 'string') throw wrongType(call, 'game', 'the name of a game', name);
  const game = GAMES_BY_NAME.get(name);
  if (game) return game;
  throw new RangeError(
    `${call}: game must be a known game, got ${describe(name)}. ${advise(name)}`,
  );
}
