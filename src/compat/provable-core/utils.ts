import { keyHmac } from '#hashing';
import { md5 as md5OfBytes } from '@noble/hashes/legacy.js';
import { sha256 as sha256OfBytes } from '@noble/hashes/sha2.js';
import { bytesToHex, isBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { checkInteger, checkNumber, checkObject } from '../../core/checks.js';
import { wrongType } from '../../core/errors.js';
import { createServerSeed } from '../../fair/commitment.js';
import { HmacStream } from '../../sources/hmac-stream.js';
import { checkConfig, type Config } from './config.js';
import { factory, type Factory } from './factory.js';

export { defaults } from './config.js';

const MAX_FLOATS = 10_000_000;

/** Bytes to read: an iterator, which keeps its place between calls, or a list. */
export type ByteSource = Iterator<number> | Iterable<number>;

function toBytes(call: string, text: string | Uint8Array): Uint8Array {
  if (typeof text === 'string') return utf8ToBytes(text);
  if (isBytes(text)) return text;
  throw wrongType(call, 'text', 'a string', text);
}

/** Returns the SHA-256 of `text` as hex, or of random input when there is none. */
export function sha256(text: string | Uint8Array = createServerSeed()): string {
  return bytesToHex(sha256OfBytes(toBytes('sha256', text)));
}

/** Returns the MD5 of `text` as hex, or of random input when there is none. */
export function md5(text: string | Uint8Array = createServerSeed()): string {
  return bytesToHex(md5OfBytes(toBytes('md5', text)));
}

function* readBytes(stream: HmacStream): IterableIterator<number> {
  for (;;) yield stream.read(1);
}

function* readFloats(bytes: Iterator<number>, count: number): IterableIterator<number> {
  for (let i = 0; i < count; i++) {
    const four = [bytes.next(), bytes.next(), bytes.next(), bytes.next()];
    if (four[3].done)
      throw new RangeError('FloatGenerator: bytes must hold 4 for each float, got fewer');
    yield bytesToFloat(four.map((byte) => byte.value as number));
  }
}

/** Iterates without end over the HMAC byte stream of a config, from its cursor. */
export const ByteGenerator: Factory<
  [config: Pick<Config, 'serverSeed' | 'clientSeed'> & Partial<Config>],
  IterableIterator<number>
> = factory((config) => {
  checkObject('ByteGenerator', 'config', config);
  const { serverSeed, clientSeed, nonce = 0, cursor = 0 } = config;
  checkConfig('ByteGenerator', { serverSeed, clientSeed, nonce, cursor });
  return readBytes(new HmacStream(keyHmac('sha256', serverSeed), clientSeed, nonce, cursor));
});

/** Iterates over `count` floats in [0, 1), each from four bytes. The default is one. */
export const FloatGenerator: Factory<
  [bytes: ByteSource, count?: number],
  IterableIterator<number>
> = factory((bytes, count = 1) => {
  if (
    typeof bytes !== 'object' ||
    bytes === null ||
    !('next' in bytes || Symbol.iterator in bytes)
  ) {
    throw wrongType('FloatGenerator', 'bytes', 'an iterator or a list', bytes);
  }
  if (count !== Infinity) checkInteger('FloatGenerator', 'count', count);
  return readFloats('next' in bytes ? bytes : bytes[Symbol.iterator](), count);
});

/** Returns `count` floats in [0, 1), up to ten million. */
export function floats(bytes: ByteSource, count = 1): number[] {
  checkInteger('floats', 'count', count, 0, MAX_FLOATS);
  return [...FloatGenerator(bytes, count)];
}

/** Returns `count` integers in [`min`, `min + max`), by {@link floatToInt}. */
export function ints(bytes: ByteSource, count = 1, max = 100, min = 0): number[] {
  checkInteger('ints', 'count', count, 0, MAX_FLOATS);
  checkNumber('ints', 'max', max, 0);
  checkNumber('ints', 'min', min);
  return floats(bytes, count).map((float) => floatToInt(float, max, min));
}

/** Reads bytes as a base-256 fraction. */
export function bytesToFloat(bytes: Iterable<number>): number {
  if (typeof bytes?.[Symbol.iterator] !== 'function')
    throw wrongType('bytesToFloat', 'bytes', 'a list', bytes);
  let value = 0;
  let scale = 1;
  for (const byte of bytes) {
    checkInteger('bytesToFloat', 'each byte', byte, 0, 255);
    scale /= 256;
    value += byte * scale;
  }
  return value;
}

/** Returns `floor(min + float * max)`. So `max` is the width of the range, not its top. */
export function floatToInt(float: number, max: number, min = 0): number {
  checkNumber('floatToInt', 'float', float);
  checkNumber('floatToInt', 'max', max);
  checkNumber('floatToInt', 'min', min);
  return Math.floor(min + float * max);
}
