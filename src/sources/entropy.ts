/** Whether this runtime has a cryptographic random number generator. */
export function hasEntropy(): boolean {
  return typeof globalThis.crypto?.getRandomValues === 'function';
}

/** Fills an array from the system's cryptographic generator. There is no weaker fallback. */
export function fillWithEntropy<T extends Uint8Array<ArrayBuffer> | Uint32Array<ArrayBuffer>>(
  call: string,
  array: T,
): T {
  if (!hasEntropy()) {
    throw new Error(`${call}: crypto.getRandomValues is missing; use a polyfill`);
  }
  crypto.getRandomValues(array);
  return array;
}
