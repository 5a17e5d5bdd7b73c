import { checkArray, checkChoice, checkNumber, isRecord } from '../../core/checks.js';
import { wrongValue } from '../../core/errors.js';
import { cut, GEMS, pathOutcome } from '../../fair/games/stake.js';
import { readBetSeeds, readClaim, UNREADABLE, type Entry } from '../entry.js';

type State = Record<string, unknown>;

function numberIn(state: State, key: string): number {
  const value = state[key];
  checkNumber(UNREADABLE, key, value);
  return value;
}

function listIn(state: State, key: string, length?: unknown): unknown[] {
  const list = state[key];
  checkArray(UNREADABLE, key, list, 1);
  if (typeof length === 'number' && (list as unknown[]).length !== length) {
    throw wrongValue(UNREADABLE, key, `an array of ${length}`, list);
  }
  return list as unknown[];
}

function gemIndex(name: unknown): number {
  checkChoice(UNREADABLE, 'each gem', name, GEMS);
  return GEMS.indexOf(name);
}

/** The game, outcome and parameters behind each kind of state whose order of draws is confirmed. */
const STATES: Record<string, (state: State) => [game: string, outcome: unknown, params?: object]> =
  {
    stateDice: (state) => ['dice', Math.round(numberIn(state, 'result') * 100) / 100],
    stateLimbo: (state) => ['limbo', cut(Math.max(1, numberIn(state, 'result')))],
    stateRoulette: (state) => ['roulette', numberIn(state, 'result')],
    stateWheel: (state) => ['wheel', numberIn(state, 'result'), { segments: state.segments }],
    statePlinko: (state) => [
      'plinko',
      pathOutcome(listIn(state, 'path').join('')),
      { rows: state.rows },
    ],
    stateMines: (state) => ['mines', listIn(state, '_mines'), { mines: state.minesCount }],
    stateKeno: (state) => ['keno', listIn(state, 'drawnNumbers')],
    stateDiamonds: (state) => {
      const hand = listIn(state, 'hand');
      return ['diamonds', hand.map(gemIndex), { count: hand.length }];
    },
    stateVideoPoker: (state) => [
      'video-poker',
      [...listIn(state, 'initialHand', 5), ...listIn(state, '_remaining', 5)],
    ],
    stateDragonTower: (state) => [
      'dragon-tower',
      listIn(state, '_rounds', 9),
      { difficulty: state.difficulty },
    ],
  };

/** The bet in a record of a Stake archive, bare or wrapped, or undefined for any other record. */
export function stakeBetOf(record: State): State | undefined {
  if ('outcome' in record) return undefined;
  const bet = isRecord(record.data) ? record.data : record;
  return typeof bet.type === 'string' ? bet : undefined;
}

/** Reads a bet from an archive. It never touches the IP address or the user id beside it. */
export function fillFromStakeBet(entry: Entry, bet: State): void {
  if ((bet.type as string).trim().toLowerCase() !== 'casino') {
    entry.skipped = true;
    return;
  }
  entry.seeds = readBetSeeds(bet);
  const key = Object.keys(bet).find(
    (name) => /^state[A-Z]\w{0,40}$/.test(name) && isRecord(bet[name]),
  );
  if (key === undefined || !Object.hasOwn(STATES, key)) {
    entry.problem = `unsupported game: ${key?.slice('state'.length) ?? 'the bet has no state'}`;
    return;
  }
  const [game, outcome, params] = STATES[key](bet[key] as State);
  entry.claim = readClaim(`stake/${game}`, params, outcome);
}
