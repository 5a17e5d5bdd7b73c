// One bot at three skill levels: the same scores, with a temperature and a reaction time each.
import { Generator } from 'verism';
import { logNormal } from 'verism/distributions';
import { chooseSoftmax, PityChance } from 'verism/game';

const moves = ['attack', 'flank', 'guard', 'reload'];
const scores = [4, 3, 1, -Infinity]; // the gun is full, so reloading is out
const levels = { easy: [4, 6.4], normal: [1, 5.9], hard: [0, 5.4] };

for (const [level, [temperature, slowness]] of Object.entries(levels)) {
  const rng = new Generator('match 1').fork('bot', level);
  const critical = new PityChance(0.25);
  const turns = Array.from({ length: 5 }, () => {
    const move = chooseSoftmax(rng, moves, scores, { temperature });
    const mark = move === 'attack' && critical.draw(rng) ? '!' : '';
    return `${move}${mark} ${Math.round(logNormal(rng, slowness, 0.2))} ms`;
  });
  console.log(`${level}: ${turns.join(', ')}`);
}
