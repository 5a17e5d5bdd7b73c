// A save file holds the generator, and each object that remembers its draws.
import assert from 'node:assert/strict';
import { Generator } from 'verism';
import { PityChance, ShuffleBag } from 'verism/game';

function newGame(seed) {
  return {
    rng: new Generator(seed),
    pieces: new ShuffleBag([...'IJLOSTZ']),
    bonus: new PityChance(0.2),
  };
}

function turns({ rng, pieces, bonus }, count) {
  return Array.from({ length: count }, () => pieces.draw(rng) + (bonus.draw(rng) ? '*' : '')).join(
    ' ',
  );
}

function save(game) {
  return JSON.stringify(Object.entries(game).map(([name, part]) => [name, part.getState()]));
}

function load(file) {
  const game = newGame();
  for (const [name, state] of JSON.parse(file)) game[name].setState(state);
  return game;
}

const game = newGame('my seed');
console.log('before saving:', turns(game, 10));
const file = save(game);

const resumed = turns(load(file), 10);
assert.equal(resumed, turns(game, 10));
console.log('after loading:', resumed);
