// Feeding a package that wants a () => number. Its own fork keeps it from moving any other stream.
import { createNoise2D } from 'simplex-noise';
import { Generator } from 'verism';

const rng = new Generator('my seed').fork('elevation');
const noise = createNoise2D(() => rng.random());

for (let y = 0; y < 12; y++) {
  const row = Array.from(
    { length: 64 },
    (_, x) => '~~."^'[Math.floor((noise(x / 24, y / 12) + 1) * 2.5)],
  );
  console.log(row.join(''));
}
