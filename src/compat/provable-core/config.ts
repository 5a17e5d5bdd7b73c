import { sha256OfText } from '#hashing';
import { checkInteger, checkObject, checkText } from '../../core/checks.js';
import { createServerSeed } from '../../fair/commitment.js';
import { checkBetSeeds } from '../../sources/bet-seeds.js';

/** The seeds and the position of a `Provable`. It holds the secret, so guard it. */
export interface Config {
  /** The operator's secret. */
  serverSeed: string;
  /** The player's seed. */
  clientSeed: string;
  /** The nonce of the next draw. */
  nonce: number;
  /** The byte that each draw starts at. */
  cursor: number;
  /** SHA-256 of the server seed. */
  serverHash: string;
}

/** The original joins salts and client seeds into text, so its users may pass numbers for them. */
export function asText(call: string, name: string, value: unknown): string {
  const text = typeof value === 'number' ? String(value) : value;
  checkText(call, name, text);
  return text;
}

/** Requires valid seeds and a valid position. */
export function checkConfig(call: string, config: Partial<Config>): void {
  checkBetSeeds(
    call,
    config.serverSeed,
    asText(call, 'clientSeed', config.clientSeed),
    config.nonce,
  );
  checkInteger(call, 'cursor', config.cursor);
}

/** Fills in, in place, random seeds, a nonce and a cursor of 0, and `serverHash`. */
export function defaults<State extends object>(
  state: State & Partial<Config> = {} as State,
): State & Config {
  checkObject('defaults', 'state', state);
  const filled = {
    serverSeed: state.serverSeed ?? createServerSeed(),
    clientSeed: state.clientSeed ?? createServerSeed().slice(0, 32),
    nonce: state.nonce ?? 0,
    cursor: state.cursor ?? 0,
  };
  checkConfig('defaults', filled);
  return Object.assign(state, filled, { serverHash: sha256OfText(filled.serverSeed) });
}
