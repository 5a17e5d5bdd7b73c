// An endless world whose chunks are the same in any visiting order.
import assert from 'node:assert/strict';
import { Generator } from 'verism';
import { poissonDisk, WeightedTable } from 'verism/game';

const [WIDTH, HEIGHT] = [24, 8];
const world = new Generator('my seed');
const biomes = new WeightedTable([
  [{ ground: '"', feature: 'T', spacing: 2 }, 3],
  [{ ground: '.', feature: 'o', spacing: 5 }, 2],
  [{ ground: '~', feature: '^', spacing: 7 }, 1],
]);

function chunk(x, y) {
  const rng = world.fork('chunk', x, y);
  const { ground, feature, spacing } = biomes.draw(rng);
  const tiles = Array.from({ length: HEIGHT }, () => Array(WIDTH).fill(ground));
  for (const [column, row] of poissonDisk(rng, { width: WIDTH, height: HEIGHT, radius: spacing })) {
    tiles[Math.floor(row)][Math.floor(column)] = feature;
  }
  return tiles.map((row) => row.join(''));
}

const eastward = [-1, 0, 1].map((x) => chunk(x, 1_000_000));
const westward = [1, 0, -1].map((x) => chunk(x, 1_000_000));
assert.deepEqual(westward.reverse(), eastward);

for (let row = 0; row < HEIGHT; row++) console.log(eastward.map((rows) => rows[row]).join(''));
