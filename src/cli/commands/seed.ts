import type { Command } from 'commander';
import { commit, createServerSeed } from '../../fair/index.js';
import { subcommand, type JsonOption } from '../options.js';
import { printEither } from '../output.js';

export function addSeed(program: Command): void {
  subcommand(program, 'seed', 'make a server seed and its commitment', ['seed --json']).action(
    ({ json }: JsonOption) => {
      const serverSeed = createServerSeed();
      const serverSeedHash = commit(serverSeed);
      return printEither(json, { serverSeed, serverSeedHash }, [
        `server seed (keep secret)  ${serverSeed}`,
        `commitment (publish)       ${serverSeedHash}`,
      ]);
    },
  );
}
