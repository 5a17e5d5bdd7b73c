// A game server for the race and crash tests. It prints each result that the ledger returns.
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as library from 'verism/ledger';
import { openStore } from './open-store.js';

const { place, name, players, bets, rotations } = JSON.parse(process.argv[2]);
const ledger = new library.Ledger(openStore(library, place).store);

function print(value) {
  for (;;) {
    try {
      return writeSync(1, `${JSON.stringify(value)}\n`);
    } catch (error) {
      if (error.code !== 'EAGAIN') throw error;
    }
  }
}

process.send('ready');
await once(process, 'message');

for (let i = 0; i < bets; i++) {
  const bet = { id: `${name}-${i}`, game: 'stake/mines', params: { mines: 3 } };
  print(await ledger.bet(players[i % players.length], bet));
}
for (let i = 0; i < rotations; i++) {
  await ledger.commitment(players[i % players.length]);
  print(await ledger.rotate(players[i % players.length], { clientSeed: `${name}-${i}` }));
  await setTimeout(15);
}
process.exit(0);
