import { keyHmac } from '#hashing';
import { bytesToHex } from '@noble/hashes/utils.js';
import { checkObject, checkText } from '../core/checks.js';
import { wrongValue } from '../core/errors.js';
import { checkSpelling } from '../core/spelling.js';
import { checkBetSeeds } from '../sources/bet-seeds.js';
import { acceptDigest } from './digest.js';
import type { Round } from './games/definition.js';
import { findGame, type AnyGame } from './games/find-game.js';
import { resolveParams } from './games/resolve-params.js';
import type { Game, Outcome, PlayInput } from './types.js';

/** One step of a game. The last one gives the outcome. */
export interface Step {
  /** The step, for a person to read. */
  text: string;
  /** For an HMAC: its message, as text, or as hex where it is bytes. */
  message?: string;
  /** For an HMAC: its digest, as hex. */
  digest?: string;
  /** For the last step: what `play` returns. */
  outcome?: unknown;
}

/** The input of `play`, before it is checked. */
export type LooseInput = Partial<
  Record<'game' | 'params' | 'serverSeed' | 'clientSeed' | 'nonce' | 'hash' | 'salt', unknown>
>;

function roundOf(call: string, game: AnyGame, input: LooseInput): Round {
  let seeds: Pick<Round, 'secret' | 'client'>;
  let nonce = 0;
  if (game.inputs === 'bet') {
    checkBetSeeds(call, input.serverSeed, input.clientSeed, input.nonce);
    seeds = { secret: input.serverSeed as string, client: input.clientSeed as string };
    nonce = input.nonce as number;
  } else {
    const salt = game.inputs === 'unsalted' ? (input.salt ?? '') : input.salt;
    checkText(call, 'hash', input.hash, 1);
    checkText(call, 'salt', salt);
    if (game.hashAsBytes) acceptDigest(call, 'hash', input.hash);
    seeds = { secret: input.hash, client: salt };
  }
  const { secret, client } = seeds;
  return { secret, client, nonce, hmac: (name, key) => keyHmac(name, seeds[key]), note: undefined };
}

/** The same round, writing each HMAC and each line of arithmetic to `steps`. */
function recorded(round: Round, game: AnyGame, steps: Step[]): Round {
  const keyNames = { secret: game.inputs === 'bet' ? 'server seed' : 'game hash', client: 'salt' };
  return {
    ...round,
    note: (text) => steps.push({ text }),
    hmac: (name, key) => {
      const hmac = round.hmac(name, key);
      return (input) => {
        const digest = hmac(input);
        const message = typeof input === 'string' ? input : bytesToHex(input);
        const shown = typeof input === 'string' ? JSON.stringify(input) : `bytes ${message}`;
        const text = `HMAC-${name.toUpperCase()}(${keyNames[key]}, ${shown}) = ${digest}`;
        steps.push({ text, message, digest });
        return digest;
      };
    },
  };
}

/** Refuses a parameter beside `params` that would lose silently to its default. */
function checkMisplaced(call: string, game: AnyGame, input: Record<string, unknown>): void {
  for (const name in game.params) {
    const inside = (input.params as Record<string, unknown> | null | undefined)?.[name];
    const { [name]: outside = game.params[name].default } = input;
    if (inside === undefined && outside !== game.params[name].default) {
      throw wrongValue(call, name, 'inside params', outside);
    }
  }
}

/** Checks any input and plays it, on behalf of `call`. */
export function run(call: string, input: LooseInput, steps?: Step[]): unknown {
  checkObject(call, 'input', input);
  const game = findGame(call, input.game);
  checkSpelling(call, input, ['params']);
  checkMisplaced(call, game, input);
  const params = resolveParams(call, game, input.params);
  const round = roundOf(call, game, input);
  return game.run(steps ? recorded(round, game, steps) : round, params);
}

/**
 * Returns the outcome of a round. The same input always gives the same outcome.
 *
 * @throws RangeError for an unknown game, or a parameter that is unknown or out of range.
 * @example
 * play({ game: 'stake/mines', serverSeed, clientSeed, nonce: 0, params: { mines: 3 } });
 */
export function play<G extends Game>(input: PlayInput<G>): Outcome<G> {
  return run('play', input) as Outcome<G>;
}

/** Returns the steps that {@link play} takes: each HMAC, the digits used and the arithmetic. */
export function explain<G extends Game>(input: PlayInput<G>): Step[] {
  const steps: Step[] = [];
  const outcome = run('explain', input, steps);
  steps.push({ text: `outcome: ${JSON.stringify(outcome)}`, outcome });
  return steps;
}
