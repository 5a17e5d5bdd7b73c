import { checkInteger, checkText } from '../core/checks.js';

/** Requires the three inputs of a bet. An empty client seed is valid. */
export function checkBetSeeds(
  call: string,
  serverSeed: unknown,
  clientSeed: unknown,
  nonce: unknown,
): void {
  checkText(call, 'serverSeed', serverSeed, 1);
  checkText(call, 'clientSeed', clientSeed);
  checkInteger(call, 'nonce', nonce);
}

/** Requires that a state's key, and whatever else names its stream, are the source's own. */
export function checkSameStream(saved: readonly string[], own: readonly string[]): void {
  if (own.some((part, i) => part !== saved[i])) {
    throw new RangeError(
      'setState: state must come from a source with the same seeds or key, got one from another',
    );
  }
}
