// Compiled against the installed package, never run.
import { Generator, HmacSource } from 'verism';
import { Provable, HashSeries } from 'verism/compat/provable-core';
import { play, vero, type Receipt } from 'verism/fair';
import { WeightedTable } from 'verism/game';
import { Ledger } from 'verism/ledger';

const rng = new Generator(new HmacSource({ serverSeed: 's', clientSeed: 'c' }));
const suits = ['hearts', 'spades'] as const;

export const suit: 'hearts' | 'spades' = rng.weightFront().choose(suits);
export const hand: ('hearts' | 'spades')[] = rng.shuffle(suits);
export const label: string = vero.rollColor(1, ['Green', 'Red'], new Map([[1, 'Bait']]));
// @ts-expect-error pluck changes its array
rng.pluck(suits);

const seeds = { serverSeed: 's', clientSeed: 'c', nonce: 0 };
export const mines: number[] = play({ game: 'stake/mines', ...seeds, params: { mines: 3 } });
export const path: string = play({ game: 'stake/plinko', ...seeds, params: { rows: 8 } }).path;
export const flips: string = play({ game: 'stake/flip', ...seeds });
export const crash: number = play({ game: 'vero/crash', hash: 'h', params: { houseEdge: 1 } });
// @ts-expect-error mines is required
play({ game: 'stake/mines', ...seeds });
// @ts-expect-error dice has no rows
play({ game: 'stake/dice', ...seeds, params: { rows: 8 } });
// @ts-expect-error a crash game takes a hash and a salt
play({ game: 'stake/crash', ...seeds });
// @ts-expect-error there is no such game
play({ game: 'stake/dices', ...seeds });

export const owner: string = Provable()({ owner: 'a', nonce: 1 }).state().owner;
export const hashes: string[] = [HashSeries().getHash(), new HashSeries({ nonce: 1 }).getHash()];

export const weather: string = new WeightedTable([
  ['sun', 6],
  ['rain', 3],
]).draw(rng);

export const tiles: Promise<number[]> = new Ledger()
  .bet('p', { id: 'a', game: 'stake/mines', params: { mines: 3 } })
  .then((receipt) => receipt.outcome);
// @ts-expect-error the ledger takes no crash game
void new Ledger().bet('p', { game: 'stake/crash' });

export const slotOf = (receipt: Receipt): number =>
  receipt.game === 'stake/plinko' ? receipt.outcome.slot + receipt.params.rows : 0;
