// Compiled against the installed package, never run.
import { Generator, HmacSource } from 'verism';
import { vero } from 'verism/fair';

const rng = new Generator(new HmacSource({ serverSeed: 's', clientSeed: 'c' }));
const suits = ['hearts', 'spades'] as const;

export const suit: 'hearts' | 'spades' = rng.weightFront().choose(suits);
export const hand: ('hearts' | 'spades')[] = rng.shuffle(suits);
export const label: string = vero.rollColor(1, ['Green', 'Red'], new Map([[1, 'Bait']]));
// @ts-expect-error pluck changes its array
rng.pluck(suits);
