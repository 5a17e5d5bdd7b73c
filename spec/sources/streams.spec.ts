import { expect } from 'chai';
import fc from 'fast-check';
import { createCipheriv, createHmac } from 'node:crypto';
import { saveState } from '../../src/core/state.js';
import { CipherSource, HmacStreamSource } from '../../src/index.js';
import { CipherStream } from '../../src/sources/cipher-stream.js';
import { byteStream } from '../fair/reference.js';
import { times } from '../support/lists.js';
import { SEEDS } from '../support/sources.js';

describe('HmacStreamSource', () => {
  it('reads the right floats from every cursor, across blocks', () => {
    const stream = byteStream({ ...SEEDS, nonce: 9 });
    const bytes = Buffer.from(times(200, () => stream.next().value));
    for (let cursor = 0; cursor < 100; cursor++) {
      const source = new HmacStreamSource({ ...SEEDS, nonce: 9, cursor });
      expect(times(20, () => source.random())).to.deep.equal(
        times(20, (i) => bytes.readUInt32BE(cursor + 4 * i) / 2 ** 32),
      );
      expect([source.nonce, source.cursor]).to.deep.equal([9, cursor + 80]);
    }
  });

  it('resumes far into the stream', () => {
    const source = new HmacStreamSource(SEEDS);
    source.setState(new HmacStreamSource({ ...SEEDS, nonce: 2, cursor: 2 ** 50 }).getState());
    const block = createHmac('sha256', SEEDS.serverSeed)
      .update(`lucky 7:2:${2 ** 45}`)
      .digest();
    expect(source.random()).to.equal(block.readUInt32BE() / 2 ** 32);
  });

  it('refuses a cursor out of range, and will not count past the largest', () => {
    expect(() => new HmacStreamSource({ ...SEEDS, cursor: -1 })).to.throw(RangeError, /cursor/);
    expect(() => new HmacStreamSource({ ...SEEDS, cursor: 2 ** 53 - 2 }).random()).to.throw(
      RangeError,
      /cursor/,
    );
  });
});

describe('CipherSource', () => {
  const key = Buffer.alloc(32, 'key');
  const nonce = Buffer.alloc(8, 'nonce');
  const double = (bytes) =>
    Number(Buffer.concat([bytes], 8).readBigUInt64LE() % 2n ** 52n) / 2 ** 52;

  function opensslFrom(block) {
    const start = Buffer.concat([Buffer.alloc(8), nonce]);
    start.writeUInt32LE(block);
    const cipher = createCipheriv('chacha20', key, start);
    return (size) => cipher.update(Buffer.alloc(size));
  }

  it("equals OpenSSL's ChaCha20 for any mix of reads and numbers", () => {
    const size = fc.oneof(fc.nat(70), fc.integer({ min: 4085, max: 4100 }), fc.nat(20_000));
    const property = fc.property(fc.array(size, { size: 'medium' }), (sizes) => {
      const [ours, theirs] = [new CipherStream('spec', 'chacha', key, nonce), opensslFrom(0)];
      for (const bytes of sizes.map((n) => Buffer.alloc(n))) {
        ours.read(bytes);
        expect(bytes.equals(theirs(bytes.length))).to.equal(true);
        expect(ours.double()).to.equal(double(theirs(7)));
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('resumes far into the stream, and says where it ends', () => {
    const source = new CipherSource({ key, nonce });
    const [name] = source.getState().data;
    source.setState(saveState('cipher', [name, 2 ** 37]));
    expect(source.random()).to.equal(double(opensslFrom(2 ** 31)(7)));
    source.setState(saveState('cipher', [name, 255 * 2 ** 30]));
    expect(() => source.random()).to.throw(RangeError, /255 GiB/);
  });

  it('keeps its own copy of the key', () => {
    const wiped = Buffer.from(key);
    const source = new CipherSource({ key: wiped, nonce });
    wiped.fill(0);
    expect(source.random()).to.equal(double(opensslFrom(0)(7)));
  });

  it('refuses a key or a nonce of the wrong length', () => {
    expect(() => new CipherSource({ key: key.subarray(1), nonce })).to.throw(
      RangeError,
      /key must be 32 bytes, got 31/,
    );
    expect(() => new CipherSource({ key, nonce, cipher: 'xsalsa' })).to.throw(
      RangeError,
      /24 bytes, got 8/,
    );
    expect(() => new CipherSource({ key: 'secret', nonce })).to.throw(TypeError, /got string$/);
    expect(() => new CipherSource({ key, nonce, cipher: 'aes' })).to.throw(RangeError, /cipher/);
  });
});
