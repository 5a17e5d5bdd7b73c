import { expect } from 'chai';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readText, ROOT, scratchFolder } from './support/files.js';
import { pageProgram, PAGES } from './support/samples.js';

const node = (args, cwd = ROOT) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });

/** An empty project that has the built package and the drivers that the guides name. */
function project() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/verism'), 'junction');
  for (const name of ['libsql', 'pg']) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

describe('the docs', () => {
  for (const page of PAGES) {
    const program = pageProgram(page);
    if (program) {
      it(`${page} has samples that run and give the values shown`, () => {
        const folder = project();
        writeFileSync(join(folder, 'page.mjs'), program);
        expect(() => node(['page.mjs'], folder)).not.to.throw();
      });
    }

    it(`${page} links only to files that exist`, () => {
      const links = [...readText(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
        (link) => link[1],
      );
      expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).to.deep.equal(
        [],
      );
    });
  }
});

describe('the examples', () => {
  for (const example of readdirSync(join(ROOT, 'docs/examples'))) {
    it(`${example} runs`, () => {
      expect(node([`docs/examples/${example}`]))
        .to.match(/\S/)
        .and.not.match(/undefined|NaN/);
    });
  }

  it('start from the seed given, and check each vero game', () => {
    const tour = (seed) => node(['docs/examples/tour.js', seed]).split('Fair rounds');
    const [world, rounds] = tour('my seed');
    expect(tour('my seed')[0]).to.equal(world);
    expect(tour('another')[0].split('\n').slice(2)).not.to.deep.equal(world.split('\n').slice(2));
    expect(rounds.match(/: verified/g)).to.have.length(4);
  });
});
