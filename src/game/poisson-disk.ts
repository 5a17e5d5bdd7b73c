import { checkNumber, checkObject } from '../core/checks.js';
import { wrongValue } from '../core/errors.js';
import { fraction, integerBelow } from '../core/uniform.js';
import type { Generator } from '../generator/generator.js';
import { sourceOf } from '../generator/source-of.js';
import type { Point2 } from './points.js';

const MAX_CELLS = 20_000_000;

/** Candidates around each point. About 30 land in the ring, which is Bridson's number. */
const CANDIDATES = 50;

/** The area to fill. */
export interface PoissonDiskOptions {
  /** Each x is in [0, `width`). */
  width: number;
  /** Each y is in [0, `height`). */
  height: number;
  /** The least distance between two points. */
  radius: number;
}

/**
 * Fills a rectangle with points no closer than `radius`, in linear time, by Bridson's (2007) method.
 *
 * @throws RangeError if `2 * width * height / radius^2`, the size of its grid, is over 20 million.
 */
export function poissonDisk(rng: Generator, options: PoissonDiskOptions): Point2[] {
  const source = sourceOf('poissonDisk', rng);
  checkObject('poissonDisk', 'options', options, ['width', 'height', 'radius']);
  const { width, height, radius } = options;
  for (const [name, size] of Object.entries({ width, height, radius })) {
    checkNumber('poissonDisk', name, size, 1e-100, 1e100);
  }
  const cell = radius * Math.SQRT1_2;
  const columns = Math.floor(width / cell) + 1;
  const rows = Math.floor(height / cell) + 1;
  if (columns * rows > MAX_CELLS) {
    const expected = `at most ${MAX_CELLS} (use a larger radius or a smaller area)`;
    throw wrongValue('poissonDisk', 'the number of grid cells', expected, columns * rows);
  }

  const points: Point2[] = [];
  /** For each cell, 1 plus the index of its point. A cell is too small for two. */
  const grid = new Int32Array(columns * rows);
  const active: Point2[] = [];

  function add(x: number, y: number): void {
    const point: Point2 = [x, y];
    grid[Math.floor(y / cell) * columns + Math.floor(x / cell)] = points.push(point);
    active.push(point);
  }

  function isFree(x: number, y: number): boolean {
    const column = Math.floor(x / cell);
    const row = Math.floor(y / cell);
    if (grid[row * columns + column] > 0) return false;
    for (let r = Math.max(row - 2, 0); r <= Math.min(row + 2, rows - 1); r++) {
      for (let c = Math.max(column - 2, 0); c <= Math.min(column + 2, columns - 1); c++) {
        const held = grid[r * columns + c];
        if (held > 0 && squareDistance(points[held - 1], x, y) < radius * radius) return false;
      }
    }
    return true;
  }

  // Candidates come only from inside the area, or a narrow corridor would waste nearly all of them.
  function near(center: number, size: number): number {
    const from = Math.max(center - 2 * radius, 0);
    return from + fraction(source) * (Math.min(center + 2 * radius, size) - from);
  }

  function grow(from: Point2): boolean {
    for (let i = 0; i < CANDIDATES; i++) {
      const x = near(from[0], width);
      const y = near(from[1], height);
      const inReach = x < width && y < height && squareDistance(from, x, y) <= 4 * radius * radius;
      if (inReach && isFree(x, y)) {
        add(x, y);
        return true;
      }
    }
    return false;
  }

  add(fraction(source) * width, fraction(source) * height);
  while (active.length > 0) {
    const place = integerBelow(source, active.length);
    if (grow(active[place])) continue;
    active[place] = active[active.length - 1];
    active.pop();
  }
  return points;
}

function squareDistance(point: Point2, x: number, y: number): number {
  return (point[0] - x) * (point[0] - x) + (point[1] - y) * (point[1] - y);
}
