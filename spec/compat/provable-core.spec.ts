import { expect } from 'chai';
import whole, {
  HashChain,
  HashSeries,
  Provable,
  utils,
} from '../../src/compat/provable-core/index.js';
import { readJson } from '../support/files.js';
import { times } from '../support/lists.js';
import { SEEDS } from '../support/sources.js';

const vectors = readJson('spec/vectors/provable-core.json');
const from = (config) => Provable()({ ...config });

describe('provable-core', () => {
  it("repeats the original's bytes, floats and ints", () => {
    for (const { config, bytes, floats, ints, intsWithMin } of vectors.draws) {
      const stream = new utils.ByteGenerator(config);
      expect(
        Buffer.from(times(bytes.length / 2, () => stream.next().value)).toString('hex'),
      ).to.equal(bytes);
      expect(from(config).floats(floats.length)).to.deep.equal(floats);
      for (const { count, max, min, result } of [ints, intsWithMin]) {
        expect(from(config).ints(count, max, min)).to.deep.equal(result);
      }
      const shared = utils.ByteGenerator(config);
      expect([...utils.FloatGenerator(shared, 2), ...utils.floats(shared, 3)]).to.deep.equal(
        floats.slice(0, 5),
      );
    }
  });

  it("repeats the original's next seeds", () => {
    for (const { config, salt, clientSeed, result } of vectors.next) {
      expect(from(config).next(salt, clientSeed)).to.deep.equal(result);
    }
  });

  it("repeats the original's series, whose next() changes nothing", () => {
    for (const { getHash, peekHash, ...state } of vectors.hashSeries) {
      const series = new HashSeries(state);
      expect(HashSeries(series.next()).getHash()).to.equal(peekHash);
      expect([series.getHash(), series.peekHash(), series.state()]).to.deep.equal([
        getHash,
        peekHash,
        state,
      ]);
      expect(HashSeries().calcHash(state.seed, state.salt, state.nonce)).to.equal(getHash);
    }
  });

  it("repeats the original's chains", () => {
    for (const { get, peek, last, next, ...state } of vectors.hashChain) {
      const chain = HashChain(state);
      expect([chain.get(), chain.peek(), chain.last(), chain.next()]).to.deep.equal([
        get,
        peek,
        last,
        next,
      ]);
      expect(chain.state()).to.deep.equal({ ...state, index: next.index });
    }
  });

  it('has nothing past either end of a chain', () => {
    const chain = new HashChain({ count: 1 });
    expect([chain.last(), chain.peek()]).to.deep.equal([undefined, undefined]);
    expect(() => chain.next()).to.throw(/ended/);
    expect(chain.state().index).to.equal(0);
  });

  it('draws each call from the nonce that it reports', () => {
    const emitted = [];
    const provable = Provable((config) => emitted.push({ ...config }))({ ...SEEDS, owner: 'kept' });
    const drawn = times(3, () => provable.floats(9));
    expect(drawn).to.deep.equal(times(3, (nonce) => from({ ...SEEDS, nonce }).floats(9)));
    expect(provable.tick()).to.equal(provable.state()).and.include({ owner: 'kept', nonce: 4 });
    expect(emitted.map((config) => config.nonce)).to.deep.equal([1, 2, 3, 4]);
  });

  it('has the documented defaults', () => {
    expect(from(SEEDS).ints()).to.deep.equal(from(SEEDS).ints(1, 100, 0));
    const state = {};
    expect(utils.defaults(state))
      .to.equal(state)
      .and.include({ nonce: 0, cursor: 0, serverHash: utils.sha256(state.serverSeed) });
    expect(Provable()().state().serverSeed).not.to.equal(state.serverSeed);
    expect(utils.md5()).to.have.length(32).and.not.equal(utils.md5());
    expect(whole).to.have.keys('Provable', 'HashSeries', 'HashChain', 'utils');
  });

  it('uses no nonce for a refused call', () => {
    const provable = from(SEEDS);
    expect(() => provable.floats(1e12)).to.throw(RangeError, /count/);
    expect(() => provable.ints(1, NaN)).to.throw(RangeError, /max/);
    expect(provable.state().nonce).to.equal(0);
  });
});
