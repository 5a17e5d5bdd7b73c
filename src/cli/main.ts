import { Command, CommanderError } from 'commander';
import { readFileSync } from 'node:fs';
import { addChain } from './commands/chain.js';
import { addDraw } from './commands/draw.js';
import { addGames } from './commands/games.js';
import { addPlay } from './commands/play.js';
import { addSeed } from './commands/seed.js';
import { addStream } from './commands/stream.js';
import { addVerify } from './commands/verify.js';
import { withExamples } from './options.js';
import { tell } from './output.js';

const WRONG_CALL = 2;

function fail(error: Error): void {
  const printed = error instanceof CommanderError;
  if (!printed) tell(`error: ${error.message}`);
  process.exitCode = printed && error.exitCode === 0 ? 0 : WRONG_CALL;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
  process.exit();
});

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
const program = new Command('verism')
  .description('Check provably fair bets, and make seeded draws.')
  .version((JSON.parse(manifest) as { version: string }).version)
  .configureOutput({ outputError: tell })
  .exitOverride();
withExamples(program, ['verify bets.csv', 'games', 'play --help']);
for (const add of [addVerify, addPlay, addGames, addSeed, addChain, addDraw, addStream])
  add(program);

await program.parseAsync().catch(fail);
