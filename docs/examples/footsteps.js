// Footsteps that never repeat within two steps, each at a slightly different pitch.
import { Generator } from 'verism';

// Sound has its own generator, so muting the game cannot change what happens in it.
const audio = new Generator();
const sounds = ['gravel-1', 'gravel-2', 'gravel-3', 'gravel-4', 'gravel-5'];

for (let step = 0; step < 8; step++) {
  console.log(`${audio.pluckCycle(sounds, 2)} at pitch ${audio.normal(1, 0.03).toFixed(2)}`);
}
