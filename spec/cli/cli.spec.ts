import { expect } from 'chai';
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { withProgress } from '../../src/cli/progress.js';
import { HashChain, play } from '../../src/fair/index.js';
import { rollDice } from '../../src/game/index.js';
import { Generator } from '../../src/index.js';
import { countsOf, jsonLines, sample, SAMPLE_COUNTS, SAMPLE_SEEDS } from '../audit/files.js';
import { readJson, ROOT } from '../support/files.js';
import { GAME_NAMES, inputFor } from '../support/games.js';
import { times } from '../support/lists.js';

const MAIN = join(ROOT, 'dist/cli/main.js');
const cwd = join(ROOT, 'spec/samples');
const words = (args) => (typeof args === 'string' ? args.split(' ') : args);
const verism = (args, input = '', encoding = 'utf8') =>
  spawnSync(process.execPath, [MAIN, ...words(args)], { cwd, input, encoding });
const json = (args, input) => JSON.parse(verism([...words(args), '--json'], input).stdout);
const SEEDS = '--server-seed s --client-seed 007 --nonce 5';

describe('verism verify', () => {
  for (const [name, counts] of Object.entries(SAMPLE_COUNTS)) {
    it(`counts ${name}, from its path and from standard input`, () => {
      const { status, stdout, stderr } = verism(`verify ${name} --seeds revealed-seeds.txt --json`);
      expect([status, countsOf(JSON.parse(stdout)), stderr]).to.deep.equal([
        counts.mismatched,
        counts,
        '',
      ]);
      expect(
        countsOf(
          json(['verify', '-', ...SAMPLE_SEEDS.flatMap((seed) => ['--seed', seed])], sample(name)),
        ),
      ).to.deep.equal(counts);
    });
  }

  it('words its findings', () => {
    const { stdout } = verism('verify receipts-cheated.jsonl bets.csv');
    expect(stdout).to.include(
      'receipts-cheated.jsonl, line 7: vero/dice, nonce 6: claimed 5548, but the seeds give 4314',
    );
    expect(stdout)
      .to.include('nonce 9 is missing')
      .and.include('bets.csv: 8 of its bets had no commitment');
  });

  it('exits with 3, and claims nothing, when a seed is missing', () => {
    const { status, stdout } = verism('verify receipts.jsonl');
    expect(status).to.equal(3);
    expect(stdout)
      .to.include('12 bets could not be checked')
      .and.not.match(/fair|Verified/);
  });

  it('exits with 2 when there is no bet', () => {
    for (const input of ['', '[]', '{"name":"x"}', '[{"type":"sportsbook"}]'])
      expect(verism('verify -', input).status).to.equal(2);
  });

  it('keeps control characters from the terminal', () => {
    const evil = '\x1b]0;x\x07\x9b2J\u202e\x7f';
    const receipt = { ...JSON.parse(sample('receipts.jsonl').split('\n')[0]), clientSeed: evil };
    const input = jsonLines([
      { ...receipt, outcome: [evil] },
      { ...receipt, nonce: 5, game: evil },
    ]);
    const runs = [
      verism('verify - --seeds revealed-seeds.txt', input),
      verism('verify - --json', input),
      verism('draw choice -', evil),
      verism(['verify', evil]),
    ];
    for (const { stdout, stderr } of runs) {
      expect(stdout + stderr).to.include('\\u001b');
      expect((stdout + stderr).replaceAll('\n', '')).not.to.match(/\p{C}/u);
    }
  });
});

describe('verism play', () => {
  it('plays every game from options, as receipts that verify', () => {
    const receipts = GAME_NAMES.map((game, i) => {
      const { params, ...input } = inputFor(game, i);
      const given = Object.entries({ ...input, ...params, game: '' }).filter(
        ([, value]) => value !== '',
      );
      const receipt = json([
        'play',
        game,
        ...given.flatMap(([name, value]) => [
          `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`,
          `${value}`,
        ]),
      ]);
      expect(receipt.outcome, game).to.deep.equal(play(inputFor(game, i)));
      return receipt;
    });
    expect(
      json(['verify', '-', '--seed', inputFor('vero/dice').serverSeed], jsonLines(receipts))
        .verified,
    ).to.equal(GAME_NAMES.length);
  });

  it('plays a run of nonces, and explains', () => {
    const at = (game, nonce, params) =>
      JSON.stringify(play({ game, serverSeed: 's', clientSeed: '007', nonce, params }));
    expect(verism(`play vero/dice ${SEEDS} --count 2`).stdout).to.equal(
      `5\t${at('vero/dice', 5)}\n6\t${at('vero/dice', 6)}\n`,
    );
    expect(verism(`play stake/cards ${SEEDS} --count 3 --nonces 1`).stdout).to.equal(
      `5\t${at('stake/cards', 5, { count: 3 })}\n`,
    );
    expect(verism(`play vero/dice ${SEEDS} --explain`).stdout).to.include('"DICE-007-5-0"');
  });
});

