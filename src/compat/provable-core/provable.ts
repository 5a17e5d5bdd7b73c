import { checkFunction, checkInteger } from '../../core/checks.js';
import { createServerSeed } from '../../fair/commitment.js';
import { asText, defaults, type Config } from './config.js';
import { ByteGenerator, floats, ints, md5, sha256 } from './utils.js';

/** Draws from one pair of seeds, one nonce a call. */
export interface ProvableInstance<State extends Config = Config> {
  /** Returns `count` floats in [0, 1) from the current nonce, then ticks. The default is one. */
  floats(count?: number): number[];
  /** Returns `count` integers in [`min`, `min + max`), then ticks. The defaults are 1, 100 and 0. */
  ints(count?: number, max?: number, min?: number): number[];
  /** Adds 1 to the nonce, then emits and returns the config. */
  tick(): State;
  /** Returns the config, secret included. */
  state(): State;
  /** Returns the config of the next pair of seeds, derived from this pair and `salt`. */
  next(salt?: string | number, clientSeed?: string): Config;
}

/** Returns a function that makes an instance from a config. `emit` gets the config after each draw. */
export function Provable(
  emit: (config: Config) => unknown = () => undefined,
): <Extra extends object>(config?: Extra & Partial<Config>) => ProvableInstance<Extra & Config> {
  checkFunction('Provable', 'emit', emit);
  return <Extra extends object>(given?: Extra & Partial<Config>) => {
    const config = defaults<Extra>(given);

    function tick(): Extra & Config {
      checkInteger('tick', 'the next nonce', config.nonce + 1);
      config.nonce++;
      emit(config);
      return config;
    }

    function thenTick(values: number[]): number[] {
      tick();
      return values;
    }

    return {
      floats: (count) => thenTick(floats(ByteGenerator(config), count)),
      ints: (count, max, min) => thenTick(ints(ByteGenerator(config), count, max, min)),
      tick,
      state: () => config,
      next: (salt = createServerSeed(), clientSeed) => {
        const suffix = `:${asText('next', 'salt', salt)}`;
        return defaults({
          serverSeed: sha256(config.serverSeed + suffix),
          clientSeed: clientSeed ?? md5(config.clientSeed + suffix),
        });
      },
    };
  };
}
