/**
 * Loot, bags, dice, pity, bot choices and scattering. Objects check their input once, hold no
 * generator, and are used as `thing.draw(rng)`.
 *
 * @module verism/game
 */
export { chooseSoftmax, type SoftmaxOptions } from './choose-softmax.js';
export { Dice, rollDice, type DiceRoll } from './dice/dice.js';
export type { DiceOdds } from './dice/expression-odds.js';
export type { LootAmount, LootDefinition, LootEntry } from './loot/definition.js';
export { LootTable, type LootDrop } from './loot/loot-table.js';
export type { LootOdds } from './loot/odds.js';
export { PityChance } from './pity-chance.js';
export {
  pointInCircle,
  pointInSphere,
  pointOnCircle,
  pointOnSphere,
  type Point2,
  type Point3,
} from './points.js';
export { poissonDisk, type PoissonDiskOptions } from './poisson-disk.js';
export { randomString } from './random-string.js';
export { ShuffleBag, type ShuffleBagOptions } from './shuffle-bag.js';
export { uuid } from './uuid.js';
export { WeightedTable } from './weighted-table.js';
