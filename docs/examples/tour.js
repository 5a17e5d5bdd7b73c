// A map, a bot and a fair round of each vero game. Run it with: npm start -- "my seed"
import { Generator, HmacSource } from 'verism';
import { commit, createServerSeed, vero } from 'verism/fair';

const seed = process.argv[2] ?? 'verism';
const world = new Generator(seed);

console.log(`Map for the seed ${JSON.stringify(seed)}\n`);
const terrain = world.fork('terrain').weightCenter();
const hills = Array.from({ length: 7 }, () => ({
  x: terrain.randomFloat(0, 56),
  y: terrain.randomFloat(0, 14),
  size: terrain.randomFloat(4, 13),
}));
for (let y = 0; y < 14; y++) {
  let row = '';
  for (let x = 0; x < 56; x++) {
    const heights = hills.map((hill) => {
      const [across, down] = [x - hill.x, 2 * (y - hill.y)];
      return hill.size - Math.sqrt(across * across + down * down);
    });
    const height = Math.max(...heights) + world.fork('tile', x, y).randomFloat(-1, 1);
    row += height < 0 ? '~' : height < 2 ? '.' : height < 6 ? '"' : '^';
  }
  console.log(`  ${row}`);
}

console.log('\nA bot that prefers its first ideas, and never repeats a taunt\n');
const bot = world.fork('bot');
const instinct = bot.clone().weightFront();
const taunts = ['Too slow.', 'Is that all?', 'My turn.', 'Nice try.'];
for (let turn = 1; turn <= 5; turn++) {
  const move = instinct.choose(['attack', 'flank', 'guard', 'retreat']);
  console.log(`  turn ${turn}: ${move.padEnd(7)} "${bot.pluckCycle(taunts, 2)}"`);
}

console.log('\nFair rounds, on a fresh secret seed\n');
const serverSeed = createServerSeed();
const source = new HmacSource({ serverSeed, clientSeed: seed });
console.log(`  1. commit  ${source.serverSeedHash}`);

const played = {
  dice: source.dice(),
  roll: source.roll(15),
  plinko: source.plinko(16),
  crash: source.crash(1),
};
console.log(
  `  2. play    ${Object.entries(played)
    .map((pair) => pair.join(' '))
    .join(', ')}`,
);
console.log(`  3. reveal  ${serverSeed}`);

const holds = commit(serverSeed) === source.serverSeedHash;
console.log(`  4. check   the seed ${holds ? 'matches' : 'does not match'} the commitment`);
const replayed = {
  dice: vero.dice(serverSeed, seed, 0),
  roll: vero.roll(serverSeed, seed, 1, 15),
  plinko: vero.plinko(serverSeed, seed, 2, 0, 16),
  crash: vero.crash(serverSeed, 1),
};
for (const [game, result] of Object.entries(replayed)) {
  console.log(
    `             ${game} ${result}: ${result === played[game] ? 'verified' : 'mismatch'}`,
  );
}
