import type { Generator } from '../index.js';
import { html } from './dom.js';

const WIDTH = 120;
const HEIGHT = 54;

/** The colour of the land below each height. */
const TERRAIN: [below: number, colour: string][] = [
  [-0.9, '#24518f'],
  [0, '#3575bd'],
  [0.25, '#e3d39a'],
  [1.1, '#6fae5a'],
  [1.9, '#3c7f47'],
  [2.5, '#8b8478'],
  [Infinity, '#f2f4f5'],
];

/** The playground shows this function's own text. */
export function heightAt(world: Generator, x: number, y: number): number {
  let height = 0;
  for (const size of [24, 12, 6]) {
    const [u, v] = [x / size, y / size];
    for (const i of [Math.floor(u), Math.floor(u) + 1]) {
      for (const j of [Math.floor(v), Math.floor(v) + 1]) {
        const rng = world.fork(size, i, j);
        const a = 1 - Math.abs(u - i);
        const b = 1 - Math.abs(v - j);
        height += a * b * rng.normal(0, size / 16);
      }
    }
  }
  return height;
}

export function drawMap(world: Generator): HTMLCanvasElement {
  const canvas = html('canvas', {
    width: WIDTH,
    height: HEIGHT,
    role: 'img',
    'aria-label': 'A generated map',
  });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const height = heightAt(world, x, y);
      pen.fillStyle = TERRAIN.find(([below]) => height < below)?.[1] as string;
      pen.fillRect(x, y, 1, 1);
    }
  }
  return canvas;
}
