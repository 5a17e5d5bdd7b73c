import { wrongType } from '../core/errors.js';
import type { Source } from '../core/source.js';
import type { Generator } from './generator.js';

/** Requires a Generator and returns its source, for a draw that ignores the curve. */
export function sourceOf(call: string, rng: Generator): Source {
  const source = (rng as Partial<Generator> | null | undefined)?.source;
  if (typeof source?.random !== 'function') throw wrongType(call, 'rng', 'a Generator', rng);
  return source;
}
