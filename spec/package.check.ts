import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson, ROOT, scratchFolder } from './support/files.js';
import { pageProgram } from './support/samples.js';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const ENTRIES = Object.keys(readJson('package.json').exports)
  .filter((path) => !/\.\w+$/.test(path))
  .map((path) => `verism${path.slice(1)}`);

describe('the package', function () {
  this.timeout(600_000);
  let tarball;

  before(() => {
    const folder = scratchFolder();
    run(ROOT, 'npm', 'pack', '--pack-destination', folder);
    tarball = join(folder, readdirSync(folder)[0]);
  });

  it('passes publint and arethetypeswrong', () => {
    expect(run(ROOT, tool('publint'), '--strict', tarball)).to.include('All good');
    // The package is ESM. `require` loads it on every supported Node, which the tests below show.
    expect(() => run(ROOT, tool('attw'), tarball, '--profile', 'esm-only')).not.to.throw();
  });

  const origins = { 'a tarball': () => tarball, 'a git URL': () => `git+${pathToFileURL(ROOT)}` };
  for (const [origin, address] of Object.entries(origins)) {
    describe(`installed from ${origin}`, () => {
      let folder;

      before(() => {
        folder = scratchFolder();
        writeFileSync(join(folder, 'package.json'), '{}');
        run(folder, 'npm', 'install', address());
      });

      it("runs the README's samples", () => {
        writeFileSync(join(folder, 'readme.mjs'), pageProgram('README.md'));
        expect(() => run(folder, 'node', 'readme.mjs')).not.to.throw();
      });

      it('has the command and the page, and only the dependencies of the library', () => {
        const output = run(
          folder,
          join(folder, 'node_modules/.bin/verism'),
          'verify',
          join(ROOT, 'spec/samples/bets.csv'),
        );
        expect(output).to.include('8 verified');
        expect(readdirSync(join(folder, 'node_modules/verism/dist/web'))).to.deep.equal([
          'index.html',
        ]);
        const installed = readdirSync(join(folder, 'node_modules')).filter(
          (name) => name[0] !== '.',
        );
        expect(installed).to.have.members(['@noble', 'mersenne-twister', 'string-hash', 'verism']);
      });

      it('loads every entry point through import and require', () => {
        for (const entry of ENTRIES) {
          const script = `import('${entry}').then((imported) => {
            const required = require('${entry}');
            const whole = imported['module.exports'];
            console.log(whole ? whole === required : Object.keys(imported).every((name) => imported[name] === required[name]));
          })`;
          expect(run(folder, 'node', '-e', script).trim(), entry).to.equal('true');
        }
      });

      it('has types that check without the types of Node or the DOM', () => {
        const files = ['use.mts', 'use.cts'];
        for (const file of files)
          copyFileSync(join(ROOT, 'spec/support/typed-use.ts'), join(folder, file));
        const options = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022'];
        expect(run(folder, tool('tsc'), ...options, ...files)).to.equal('');
      });
    });
  }
});
