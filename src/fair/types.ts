import type { Definition, Inputs } from './games/definition.js';
import type { GAMES } from './games/table.js';

/** The name of a game, such as `'stake/mines'`. */
export type Game = keyof typeof GAMES;

/** A game that takes two seeds and a nonce: every game but the crash games. */
export type BetGame = { [G in Game]: (typeof GAMES)[G]['inputs'] extends 'bet' ? G : never }[Game];

/** A game's parameters. */
export type Params<G extends Game> = {
  [Name in Game]: (typeof GAMES)[Name] extends Definition<infer P, unknown, Inputs> ? P : never;
}[G];

/** What a game gives. */
export type Outcome<G extends Game> = G extends Game ? ReturnType<(typeof GAMES)[G]['run']> : never;

/** A game with its `params`, which may be left out where none is required. */
export type GameChoice<G extends Game> = Record<'game', G> &
  (Record<string, never> extends Params<G>
    ? Partial<Record<'params', Params<G>>>
    : Record<'params', Params<G>>);

/** What decides a bet. */
export interface BetSeeds {
  /** The operator's secret. */
  serverSeed: string;
  /** The player's seed, which may be empty. */
  clientSeed: string;
  /** The bet's number under these two seeds. */
  nonce: number;
}

/** What decides a round of a crash game. */
export interface CrashSeeds {
  /** The round's hash, from a `HashChain`. */
  hash: string;
  /** Text that nobody knew when the chain's commitment was published. `vero/crash` uses none. */
  salt: string;
}

/** A game, its parameters and the seeds that it takes. */
export type PlayInput<G extends Game = Game> = G extends Game
  ? GameChoice<G> &
      (G extends BetGame
        ? BetSeeds
        : (typeof GAMES)[G]['inputs'] extends 'salted'
          ? CrashSeeds
          : Pick<CrashSeeds, 'hash'> & Partial<CrashSeeds>)
  : never;

/** The record of a bet. Testing its `game` narrows its `params` and `outcome`. */
export type Receipt<G extends BetGame = BetGame> = G extends BetGame ? GameReceipt<G> : never;

/** The record of a bet on one game: with the server seed, all that a stranger needs to check it. */
export interface GameReceipt<G extends BetGame> {
  /** The version of the format. */
  version: 1;
  /** The operator's name for the bet, if it has one. */
  id?: string;
  /** The game's name. */
  game: G;
  /** The parameters, as the bet gave them. */
  params: Params<G>;
  /** The commitment to the server seed. */
  serverSeedHash: string;
  /** The player's seed. */
  clientSeed: string;
  /** The bet's number under these two seeds. */
  nonce: number;
  /** The result that the operator claims. */
  outcome: Outcome<G>;
  /** The server seed, once it is revealed. */
  serverSeed?: string;
}

/** The record of a crash round, whose secret is the round's hash. */
export interface CrashReceipt {
  /** The version of the format. */
  version: 1;
  /** The game's name. */
  game: Exclude<Game, BetGame>;
  /** The parameters, for a game that has any. */
  params?: Params<Exclude<Game, BetGame>>;
  /** The commitment to the round's hash: the hash of the round before, or the chain's commitment. */
  serverSeedHash?: string;
  /** The public salt, for a game that has one. */
  salt?: string;
  /** The multiplier that the operator claims. */
  outcome: number;
  /** The round's hash, once it is revealed. */
  hash?: string;
}
