import { GAMES_BY_NAME, GEMS, TOWERS } from '../audit/catalog.js';
import { abridge } from '../audit/report.js';
import type { Game, Outcome, Params } from '../fair/index.js';
import { html, svg } from './dom.js';

/** The most tiles, cards or plinko rows that are drawn. */
const MAX_DRAWN = 100;

const RANKS = '2 3 4 5 6 7 8 9 10 J Q K A'.split(' ');
const SUITS = '♦♥♠♣';

function big(text: string): HTMLElement {
  return html('div', { class: 'big' }, [text]);
}

function row<T>(items: T[], draw: (item: T) => HTMLElement): HTMLElement {
  const rest = items.length > MAX_DRAWN ? [`and ${items.length - MAX_DRAWN} more`] : [];
  return html('div', { class: 'row' }, [...items.slice(0, MAX_DRAWN).map(draw), ...rest]);
}

function tile(value: string | number): HTMLElement {
  return html('span', {}, [String(value)]);
}

function board(
  columns: number,
  size: number,
  hits: number[],
  label: (i: number, hit: boolean) => string,
): HTMLElement {
  const tiles = Array.from({ length: size }, (_, i) =>
    html('span', { class: hits.includes(i) ? 'hit' : '' }, [label(i, hits.includes(i))]),
  );
  const grid = html(
    'div',
    { class: 'board', role: 'img', 'aria-label': `A board with ${hits.length} tiles marked` },
    tiles,
  );
  grid.style.setProperty('--columns', String(columns));
  return grid;
}

function cards(indices: number[]): HTMLElement {
  return row(indices, (i) =>
    html('span', { class: i % 4 < 2 ? 'playing-card red' : 'playing-card' }, [
      RANKS[i >> 2] + SUITS[i % 4],
    ]),
  );
}

function gem(index: number): HTMLElement {
  const element = html('span', { class: 'gem' }, [GEMS[index]]);
  element.style.setProperty('--gem', GEMS[index]);
  return element;
}

/** A plinko board with its slot marked, and the ball's path where the game gives one. */
function plinko(rows: number, slot: number, path = ''): Element {
  if (rows > MAX_DRAWN) return big(String(slot));
  const shapes: SVGElement[] = [];
  for (let y = 0; y < rows; y++) {
    for (let peg = -1; peg <= y + 1; peg++)
      shapes.push(svg('circle', { cx: peg - y / 2, cy: y + 0.3, r: 0.11 }));
  }
  for (let i = 0; i <= rows; i++) {
    shapes.push(
      svg('rect', {
        class: i === slot ? 'hit' : '',
        x: i - rows / 2 - 0.42,
        y: rows,
        width: 0.84,
        height: 0.7,
        rx: 0.15,
      }),
    );
  }
  let x = 0;
  const points = [...path].map((side, y) => `${(x += side === 'R' ? 0.5 : -0.5)},${y + 1}`);
  if (path) shapes.push(svg('polyline', { points: `0,-0.5 0,0 ${points.join(' ')}` }));
  const viewBox = `${-rows / 2 - 1} -0.6 ${rows + 2} ${rows + 1.5}`;
  return svg(
    'svg',
    { class: 'plinko', viewBox, role: 'img', 'aria-label': `The ball lands in slot ${slot}` },
    shapes,
  );
}

/** The games with a picture of their own. Any other is drawn by the shape of its outcome. */
const PICTURES: { [G in Game]?: (outcome: Outcome<G>, params: Params<G>) => Element } = {
  'vero/plinko': (slot, { rows }) => plinko(rows, slot),
  'stake/plinko': ({ slot, path }) => plinko(path.length, slot, path),
  'stake/dice': (roll) => big(roll.toFixed(2)),
  'stake/mines': (mines) => board(5, 25, mines, (_, hit) => (hit ? '✸' : '')),
  'stake/keno': (numbers) => board(8, 40, numbers, (i) => String(i + 1)),
  'stake/cards': cards,
  'stake/video-poker': (dealt) =>
    html('div', { class: 'outcome' }, [cards(dealt.slice(0, 5)), cards(dealt.slice(5))]),
  'stake/diamonds': (gems) => row(gems, gem),
  'stake/dragon-tower': (rows, { difficulty }) => {
    const [, tiles] = TOWERS[difficulty];
    // A tower is climbed, so its first row is at the bottom.
    const eggs = rows.flatMap((eggs, level) =>
      eggs.map((egg) => (rows.length - 1 - level) * tiles + egg),
    );
    return board(tiles, rows.length * tiles, eggs, (_, hit) => (hit ? '●' : ''));
  },
};

function byShape(game: string, outcome: unknown): Element {
  if (typeof outcome !== 'number') return row([...(outcome as Iterable<string | number>)], tile);
  const shape = GAMES_BY_NAME.get(game)?.shape;
  if (shape === 'integer') return big(String(outcome));
  return big(`${(shape === 'hundredths' ? outcome / 100 : outcome).toFixed(2)}×`);
}

/** An outcome as a picture, above its exact value. */
export function outcomeView(game: string, outcome: unknown, params: object): HTMLElement {
  const picture = PICTURES[game as Game] as
    ((outcome: unknown, params: object) => Element) | undefined;
  return html('div', { class: 'outcome' }, [
    picture?.(outcome, params) ?? byShape(game, outcome),
    html('div', { class: 'raw' }, [abridge(JSON.stringify(outcome))]),
  ]);
}