describe('the other commands', () => {
  it('list the games, the version and a fresh seed', () => {
    expect(json('games').map(({ game }) => game)).to.deep.equal(GAME_NAMES);
    expect(verism('--version').stdout.trim()).to.equal(readJson('package.json').version);
    const { serverSeed, serverSeedHash } = json('seed');
    expect(createHash('sha256').update(serverSeed).digest('hex')).to.equal(serverSeedHash);
  });

  it('make, list and check a chain', () => {
    const { seed, commitment, hash } = json('chain make --length 50 --link bytes --round 9');
    const chain = new HashChain({ seed, length: 50, link: 'bytes' });
    expect([commitment, hash]).to.deep.equal([chain.commitment, chain.at(9)]);
    const rounds = [9, 8].map(
      (round) =>
        `${chain.at(round)}\t${play({ game: 'bustabit/crash', hash: chain.at(round), salt: 'x' })}\n`,
    );
    expect(
      verism(`chain rounds ${hash} --game bustabit/crash --salt x --count 2 --link bytes`).stdout,
    ).to.equal(rounds.join(''));
    expect(json(`chain check ${hash} ${commitment} --link bytes`)).to.deep.equal({ round: 9 });
    expect(verism(`chain check ${hash} ${commitment} --max-rounds 99`).status).to.equal(1);
  });

  it('draw as the library does, and report a seed that they chose', () => {
    const lines = ['a', 'b', 'c', 'd'];
    const draws = {
      'integers --min -3 --max 9 --count 4': (rng) => times(4, () => rng.randomInt(-3, 9)),
      'choice -': (rng) => [rng.choose(lines)],
      'shuffle -': (rng) => rng.shuffle(lines),
      'sample - --count 2': (rng) => rng.sample(lines, 2),
      'dice 4d6kh3 --count 2': (rng) => times(2, () => rollDice(rng, '4d6kh3')),
    };
    for (const [args, draw] of Object.entries(draws)) {
      expect(verism(`draw ${args} --seed 007`, lines.join('\r\n')).stdout).to.equal(
        `${draw(new Generator('007')).join('\n')}\n`,
      );
      const { seed, values } = json(`draw ${args}`, lines.join('\n'));
      expect(values).to.deep.equal(draw(new Generator(seed)));
    }
  });

  it("stream a source's words", () => {
    const { stdout } = verism(
      'stream --source mersenne-twister --seed x --bytes 70001',
      Buffer.of(),
      'buffer',
    );
    const rng = new Generator('x');
    expect(stdout).to.have.length(70_001);
    expect(times(17_500, (i) => stdout.readUInt32LE(4 * i))).to.deep.equal(
      times(17_500, () => rng.random() * 2 ** 32),
    );
  });

  for (const args of ['stream --source chacha', `play vero/dice ${SEEDS} --count 1e7`]) {
    it(`take a closed pipe for no error: ${args}`, async () => {
      const child = spawn(process.execPath, [MAIN, ...words(args)]);
      child.stdout.once('data', () => child.stdout.destroy());
      expect(await Promise.all([once(child, 'exit'), text(child.stderr)])).to.deep.equal([
        [0, null],
        '',
      ]);
    });
  }

  it('show progress on a terminal only', async () => {
    const [{ write, isTTY }, { now }] = [process.stderr, Date];
    const shown = { true: '', false: '' };
    try {
      for (const terminal of [true, false]) {
        let clock = 0;
        Date.now = () => (clock += 1000);
        Object.assign(process.stderr, {
          isTTY: terminal,
          write: (part) => (shown[terminal] += part),
        });
        await withProgress('Work', (onProgress) => onProgress(1, 2));
      }
    } finally {
      Date.now = now;
      Object.assign(process.stderr, { write, isTTY });
    }
    expect(shown.true).to.include('50%');
    expect(shown.false).to.equal('');
  });

  const wrongCalls = [
    ['nonsense', /unknown command/],
    ['verify', /missing required argument/],
    ['verify missing.csv', /missing.csv: no such file/],
    ['verify .', /directory/],
    ['verify - -', /only once/],
    [`play dice ${SEEDS}`, /Did you mean/],
    ['play vero/dice --server-seed s --nonce 0', /needs --client-seed/],
    [`play stake/mines ${SEEDS}`, /needs --mines/],
    [`play vero/dice ${SEEDS} --rows 3`, /takes no --rows/],
    [`play vero/dice ${SEEDS} --count 1e12`, /--count/],
    [`play stake/plinko ${SEEDS} --rows 1000000000000`, /1 to 1000/],
    ['chain make --length 1e12', /length/],
    ['chain rounds abc --game stake/crash --salt x', /64 hex digits/],
    ['draw dice d1!', /position 3/],
    ['stream --source none', /Allowed choices/],
  ];
  for (const [args, message] of wrongCalls) {
    it(`exit with 2 and the cause: ${args}`, () => {
      const { status, stdout, stderr } = verism(args);
      expect([status, stdout]).to.deep.equal([2, '']);
      expect(stderr).to.match(message).and.not.include('    at ');
    });
  }
});
