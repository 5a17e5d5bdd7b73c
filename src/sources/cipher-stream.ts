import { chacha20orig, xchacha20 } from '@noble/ciphers/chacha.js';
import { salsa20, xsalsa20 } from '@noble/ciphers/salsa.js';
import { isBytes } from '@noble/hashes/utils.js';
import { checkChoice } from '../core/checks.js';
import { MAX_RANGE } from '../core/uniform.js';

/** ChaCha20 and Salsa20, with 8-byte nonces, and their X forms, with 24-byte nonces. */
export type CipherName = 'chacha' | 'xchacha' | 'salsa' | 'xsalsa';

export const KEY_BYTES = 32;
export const NONCE_BYTES = { chacha: 8, xchacha: 24, salsa: 8, xsalsa: 24 };

/** The bytes that one number takes from the stream. */
export const NUMBER_BYTES = 7;

const CIPHERS = { chacha: chacha20orig, xchacha: xchacha20, salsa: salsa20, xsalsa: xsalsa20 };
const BLOCK = 64;
const WINDOW = 4096;

/** Just short of where the ciphers' 32-bit block counter ends. */
const MAX_POSITION = 255 * 2 ** 30;

function acceptBytes(call: string, name: string, bytes: unknown, length: number): Uint8Array {
  if (!isBytes(bytes)) {
    throw new TypeError(`${call}: ${name} must be a Uint8Array, got ${typeof bytes}`);
  }
  if (bytes.length !== length) {
    throw new RangeError(`${call}: ${name} must be ${length} bytes, got ${bytes.length}`);
  }
  return new Uint8Array(bytes);
}

/** A cipher's keystream, and the numbers that provably-fair-rng reads from it. */
export class CipherStream {
  readonly #cipher: CipherName;
  readonly #key: Uint8Array;
  readonly #nonce: Uint8Array;
  readonly #window = new Uint8Array(WINDOW);
  readonly #view = new DataView(this.#window.buffer);
  /** Where in the stream the window starts. An empty window lies just behind the position. */
  #start = -WINDOW;
  #offset = WINDOW;

  constructor(call: string, cipher: CipherName, key: Uint8Array, nonce: Uint8Array) {
    checkChoice(call, 'cipher', cipher, Object.keys(CIPHERS));
    this.#cipher = cipher;
    this.#key = acceptBytes(call, 'key', key, KEY_BYTES);
    this.#nonce = acceptBytes(call, `the nonce for ${cipher}`, nonce, NONCE_BYTES[cipher]);
  }

  /** How many bytes have been read. */
  get position(): number {
    return this.#start + this.#offset;
  }

  set position(position: number) {
    this.#start = position - WINDOW;
    this.#offset = WINDOW;
  }

  /** Fills `target` with the next bytes. */
  read(target: Uint8Array): void {
    for (let done = 0; done < target.length;) {
      if (this.#offset === WINDOW) this.#refill();
      const part = this.#window.subarray(this.#offset, this.#offset + target.length - done);
      target.set(part, done);
      this.#offset += part.length;
      done += part.length;
    }
  }

  /** 52 bits in [0, 1). */
  double(): number {
    return this.#number(0xfffff) / 2 ** 52;
  }

  /** An exactly uniform integer in [0, `range`). */
  uniform(range: number): number {
    const largest = Number.MAX_SAFE_INTEGER;
    // The scheme's rule would refuse every number for the full range, which needs no refusals.
    const limit = range === MAX_RANGE ? range : Math.floor(largest / range) * range;
    for (;;) {
      const n = this.#number(0x1fffff);
      if (n < limit) return n - Math.floor(n / range) * range;
    }
  }

  /** The next seven bytes, little-endian, keeping the bits of `highMask` above the low 32. */
  #number(highMask: number): number {
    if (this.#offset > WINDOW - NUMBER_BYTES) this.#refill();
    const offset = this.#offset;
    this.#offset = offset + NUMBER_BYTES;
    const high = (this.#view.getUint32(offset + 3, true) >>> 8) & highMask;
    return high * 2 ** 32 + this.#view.getUint32(offset, true);
  }

  /** Moves the window to the block that holds the position. */
  #refill(): void {
    const { position } = this;
    if (position >= MAX_POSITION) {
      throw new RangeError('CipherSource: the stream ends after 255 GiB; use another nonce');
    }
    const block = Math.floor(position / BLOCK);
    CIPHERS[this.#cipher](this.#key, this.#nonce, this.#window.fill(0), this.#window, block);
    this.#start = block * BLOCK;
    this.#offset = (position - this.#start) | 0;
  }
}
