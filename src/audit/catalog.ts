import { GAMES_BY_NAME } from '../fair/games/find-game.js';

// What the command and the page need to know of the games, beyond the public API.

export type { Parameter } from '../fair/games/definition.js';
export { acceptDigest } from '../fair/digest.js';
export { findGame, GAMES_BY_NAME, type AnyGame } from '../fair/games/find-game.js';
export { GEMS, TOWERS } from '../fair/games/stake.js';
export { DEFAULT_MAX_ROUNDS, NEXT_LINK } from '../fair/links.js';

/** The name of every parameter of any game. */
export const PARAMETER_NAMES = [
  ...new Set([...GAMES_BY_NAME.values()].flatMap((game) => Object.keys(game.params))),
];
