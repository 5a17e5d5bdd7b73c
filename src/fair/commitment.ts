import { sha256OfText } from '#hashing';
import { bytesToHex } from '@noble/hashes/utils.js';
import { checkText } from '../core/checks.js';
import { fillWithEntropy } from '../sources/entropy.js';

/**
 * Returns 256 bits from the system's cryptographic generator, as 64 hex digits.
 *
 * @throws Error in a runtime without `crypto.getRandomValues`. There is no weaker fallback.
 */
export function createServerSeed(): string {
  return bytesToHex(fillWithEntropy('createServerSeed', new Uint8Array(32)));
}

/** Returns the commitment to publish before any bet: SHA-256 of the seed's UTF-8 text, as hex. */
export function commit(serverSeed: string): string {
  checkText('commit', 'serverSeed', serverSeed, 1);
  return sha256OfText(serverSeed);
}
