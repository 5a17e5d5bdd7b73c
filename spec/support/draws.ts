import * as distributions from '../../src/distributions/index.js';
import * as game from '../../src/game/index.js';
import { times, upTo } from './lists.js';

const WEIGHTS = [5, 0, 1, 0.25, 3, 8];
const curved = (rng) => [rng.random(), rng.randomInt(1000), rng.sample(upTo(9), 3)];

/** A loot table with every feature. */
export const CHEST = {
  always: [{ item: 'gold', quantity: '2d6' }],
  rolls: '1d3',
  entries: [
    { nothing: true, weight: 4 },
    { item: 'potion', weight: 3, quantity: [0, 2] },
    { item: 'ruby', weight: 0.5, quantity: '1d4-1' },
    {
      weight: 2,
      table: {
        unique: true,
        rolls: [1, 3],
        entries: [
          { item: 'ruby', weight: 5 },
          { item: 'pearl', weight: 2 },
          { nothing: true, weight: 3 },
          { table: { rolls: 2, entries: [{ item: 'crown' }, { item: 'ruby' }] } },
        ],
      },
    },
  ],
};

/** Parameters that reach each method of each distribution. */
const PARAMETERS = {
  normal: [[5, 2]],
  logNormal: [[0, 2]],
  exponential: [[3]],
  triangular: [[-1, 2, 10]],
  gamma: [[0.3], [4, 2]],
  beta: [[0.5, 3]],
  pareto: [[2]],
  weibull: [[1.5]],
  cauchy: [[1, 2]],
  logistic: [[1, 2]],
  poisson: [[3], [12], [1e9]],
  binomial: [
    [20, 0.9],
    [1000, 0.4],
  ],
  geometric: [[0.01]],
  zipf: [[1.2]],
};

const table = new game.WeightedTable(WEIGHTS.map((weight, i) => [i, weight]));
const chest = new game.LootTable(CHEST);
const dice = new game.Dice('4d6!kh3 - 2dF * 2 + d%');

/** One use of everything that draws, by its name. The stored values and the engine digest run these. */
export const DRAWS = {
  'Generator.random': (rng) => rng.random(),
  'Generator.randomInt': (rng) => [
    rng.randomInt(6),
    rng.randomInt(-50, 50),
    ...[2 ** 20, 2 ** 20 + 1, 3 * 2 ** 30, 2 ** 40 + 1, 2 ** 53].map((max) => rng.randomInt(max)),
  ],
  'Generator.randomFloat': (rng) => rng.randomFloat(-2.5, 10),
  'Generator.choose': (rng) => rng.choose(upTo(10)),
  'Generator.pluck': (rng) => rng.pluck(upTo(10), 2),
  'Generator.pluckCycle': (rng) => {
    const items = upTo(5);
    return times(4, () => rng.pluckCycle(items));
  },
  'Generator.sample': (rng) => rng.sample(upTo(10), 4),
  'Generator.shuffle': (rng) => rng.shuffle(upTo(6)),
  'Generator.shuffleInPlace': (rng) => rng.shuffleInPlace(upTo(6)),
  'Generator.chance': (rng) => times(4, () => rng.chance(0.4)),
  'Generator.chooseWeighted': (rng) => rng.chooseWeighted(upTo(6), WEIGHTS),
  'Generator.sampleWeighted': (rng) => rng.sampleWeighted(upTo(6), WEIGHTS, 4),
  'Generator.normal': (rng) => rng.normal(),
  'Generator.weightFront': (rng) => curved(rng.clone().weightFront()),
  'Generator.weightBack': (rng) => curved(rng.clone().weightBack()),
  'Generator.weightCenter': (rng) => curved(rng.clone().weightCenter()),
  'Generator.weightCustom': (rng) => curved(rng.clone().weightCustom((n) => 1 - n)),
  'Generator.fork': (rng) => {
    if (rng.seed === undefined) return null;
    const child = rng.fork('chunk', rng.randomInt(100), -0.5, 'é🎲');
    return [child.random(), child.fork(2 ** 40).random()];
  },
  ...Object.fromEntries(
    Object.entries(PARAMETERS).map(([name, lists]) => [
      name,
      (rng) => lists.map((params) => distributions[name](rng, ...params)),
    ]),
  ),
  WeightedTable: (rng) => table.draw(rng),
  LootTable: (rng) => chest.draw(rng),
  Dice: (rng) => dice.draw(rng),
  rollDice: (rng) => game.rollDice(rng, '3d8dl1+1'),
  ShuffleBag: (rng) => {
    const bags = [false, true].map((avoidRepeat) => new game.ShuffleBag(upTo(3), { avoidRepeat }));
    return bags.map((bag) => times(5, () => bag.draw(rng)));
  },
  PityChance: (rng) => {
    const pity = new game.PityChance(rng.chance(0.5) ? 0.3 : 0.6);
    return [pity.constant, ...times(5, () => pity.draw(rng))];
  },
  chooseSoftmax: (rng) =>
    [{ temperature: 3 }, { top: 3 }, { temperature: 0 }].map((options) =>
      game.chooseSoftmax(rng, upTo(5), [2, 1, 2, 1, -Infinity], options),
    ),
  poissonDisk: (rng) => game.poissonDisk(rng, { width: 3, height: 2, radius: 1 }),
  pointInCircle: (rng) => game.pointInCircle(rng, 2),
  pointOnCircle: (rng) => game.pointOnCircle(rng, 2),
  pointInSphere: (rng) => game.pointInSphere(rng, 2),
  pointOnSphere: (rng) => game.pointOnSphere(rng, 2),
  uuid: (rng) => game.uuid(rng),
  randomString: (rng) => game.randomString(rng, 8),
};
