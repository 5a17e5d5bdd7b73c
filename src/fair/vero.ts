import { keyHmac } from '#hashing';
import { checkInteger, checkNumber, checkText } from '../core/checks.js';
import { wrongType, wrongValue } from '../core/errors.js';
import { checkBetSeeds } from '../sources/bet-seeds.js';
import * as scheme from '../sources/vero-scheme.js';

/** Labels by rolled value: an object, an array or a Map. */
export type Labels = Readonly<Record<number, string | undefined>> | ReadonlyMap<number, string>;

/**
 * Returns Crash's multiplier in hundredths, so 230 is 2.30x. `houseEdge` is a percentage from 0 to
 * 100. The server seed alone decides it, so each round needs its own.
 */
export function crash(serverSeed: string, houseEdge: number): number {
  checkText('vero.crash', 'serverSeed', serverSeed, 1);
  checkNumber('vero.crash', 'houseEdge', houseEdge, 0, 100);
  return scheme.crash(keyHmac('sha256', serverSeed), houseEdge);
}

/** Returns Dice's result, from 0 to 9999. */
export function dice(serverSeed: string, clientSeed: string, nonce: number, iteration = 0): number {
  checkBetSeeds('vero.dice', serverSeed, clientSeed, nonce);
  checkInteger('vero.dice', 'iteration', iteration);
  return scheme.dice(keyHmac('sha512', serverSeed), clientSeed, nonce, iteration);
}

/** Returns Roll's result, from 0 to `maximum` - 1. It has 52 bits, so keep `maximum` far below 2^52. */
export function roll(
  serverSeed: string,
  publicSeed: string,
  nonce: number,
  maximum: number,
): number {
  checkText('vero.roll', 'publicSeed', publicSeed);
  checkBetSeeds('vero.roll', serverSeed, publicSeed, nonce);
  checkInteger('vero.roll', 'maximum', maximum, 1);
  return scheme.roll(keyHmac('sha256', serverSeed), publicSeed, nonce, maximum);
}

/** Returns Plinko's slot, from 0 to `rows`, for up to 1,000 rows. */
export function plinko(
  serverSeed: string,
  clientSeed: string,
  nonce: number,
  iteration: number,
  rows: number,
): number {
  checkBetSeeds('vero.plinko', serverSeed, clientSeed, nonce);
  checkInteger('vero.plinko', 'iteration', iteration);
  checkInteger('vero.plinko', 'rows', rows, 1, scheme.MAX_ROWS);
  return scheme.plinko(keyHmac('sha256', serverSeed), clientSeed, nonce, iteration, rows);
}

/**
 * Labels a roll as vero v1 did: `'Red'`, or `'Red-Bait'` where `baitMap` names the value too.
 *
 * @throws RangeError if `colorMap` has no label for `value`.
 */
export function rollColor(value: number, colorMap: Labels, baitMap: Labels = {}): string {
  checkInteger('vero.rollColor', 'value', value);
  const color = label('colorMap', colorMap, value);
  const bait = label('baitMap', baitMap, value);
  if (color === undefined) throw wrongValue('vero.rollColor', 'value', 'a key of colorMap', value);
  return bait ? `${color}-${bait}` : color;
}

function label(name: string, labels: Labels, value: number): string | undefined {
  if (typeof labels !== 'object' || labels === null) {
    throw wrongType('vero.rollColor', name, 'an object, an array or a Map', labels);
  }
  const text: unknown =
    labels instanceof Map ? labels.get(value) : (labels as Record<number, unknown>)[value];
  if (text !== undefined) checkText('vero.rollColor', `${name}[${value}]`, text);
  return text;
}
