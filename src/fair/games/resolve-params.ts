import {
  checkArray,
  checkChoice,
  checkInteger,
  checkNumber,
  checkObject,
} from '../../core/checks.js';
import { checkWholeWeights } from '../../core/weights.js';
import { MAX_COUNT, type Parameter } from './definition.js';
import type { AnyGame } from './find-game.js';

function checkParameter(call: string, name: string, rule: Parameter, value: unknown): void {
  if (rule.type === 'choice') {
    checkChoice(call, name, value, rule.choices);
  } else if (rule.type === 'weights') {
    checkArray(call, name, value);
    checkInteger(call, `${name}.length`, (value as unknown[]).length, 1, MAX_COUNT);
    checkWholeWeights(call, name, value as number[]);
  } else if (rule.type === 'integer') {
    checkInteger(call, name, value, rule.min, rule.max);
  } else {
    checkNumber(call, name, value, rule.min, rule.max);
  }
}

/** Checks a game's parameters and fills in the defaults. The keys come in the game's own order. */
export function resolveParams(
  call: string,
  game: AnyGame,
  given: unknown = {},
): Record<string, unknown> {
  const names = Object.keys(game.params);
  checkObject(call, 'params', given, names);
  const params: Record<string, unknown> = {};
  for (const name of names) {
    const rule = game.params[name];
    const { [name]: value = rule.default } = given as Record<string, unknown>;
    checkParameter(call, `params.${name}`, rule, value);
    params[name] = value;
  }
  game.check?.(call, params);
  return params;
}
