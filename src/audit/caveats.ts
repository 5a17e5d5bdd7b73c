import type { Claim, Seeds } from './entry.js';

/** A reason why a bet that follows from its seeds may still have been steered or foreseen. */
export interface Caveat {
  appliesTo(seeds: Seeds, claim: Claim, secret: string): boolean;
  text: string;
}

export const UNCOMMITTED: Caveat = {
  appliesTo: (seeds) => seeds.serverSeedHash === undefined && seeds.nonce !== undefined,
  text: 'no commitment (server seed hash), so nothing here shows that the seed was fixed before the bet',
};

export const CAVEATS: Caveat[] = [
  UNCOMMITTED,
  {
    appliesTo: (seeds) => seeds.nonce === undefined,
    text: 'a crash hash, which was not traced to the commitment of its chain; verism chain check does that',
  },
  {
    appliesTo: (_, claim) => Boolean(claim.params.iteration),
    text: 'an iteration other than 0, which an operator could pick to get another result',
  },
  {
    appliesTo: (seeds, _, secret) =>
      seeds.nonce !== undefined &&
      (secret.length > 64 ||
        (/\P{ASCII}/u.test(secret) && new TextEncoder().encode(secret).length > 64)),
    text: 'a server seed of over 64 bytes, whose commitment can give away the results in advance',
  },
];
