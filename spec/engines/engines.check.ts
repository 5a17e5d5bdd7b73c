import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, scratchFolder } from '../support/files.js';

/** Commands that run a script. ENGINES, separated by commas, replaces the two shells. */
const ENGINES = (process.env.ENGINES ?? 'jsc,js102').split(',');

describe('one bundle on every engine', function () {
  this.timeout(1_200_000);
  const bundle = join(scratchFolder(), 'digest.js');
  const runs = {};

  before(() => {
    buildSync({
      entryPoints: [join(ROOT, 'spec/engines/digest.ts')],
      outfile: bundle,
      bundle: true,
      platform: 'neutral',
      mainFields: ['main'],
      format: 'iife',
    });
    for (const engine of ['node', ...ENGINES]) {
      const [command, ...args] = engine.split(' ');
      runs[engine] = promisify(execFile)(command, [...args, bundle]).then(
        ({ stdout }) => stdout.trim().split('\n'),
        (error) => [`${engine} failed: ${error.message}`],
      );
    }
  });

  for (const engine of ['node', ...ENGINES]) {
    it(`${engine} runs it to the end, with the digest of Node`, async () => {
      const lines = await runs[engine];
      expect(lines.at(-1)).to.equal('done');
      console.log(`    ${engine}: ${createHash('sha256').update(lines.join()).digest('hex')}`);
      expect(lines).to.deep.equal(await runs.node);
    });
  }
});
